import { definitionsIn, type TokenSet } from './token-set';
import { aliasesIn } from './token-value';

/** The paths that aliases name and the set does not define. */
export function outsideReferences({ tokens }: TokenSet): Set<string> {
  const paths = new Set<string>();
  for (const token of tokens.values()) {
    for (const { value } of definitionsIn(token.values)) {
      for (const { path } of aliasesIn(value)) {
        if (!tokens.has(path)) paths.add(path);
      }
    }
  }
  return paths;
}
