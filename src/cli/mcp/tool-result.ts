import type { CallToolResult } from '@modelcontextprotocol/sdk/types.js';
import { errorData } from '../../core/protocol/errors';
import { QueryError } from '../../core/query/choose-modes';
import { BadCall } from '../bad-call';

function resultOf(data: object): CallToolResult {
  const text = JSON.stringify(data);
  return {
    content: [{ type: 'text', text }],
    structuredContent: JSON.parse(text),
  };
}

/** The answer of a tool as JSON; a failure as `{error: {code, message, details?}}`. */
export async function toolResult(
  work: () => Promise<unknown>,
): Promise<CallToolResult> {
  try {
    return resultOf(Object(await work()));
  } catch (thrown) {
    const error = errorData(thrown);
    if (thrown instanceof QueryError) error.code = 'INVALID_PARAMS';
    if (thrown instanceof BadCall) error.code = 'TOKENS_UNREADABLE';
    return { ...resultOf({ error }), isError: true };
  }
}
