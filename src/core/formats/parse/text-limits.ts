import type { Place } from '../../model/findings/finding';
import {
  LimitFault,
  LIMITS,
  megabytes,
  nestedTooDeeply,
} from '../../model/data/limits';
import { placeIn } from './report';

/** A bracket, an escape, or the start of a comment or a string. */
const MARKS = /\/\*|\/\/|["'\\[\]{}()]/g;

/** What ends a stretch in which brackets do not count. */
const ENDS = new Map([
  ['/*', /\*\//g],
  ['//', /[\r\n]/g],
  ['"', /\\[^]|["\n]/g],
  ["'", /\\[^]|['\n]/g],
]);

export function refuseLongText(
  position: Place,
  text: string,
  syntax: string,
): void {
  if (text.length <= LIMITS.textLength) return;
  const message = `This file is over ${megabytes(LIMITS.textLength)}, which is the limit for ${syntax}. Split it, or leave it out.`;
  throw new LimitFault(message, position);
}

/** Runs before a parser that calls itself for each bracket. CSS has no `//` comments. */
export function refuseDeepBrackets(
  file: string,
  text: string,
  syntax: 'JSON5' | 'CSS',
): void {
  const index = tooDeepAt(text, syntax === 'JSON5');
  if (index >= 0) throw nestedTooDeeply(placeIn(file, text, index));
}

/** The index of the first bracket that is nested past the limit, or -1. */
export function tooDeepAt(text: string, hasLineComments = false): number {
  const marks = new RegExp(MARKS);
  let depth = 0;
  for (let match; (match = marks.exec(text));) {
    const [mark] = match;
    if (mark === '//' && !hasLineComments) continue;
    const end = ENDS.get(mark);
    if (end) marks.lastIndex = indexAfter(end, text, marks.lastIndex);
    else if (mark === '\\') marks.lastIndex++;
    else if (')]}'.includes(mark)) depth = Math.max(depth - 1, 0);
    else if (++depth > LIMITS.nesting) return match.index;
  }
  return -1;
}

function indexAfter(end: RegExp, text: string, from: number): number {
  end.lastIndex = from;
  for (let match; (match = end.exec(text));) {
    if (!match[0].startsWith('\\')) return end.lastIndex;
  }
  return text.length;
}
