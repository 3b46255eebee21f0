import type { McpServer } from '@modelcontextprotocol/sdk/server/mcp.js';
import * as z from 'zod';
import { checkFiles } from '../../core/contract/check-files';
import { layerFinder } from '../../core/contract/layers';
import type { Finding } from '../../core/findings/finding';
import { chooseModes } from '../../core/query/choose-modes';
import { nearestTokens } from '../../core/query/nearest-tokens';
import { searchTokens, tokenEntry } from '../../core/query/token-entry';
import { traceToken } from '../../core/query/trace-token';
import type { Reading } from '../../core/read/read-tokens';
import { TokenResolver } from '../../core/tokens/resolve-token';
import { BadCall } from '../bad-call';
import type { ReadInputs } from '../load-inputs';
import { findingLine } from '../print';
import { toolResult } from './tool-result';

const RESOURCE = 'design://tokens';
const annotations = { readOnlyHint: true };

const modes = z
  .array(z.string())
  .default([])
  .describe(
    'Mode names such as ["dark"], or "collection:mode". Others are at their defaults.',
  );
const limit = (usual: number): z.ZodDefault<z.ZodInt> =>
  z.int().min(1).max(1000).default(usual);

const isError = ({ severity }: Finding): boolean => severity === 'error';

/** Tools and a resource that need only the repository's files. */
export function addTokenTools(
  server: McpServer,
  read: () => Promise<ReadInputs>,
): void {
  /** An answer from half of the tokens would mislead. */
  async function whole(): Promise<Reading> {
    const { reading, locate } = await read();
    if (!reading.tokens.incomplete) return reading;
    const causes = locate(reading.findings.filter(isError))
      .slice(0, 3)
      .map(findingLine);
    throw new BadCall(`The tokens cannot be read. ${causes.join(' ')}`);
  }

  const about = {
    description: 'Every design token, with its resolved value in each mode.',
    mimeType: 'application/json',
  };
  server.registerResource('tokens', RESOURCE, about, async () => {
    const { tokens: set } = await whole();
    const resolver = new TokenResolver(set);
    const text = JSON.stringify({
      collections: set.collections.map(({ name, modes }) => ({ name, modes })),
      tokens: Array.from(set.tokens.values(), (token) =>
        tokenEntry(token, set, resolver),
      ),
    });
    return { contents: [{ uri: RESOURCE, mimeType: about.mimeType, text }] };
  });

  server.registerTool(
    'search_tokens',
    {
      description: 'Find design tokens by words in their path or description.',
      inputSchema: {
        query: z.string(),
        type: z.string().optional().describe('Such as color or dimension.'),
        limit: limit(25),
      },
      annotations,
    },
    (call) =>
      toolResult(async () => {
        const { tokens: set } = await whole();
        const found = searchTokens(set, call.query, call.type);
        return {
          total: found.length,
          tokens: found.slice(0, call.limit).map((at) => tokenEntry(at, set)),
        };
      }),
  );

  server.registerTool(
    'resolve_token',
    {
      description:
        "Give one token's value in some modes, and the aliases that lead to it.",
      inputSchema: { path: z.string(), modes },
      annotations,
    },
    (call) =>
      toolResult(async () => {
        const { tokens: set } = await whole();
        return traceToken(set, call.path, chooseModes(set, call.modes));
      }),
  );

  server.registerTool(
    'nearest_token',
    {
      description:
        'Find the tokens nearest to a raw colour, length, duration or number, to use instead of it.',
      inputSchema: {
        value: z.string().describe('Such as #0066cc, 12px or 200ms.'),
        modes,
        limit: limit(5),
      },
      annotations,
    },
    (call) =>
      toolResult(async () => {
        const { tokens: set, config, configFolder } = await whole();
        const options = {
          modes: chooseModes(set, call.modes),
          remBase: config.remBase,
          layerOf: layerFinder(config, configFolder),
        };
        return {
          tokens: nearestTokens(set, call.value, options).slice(0, call.limit),
        };
      }),
  );

  server.registerTool(
    'check_contract',
    {
      description:
        "Check the token files against the contract's rules. Errors come first.",
      inputSchema: { limit: limit(50) },
      annotations,
    },
    (call) =>
      toolResult(async () => {
        const { files, reading, locate } = await read();
        const all = locate(checkFiles(files, reading));
        const errors = all.filter(isError);
        const findings = [...errors, ...all.filter((at) => !isError(at))].slice(
          0,
          call.limit,
        );
        return { total: all.length, errors: errors.length, findings };
      }),
  );
}
