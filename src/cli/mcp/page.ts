import { createHash } from 'node:crypto';
import * as z from 'zod';
import { QueryError } from '../../core/features/query/choose-modes';
import {
  tokenEntry,
  type TokenEntry,
} from '../../core/features/query/token-entry';
import { TokenResolver } from '../../core/model/tokens/resolve-token';
import type { Token, TokenSet } from '../../core/model/tokens/token-set';
import { countThatFits } from './answer-size';

export interface PageCall {
  cursor?: string;
  limit?: number;
}

export interface Page<Item> {
  items: Item[];
  /** Present when there is more. */
  more?: { next_cursor: string; cut: string };
}

interface Listing<Item> {
  /** What tells each item of the whole list from the others, so that a change is noticed. */
  keys: readonly unknown[];
  /** Makes only the items that are wanted, since some take long. */
  slice(start: number, end: number): Item[];
}

interface Room {
  /** The items on a page when the call names no limit, if they fit. */
  usual: number;
  /** The rest of the answer. */
  frame?: unknown;
}

export const cursorParam = z
  .string()
  .optional()
  .describe("The last answer's next_cursor.");

/** Left undefined when it is not given, because only then is an answer cut to size. */
export function limitParam(usual?: number): z.ZodOptional<z.ZodInt> {
  const description = 'Gives this many, however long the answer gets.';
  return z
    .int()
    .min(1)
    .max(1000)
    .optional()
    .meta({ description, default: usual });
}

export function nextPageNote(which: string): string {
  return `${which} For the next ones, call again with the same parameters, and with next_cursor as cursor.`;
}

/** A position in a list that has changed would skip or repeat items unseen. */
function startOf(cursor: string | undefined, mark: string): number {
  if (cursor === undefined) return 0;
  const [, start, given] = /^(\d+)-(\w+)$/.exec(cursor) ?? [];
  if (given === mark) return Number(start);
  throw new QueryError(
    'The cursor is not for this list, or the list has changed since. Start again without one.',
  );
}

export function listing<Item>(all: readonly Item[]): Listing<Item> {
  return { keys: all, slice: (start, end) => all.slice(start, end) };
}

export function tokenListing(
  tokens: readonly Token[],
  set: TokenSet,
): Listing<TokenEntry> {
  const resolver = new TokenResolver(set);
  return {
    keys: tokens.map(({ path }) => path),
    slice: (start, end) =>
      tokens.slice(start, end).map((token) => tokenEntry(token, set, resolver)),
  };
}

export function pageOf<Item>(
  { keys, slice }: Listing<Item>,
  { cursor, limit }: PageCall,
  { usual, frame }: Room,
): Page<Item> {
  const hash = createHash('sha256').update(JSON.stringify(keys));
  const mark = hash.digest('hex').slice(0, 10);
  const start = startOf(cursor, mark);
  const wanted = slice(start, start + (limit ?? usual));
  const items = wanted.slice(0, limit ?? countThatFits(wanted, frame));
  const end = start + items.length;
  if (end >= keys.length) return { items };
  const cut = nextPageNote(
    `These are ${start + 1} to ${end} of ${keys.length}.`,
  );
  return { items, more: { next_cursor: `${end}-${mark}`, cut } };
}
