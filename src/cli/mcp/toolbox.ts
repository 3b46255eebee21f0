import type { McpServer } from '@modelcontextprotocol/sdk/server/mcp.js';
import {
  ListToolsRequestSchema,
  type CallToolResult,
  type ToolAnnotations,
} from '@modelcontextprotocol/sdk/types.js';
import type * as z from 'zod';
import type { OnProgress } from '../../core/features/protocol/client';
import { errorData } from '../../core/model/findings/method-error';
import { QueryError } from '../../core/features/query/choose-modes';
import { BadCall } from '../io/bad-call';
import { forwardProgress } from './forward-progress';
import type { LongAnswers } from './long-answers';
import { plainSchema } from './plain-schema';

export interface Tool<Input extends z.core.$ZodObject = z.core.$ZodObject> {
  name: string;
  description: string;
  input: Input;
  annotations: ToolAnnotations;
  answer(call: z.output<Input>, onProgress: OnProgress): Promise<object>;
}

/** Gives `answer` the type of the tool's own input. */
export function tool<Input extends z.core.$ZodObject>(spec: Tool<Input>): Tool {
  return spec;
}

function resultOf(data: object): CallToolResult {
  const text = JSON.stringify(data);
  return {
    content: [{ type: 'text', text }],
    structuredContent: JSON.parse(text),
  };
}

function failureOf(thrown: unknown): object {
  const error = errorData(thrown);
  if (thrown instanceof QueryError) error.code = 'INVALID_PARAMS';
  if (thrown instanceof BadCall) error.code = 'TOKENS_UNREADABLE';
  return { error };
}

/** Each tool answers in JSON, and fails with `{error: {code, message, details?}}`. */
export function serveTools(
  server: McpServer,
  tools: readonly Tool[],
  longAnswers: LongAnswers,
): void {
  for (const { name, input, answer } of tools) {
    server.registerTool(name, { inputSchema: input }, async (call, request) => {
      try {
        const data = await answer(call, forwardProgress(request));
        // A caller who names a limit has chosen the size.
        const isSized = call.limit !== undefined;
        return resultOf(isSized ? data : longAnswers.fit(data));
      } catch (thrown) {
        const failure = longAnswers.fit(failureOf(thrown));
        return { ...resultOf(failure), isError: true };
      }
    });
  }

  // The SDK's own listing shows each schema with all the keywords that zod gives it.
  server.server.setRequestHandler(ListToolsRequestSchema, () => ({
    tools: tools.map(({ name, description, input, annotations }) => ({
      name,
      description,
      inputSchema: plainSchema(input),
      annotations,
    })),
  }));
}
