import { looseModeName } from '../../model/data/loose-name';
import { Pairing } from '../../model/data/pairing';
import { modeLikeness } from '../../model/tokens/mode-likeness';
import { sameTokenValue } from '../../model/tokens/same-token-value';
import {
  definitionsIn,
  UNNAMED_MODE,
  type Token,
  type TokenCollection,
  type TokenSet,
} from '../../model/tokens/token-set';
import type { TokenValue } from '../../model/tokens/token-value';

export interface Versions {
  before: TokenSet;
  after: TokenSet;
  remBase: number;
}

/** Where it also varies with another collection, that one's default. */
function valueIn({ values }: Token, mode: string): TokenValue | undefined {
  const entry = values.get(mode);
  return entry?.kind === 'variation'
    ? definitionsIn(entry.values)[0]?.value
    : entry?.value;
}

/** By its name in the new version, the old name of each mode that both have. The rules are those of a push. */
export function earlierModes(
  old: TokenCollection,
  next: TokenCollection,
  { before, after, remBase }: Versions,
): Map<string, string> {
  const same = (a?: TokenValue, b?: TokenValue): boolean =>
    sameTokenValue(a, b, remBase);
  const likeness = (name: string, oldName: string): number =>
    modeLikeness(
      [...before.tokens.values()].flatMap((token) => {
        const later = after.tokens.get(token.path);
        if (token.collection !== old.name || later?.collection !== next.name)
          return [];
        const [was, is] = [valueIn(token, oldName), valueIn(later, name)];
        if (!was || !is) return [];
        const isDistinctive = [...token.values.keys()].some(
          (mode) => !same(valueIn(token, mode), was),
        );
        return { agrees: same(was, is), isDistinctive };
      }),
    );

  const pairing = new Pairing(next.modes, old.modes);
  pairing.by((name, oldName) => name === oldName);
  pairing.by((name, oldName) => looseModeName(name) === looseModeName(oldName));
  pairing.by(
    (name, oldName) =>
      ![name, oldName].includes(UNNAMED_MODE) && likeness(name, oldName),
  );
  return new Map(
    next.modes.flatMap((name) => {
      const oldName = pairing.get(name);
      return oldName === undefined ? [] : [[name, oldName] as const];
    }),
  );
}
