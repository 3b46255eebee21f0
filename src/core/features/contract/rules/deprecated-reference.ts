import { replacementOf } from '../../../model/tokens/deprecation';
import { tokenFinding } from '../../../model/tokens/token-finding';
import type { Rule } from './rule';

/** No token in use refers to a deprecated one. */
export const deprecatedReference: Rule = {
  level: 'warning',
  codes: ['DEPRECATED_REFERENCE'],
  *check({ set, references }) {
    for (const { token, definition, target } of references) {
      if (!target?.deprecated || token.deprecated) continue;
      const replacement = replacementOf(target, set);
      const advice = replacement
        ? `Use {${replacement.path}}.`
        : 'Refer to another token.';
      const message = `${token.path} refers to ${target.path}, which is deprecated. ${advice}`;
      yield tokenFinding(
        token,
        'DEPRECATED_REFERENCE',
        'warning',
        message,
        definition,
      );
    }
  },
};
