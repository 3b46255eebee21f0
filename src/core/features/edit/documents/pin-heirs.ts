import { groupBy } from '../../../model/data/group-by';
import {
  definitionsIn,
  type Source,
  type Token,
} from '../../../model/tokens/token-set';
import type { Draft } from '../draft/draft';
import { placeToken } from './place-token';
import { dropIdentity } from './set-details';
import type { Spot } from '../text/spot';
import { isToken } from '../draft/token-object';

const keyOf = ({ source }: Token): string =>
  JSON.stringify([source?.file, source?.pointer]);

/** The token object that a value is written in. */
function tokenAround(draft: Draft, source: Source): Spot {
  const { pointer } = source;
  const end = pointer.findIndex((key) => /^\$(value|extensions)$/.test(key));
  return draft.spotOf({
    ...source,
    pointer: end < 0 ? pointer : pointer.slice(0, end),
  });
}

function giveOwnDefinition(draft: Draft, heir: Token): void {
  for (const { source } of definitionsIn(heir.values)) {
    const original = source && tokenAround(draft, source);
    const members = original?.data;
    if (!original || !isToken(original) || !(members instanceof Map)) continue;
    const root = draft.roots.find(({ node }) => {
      let group = original;
      while (group.keys.length > 0 && group.node !== node) group = group.parent;
      return group.node === node;
    });
    if (!root || root.at(...heir.segments).exists) continue;
    dropIdentity(placeToken(draft, root, heir, members));
  }
}

/**
 * Gives a function to call before a token changes. What `$extends` shares
 * between that token and others is then written out for each heir.
 */
export function heirPinner(draft: Draft): (token: Token) => void {
  if (draft.format !== 'dtcg') return () => undefined;
  const families = groupBy([...draft.reading.tokens.tokens.values()], keyOf);
  return (token) => {
    const isHeir = (other: Token): boolean => draft.holders(other).length === 0;
    const family = isHeir(token) ? [token] : (families.get(keyOf(token)) ?? []);
    for (const heir of family.filter(isHeir)) giveOwnDefinition(draft, heir);
  };
}
