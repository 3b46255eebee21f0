import type { Reading } from '../../formats/read/read-tokens';

/** Why no change can be written into the files of a reading, in whole sentences. */
export function whyNotEditable(reading: Reading): string | undefined {
  if (!reading.isEditable)
    return `Only DTCG files are edited in place, and these are not (${reading.format}). Export the variables instead.`;
  return reading.tokens.incomplete
    ? 'Some of the files cannot be read, so no edit can be checked. Correct their errors first.'
    : undefined;
}
