import { targetsOfToken } from '../../../model/tokens/mode-combinations';
import { tokenFinding } from '../../../model/tokens/token-finding';
import type { Rule } from './rule';

/** No fourth layer stands between alias and base tokens. */
export const noMappedLayer: Rule = {
  level: 'warning',
  strict: true,
  codes: ['MAPPED_LAYER'],
  *check({ set, tokens, references, layerOf }) {
    const usedByAliases = new Set(
      references
        .filter(({ token }) => layerOf(token) === 'alias')
        .map(({ target }) => target),
    );
    for (const token of tokens) {
      const layer = layerOf(token);
      const passesOn =
        layer === undefined &&
        usedByAliases.has(token) &&
        targetsOfToken(token, set).some((target) => layerOf(target) === 'base');
      if (layer !== 'mapped' && !passesOn) continue;
      const message = `${token.path} is a further layer between alias and base tokens. Refer to the base token directly, and switch brands by choosing files.`;
      yield tokenFinding(token, 'MAPPED_LAYER', 'warning', message);
    }
  },
};
