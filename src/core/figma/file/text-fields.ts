import type { TEXT_DETAILS } from '../../model/tokens/text-details';

type Keyword<Detail extends keyof typeof TEXT_DETAILS> =
  (typeof TEXT_DETAILS)[Detail][number];

/** Figma's word for plain text, and for each keyword that a token may hold. */
export const TEXT_FIELDS = {
  textCase: {
    plain: 'ORIGINAL',
    words: {
      uppercase: 'UPPER',
      lowercase: 'LOWER',
      capitalize: 'TITLE',
      'small-caps': 'SMALL_CAPS',
      'all-small-caps': 'SMALL_CAPS_FORCED',
    } satisfies Record<Keyword<'textCase'>, string>,
  },
  textDecoration: {
    plain: 'NONE',
    words: {
      underline: 'UNDERLINE',
      'line-through': 'STRIKETHROUGH',
    } satisfies Record<Keyword<'textDecoration'>, string>,
  },
};

export type TextField = keyof typeof TEXT_FIELDS;

export const TEXT_FIELD_NAMES = Object.keys(TEXT_FIELDS) as TextField[];

export function figmaWord(
  field: TextField,
  keyword: unknown,
): string | undefined {
  const words = Object.entries(TEXT_FIELDS[field].words);
  return words.find(([key]) => key === keyword)?.[1];
}

/** Undefined for plain text. */
export function tokenKeyword(
  field: TextField,
  word: unknown,
): string | undefined {
  const words = Object.entries(TEXT_FIELDS[field].words);
  return words.find(([, own]) => own === word)?.[0];
}
