import { nameWords } from '../../model/tokens/purposes';
import { STROKE_KEYWORDS } from './shorthands';

const NAMES_TEXT =
  /(^| )(description|comment|usage|name|style|type|mode|scheme)$/;
const NAMES_TITLE = /(^| )(id|label)$/;

/** Whether a text is a note or a keyword, whatever the groups around it are called. */
export function isProse(text: string, names: readonly string[]): boolean {
  if (!/^\p{L}/u.test(text) || /^[\w-]+\(/.test(text)) return false;
  // Such as VARIABLE_ALIAS, which marks a value that is not understood.
  if (/^[A-Z]+(_[A-Z]+)+$/.test(text)) return false;
  const own = nameWords(names.findLast((name) => name !== '') ?? '');
  if (NAMES_TITLE.test(own) && /^[\p{L} &/-]+$/u.test(text)) return true;
  const words = text
    .split(/\s+/)
    .filter((word) => /^\p{L}+[,.:]?$/u.test(word));
  return (
    STROKE_KEYWORDS.includes(text) || NAMES_TEXT.test(own) || words.length > 3
  );
}
