import { tokenFinding } from '../../../model/tokens/token-finding';
import type { Token } from '../../../model/tokens/token-set';
import type { Rule } from './rule';

/** A component token reaches base tokens only through the alias layer. */
export const componentRefersToAlias: Rule = {
  level: 'warning',
  strict: true,
  codes: ['COMPONENT_SKIPS_ALIAS'],
  *check({ references, layerOf }) {
    const told = new Set<Token>();
    for (const { token, definition, target } of references) {
      if (!target || told.has(token)) continue;
      if (layerOf(token) !== 'component' || layerOf(target) !== 'base')
        continue;
      told.add(token);
      const message = `${token.path} is a component token and refers to the base token ${target.path}. Refer to an alias token instead.`;
      yield tokenFinding(
        token,
        'COMPONENT_SKIPS_ALIAS',
        'warning',
        message,
        definition,
        'Component tokens refer straight to base tokens.',
      );
    }
  },
};
