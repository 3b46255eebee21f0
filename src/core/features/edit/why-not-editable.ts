import type { Reading } from '../../formats/read/read-tokens';

export function formatNotEditable(label: string): string {
  return `Lockstep writes changes into DTCG, Tokens Studio, Style Dictionary JSON and CSS files, and these are none of them (${label}). Make the change by hand, or export the variables.`;
}

export function isEditable({ parts }: Reading): boolean {
  return parts.some(({ writable }) => writable);
}

/** Why no change can be written into the files of a reading, in whole sentences. */
export function whyNotEditable(reading: Reading): string | undefined {
  if (!isEditable(reading)) return formatNotEditable(reading.format);
  return reading.tokens.incomplete
    ? 'Some of the files cannot be read, so no edit can be checked. Correct the problems that name them, or choose which files are read.'
    : undefined;
}
