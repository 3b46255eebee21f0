import {
  ResourceTemplate,
  type McpServer,
} from '@modelcontextprotocol/sdk/server/mcp.js';
import type { ReadResourceResult } from '@modelcontextprotocol/sdk/types.js';
import type { TokenSet } from '../../core/model/tokens/token-set';
import type { ReadInputs } from '../io/load-inputs';
import type { LongAnswers } from './long-answers';
import { pageOf, tokenListing } from './page';
import { wholeReading } from './whole-reading';

const WHOLE = 'design://tokens';
const PARTS = `${WHOLE}/parts`;
const mimeType = 'application/json';

/** More tokens than fit into a part, so that no time is spent on resolving the others. */
const MOST_IN_A_PART = 600;

function collectionsOf(set: TokenSet): object[] {
  return set.collections.map(({ name, modes }) => ({ name, modes }));
}

function allTokens(set: TokenSet): object {
  const { slice } = tokenListing([...set.tokens.values()], set);
  return { collections: collectionsOf(set), tokens: slice(0, Infinity) };
}

function partOfTokens(set: TokenSet, cursor?: string): object {
  const frame = { collections: collectionsOf(set), total: set.tokens.size };
  const { items: tokens, more } = pageOf(
    tokenListing([...set.tokens.values()], set),
    { cursor },
    { usual: MOST_IN_A_PART, frame },
  );
  if (!more) return { ...frame, tokens };
  const cut = 'For the next tokens, read the resource that "next" names.';
  return { ...frame, tokens, next: `${PARTS}/${more.next_cursor}`, cut };
}

function contentsOf({ href: uri }: URL, data: object): ReadResourceResult {
  return { contents: [{ uri, mimeType, text: JSON.stringify(data) }] };
}

export function serveTokenResources(
  server: McpServer,
  read: () => Promise<ReadInputs>,
  longAnswers: LongAnswers,
): void {
  const tokens = async (): Promise<TokenSet> =>
    wholeReading(await read()).tokens;
  const part = async (uri: URL, cursor?: string): Promise<ReadResourceResult> =>
    contentsOf(uri, longAnswers.fit(partOfTokens(await tokens(), cursor)));

  server.registerResource(
    'tokens',
    WHOLE,
    {
      description: `Every design token, with its resolved value in each mode. It is never cut, and can be very long; ${PARTS} has the same in parts.`,
      mimeType,
    },
    async (uri) => contentsOf(uri, allTokens(await tokens())),
  );
  server.registerResource(
    'tokens-in-parts',
    PARTS,
    {
      description:
        'The first part of the design tokens, with their resolved values in each mode. Each part names the next.',
      mimeType,
    },
    (uri) => part(uri),
  );
  server.registerResource(
    'later-part-of-tokens',
    new ResourceTemplate(`${PARTS}/{cursor}`, { list: undefined }),
    { description: 'The part that the one before it names.', mimeType },
    (uri, { cursor }) => part(uri, String(cursor)),
  );
}
