/**
 * The parts of a typography that DTCG 2025.10 lacks, each with the CSS keywords
 * that it may hold as a string. Plain text has no such part.
 */
export const TEXT_DETAILS = {
  fontStyle: ['italic', 'oblique'],
  textCase: [
    'uppercase',
    'lowercase',
    'capitalize',
    'small-caps',
    'all-small-caps',
  ],
  textDecoration: ['underline', 'line-through'],
} as const;

export type TextDetail = keyof typeof TEXT_DETAILS;

export function isTextDetail(part: string): part is TextDetail {
  return Object.keys(TEXT_DETAILS).includes(part);
}
