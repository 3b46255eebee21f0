import { slug } from '../../../model/tokens/slug';
import { pathWords } from '../../../model/tokens/token-paths';

/**
 * A name such as `theme-dark` or `darkValue`, with another mode in place of the
 * one that it holds. Undefined if it does not hold that mode's name.
 */
export function withModeName(
  text: string,
  mode: string,
  other: string,
): string | undefined {
  const words = pathWords(mode).filter(Boolean);
  if (words.length === 0) return undefined;
  const found = [...text.matchAll(new RegExp(words.join('[ _.-]?'), 'giu'))]
    .filter(({ 0: written, index }) => {
      const [before = '', after = ''] = [
        text[index - 1],
        text[index + written.length],
      ];
      const startsWord = !/\p{L}/u.test(before) || /^\p{Lu}/u.test(written);
      return startsWord && !/\p{Ll}/u.test(after);
    })
    .at(-1);
  if (!found) return undefined;
  const { 0: written, index } = found;
  const name =
    written === written.toLowerCase() ? slug(other) : fileSafe(other);
  return text.slice(0, index) + name + text.slice(index + written.length);
}

/** A name as it is, if any file system takes it, and else its slug. */
export function fileSafe(name: string): string {
  return /^[\p{L}\p{N}]([\p{L}\p{N} _-]*[\p{L}\p{N}])?$/u.test(name)
    ? name
    : slug(name);
}
