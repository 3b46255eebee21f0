import * as z from 'zod';
import { QueryError } from '../../core/features/query/choose-modes';
import { MAX_ANSWER, NOTE_ROOM, sizeOf } from './answer-size';
import { LatestKept } from './latest-kept';
import type { Tool } from './toolbox';

const KEPT_ANSWERS = 20;
/** As a JSON string, JSON text is at most twice as long. */
const PIECE = (MAX_ANSWER - NOTE_ROOM) / 2;

/** An object with more keys than this is a table by name, and not a record with fixed keys. */
const MOST_FIXED_KEYS = 20;

/** Halves whatever makes the data long: a text, a list or a table. Records keep their keys. */
function shorter(data: unknown): unknown {
  if (typeof data === 'string') {
    const half = data.slice(0, data.length / 2);
    return `${half.replace(/[\ud800-\udbff]$/, '')}…`;
  }
  const members = Object.entries(Object(data));
  const sizes = members.map(([, member]) => sizeOf(member));
  const most = sizes.reduce((a, b) => Math.max(a, b), 0);
  const largest = members[sizes.indexOf(most)];
  const isRecord = !Array.isArray(data) && members.length <= MOST_FIXED_KEYS;
  // Where no member has such a share, the length is in their number or their keys.
  const share = isRecord ? 1 / (2 * MOST_FIXED_KEYS) : 1 / 2;
  if (largest && most > sizeOf(data) * share) largest[1] = shorter(largest[1]);
  else members.length = Math.floor(members.length / 2);
  return Array.isArray(data)
    ? members.map(([, member]) => member)
    : Object.fromEntries(members);
}

const input = z.object({
  cursor: z
    .string()
    .describe("The shortened answer's whole_cursor, then each next_cursor."),
});

/**
 * For what paging cannot make short, such as one token with a huge value. The
 * whole answer is kept, because a call that wrote would not give it twice.
 */
export class LongAnswers {
  private readonly kept = new LatestKept<string>(KEPT_ANSWERS);

  fit(answer: object): object {
    const whole = JSON.stringify(answer);
    if (whole.length <= MAX_ANSWER) return answer;
    const id = this.kept.add(whole);

    let short: unknown = JSON.parse(whole);
    for (let size = whole.length; size > MAX_ANSWER - NOTE_ROOM;) {
      const next = shorter(short);
      // Data that is all nesting and tiny values cannot be halved.
      short = sizeOf(next) < size ? next : {};
      size = sizeOf(short);
    }
    return {
      shortened: `The longest texts and lists here are shortened, because the answer has ${whole.length} characters. For all of it, call read_whole_answer with whole_cursor as cursor.`,
      whole_cursor: `${id}:0`,
      ...Object(short),
    };
  }

  readonly tool: Tool<typeof input> = {
    name: 'read_whole_answer',
    description:
      'Read an answer that was shortened, piece by piece. Joined, the texts are its JSON.',
    input,
    annotations: { readOnlyHint: true },
    answer: async ({ cursor }) => this.pieceAt(cursor),
  };

  private pieceAt(cursor: string): object {
    const [, id = '', start] = /^(.+):(\d+)$/.exec(cursor) ?? [];
    const whole = this.kept.get(id);
    if (whole === undefined) {
      throw new QueryError(
        `That cursor is of none of the last ${KEPT_ANSWERS} shortened answers. Repeat the call that gave it.`,
      );
    }
    let end = Number(start) + PIECE;
    // Half of a surrogate pair is not valid text to every client.
    if (/[\udc00-\udfff]/.test(whole.charAt(end))) end++;
    const text = whole.slice(Number(start), end);
    if (end >= whole.length) return { text };
    const cut = 'For the next piece, call again with next_cursor as cursor.';
    return { text, next_cursor: `${id}:${end}`, cut };
  }
}
