import type { TokenSet } from '../../../model/tokens/token-set';
import { cssIdentifier } from './css-syntax';
import { hyphenated, identifiers, type Identifiers } from './identifiers';

/** Each token's custom property, escaped, such as `--color-red-500`. */
export function cssNames(set: TokenSet): Identifiers {
  return identifiers(
    set.tokens.values(),
    (token) => `--${cssIdentifier(hyphenated(token))}`,
  );
}
