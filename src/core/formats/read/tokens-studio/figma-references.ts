import type { Token } from '../../../model/tokens/token-set';
import { childOf, stringOf } from '../../parse/tree';
import { groupThemes } from './theme-groups';
import type { Theme } from './themes';

/** Gives each token the key of the variable that Tokens Studio made for it. */
export function addVariableKeys(
  tokens: ReadonlyMap<string, Token>,
  themes: readonly Theme[],
): void {
  const placed = groupThemes(themes).flatMap(([group, members]) =>
    members.map(({ node }) => ({ node, group })),
  );
  for (const { node, group } of placed) {
    const references = childOf(node, '$figmaVariableReferences');
    if (references?.kind !== 'object') continue;
    for (const [path, member] of references.members) {
      const token = tokens.get(`${path}.$root`) ?? tokens.get(path);
      const key = stringOf(member);
      if (key && token?.collection === group)
        token.figma = { key, ...token.figma };
    }
  }
}
