import { tokenFinding } from '../../../model/tokens/token-finding';
import type { Rule } from './rule';

/** Every brand has the same token names. */
export const brandParity: Rule = {
  level: 'warning',
  codes: ['BRAND_LACKS_TOKEN'],
  *check({ brands }) {
    const readable = [...brands].filter(([, set]) => !set.incomplete);
    const all = new Map(readable.flatMap(([, set]) => [...set.tokens]));
    for (const [path, token] of all) {
      const names = (has: boolean): string =>
        readable
          .filter(([, set]) => set.tokens.has(path) === has)
          .map(([name]) => name)
          .join(', ');
      if (names(false) === '') continue;
      const message = `${path} is in ${names(true)} but not in ${names(false)}. Add it there, so that switching brands breaks nothing.`;
      yield tokenFinding(token, 'BRAND_LACKS_TOKEN', 'warning', message);
    }
  },
};
