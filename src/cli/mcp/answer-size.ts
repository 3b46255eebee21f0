/** In characters. Clients refuse longer answers, or cut them without a word. */
export const MAX_ANSWER = 25_000;

/** Room for the cursor, and for the note that says how to get the rest. */
export const NOTE_ROOM = 600;

export function sizeOf(data: unknown): number {
  return JSON.stringify(data)?.length ?? 0;
}

/**
 * How many of the items fit into an answer beside `frame`, which is all the rest
 * of it. At least one does, so that paging always gets further.
 */
export function countThatFits(
  items: readonly unknown[],
  frame: unknown,
): number {
  // A frame that leaves less than a third is shortened later, in the items' favour.
  let room = Math.max(MAX_ANSWER - NOTE_ROOM - sizeOf(frame), MAX_ANSWER / 3);
  const over = items.findIndex((item) => (room -= sizeOf(item) + 1) < 0);
  return over < 0 ? items.length : Math.max(over, 1);
}
