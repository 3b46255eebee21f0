import { pathsMentioned } from '../../../model/tokens/deprecation';
import { tokenFinding } from '../../../model/tokens/token-finding';
import { definitionsIn } from '../../../model/tokens/token-set';
import { aliasesIn } from '../../../model/tokens/token-value';
import type { Rule } from './rule';

/** Every base token is referred to, in some brand. */
export const unusedBase: Rule = {
  level: 'off',
  codes: ['UNUSED_BASE_TOKEN'],
  *check({ set, brands, tokens, layerOf }) {
    const used = new Set(
      [set, ...brands.values()]
        .flatMap((each) => [...each.tokens.values()])
        .flatMap((token) => definitionsIn(token.values))
        .flatMap(({ value, expression = '' }) => [
          ...aliasesIn(value).map(({ path }) => path),
          ...pathsMentioned(expression),
        ]),
    );
    for (const token of tokens) {
      if (layerOf(token) !== 'base' || used.has(token.path)) continue;
      const message = `No token refers to the base token ${token.path}. Use it, or remove it.`;
      yield tokenFinding(token, 'UNUSED_BASE_TOKEN', 'warning', message);
    }
  },
};
