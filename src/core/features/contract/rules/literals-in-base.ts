import { tokenFinding } from '../../../model/tokens/token-finding';
import {
  definitionsIn,
  type Definition,
} from '../../../model/tokens/token-set';
import { aliasesIn } from '../../../model/tokens/token-value';
import type { Rule } from './rule';

/**
 * A composite or a computed value passes if any part of it is a reference. A raw
 * one passes too: `inherit` in a base token would mean something else.
 */
function isLiteral({ value, expression }: Definition): boolean {
  return (
    value.kind !== 'unreadable' &&
    value.kind !== 'raw' &&
    expression === undefined &&
    aliasesIn(value).length === 0
  );
}

/** Only base tokens hold literals. */
export const literalsInBase: Rule = {
  level: 'warning',
  strict: true,
  codes: ['LITERAL_OUTSIDE_BASE'],
  *check({ tokens, layerOf }) {
    for (const token of tokens) {
      const layer = layerOf(token);
      if (layer !== 'alias' && layer !== 'component') continue;
      const literal = definitionsIn(token.values).find(isLiteral);
      if (!literal) continue;
      const message = `${token.path} is in the ${layer} layer and holds a literal. Put the value in a base token, and refer to that.`;
      yield tokenFinding(
        token,
        'LITERAL_OUTSIDE_BASE',
        'warning',
        message,
        literal,
      );
    }
  },
};
