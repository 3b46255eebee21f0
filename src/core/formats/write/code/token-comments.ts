import type { Token } from '../../../model/tokens/token-set';
import { commentText } from './css-syntax';

/** A token's description and deprecation, each one line that is safe in a comment. */
export function tokenComments({ description, deprecated }: Token): string[] {
  // A tag in a description would be taken for one of the doc comment's own.
  const prose = (text: string): string =>
    commentText(text).replace(/(^|\s)@/g, '$1\\@');
  const reason = typeof deprecated === 'string' ? prose(deprecated) : '';
  return [
    prose(description ?? ''),
    deprecated === undefined ? '' : `@deprecated ${reason}`.trim(),
  ].filter((line) => line !== '');
}
