import { namesMode } from '../../../formats/modes/mode-words';
import type { Spot } from '../text/spot';

/** The members of a token that DTCG writes with a dollar sign, and the older formats without. */
export type Field = 'value' | 'type' | 'description' | 'deprecated';

/** Members of a token in the older formats that hold no tokens, though they are objects. */
const OWN_OBJECTS = /^(value|sets|attributes|original|modify|\w+Value)$/;

/** A member called "value" may be a token or a group itself. */
function isValue(spot: Spot): boolean {
  if (spot.node?.kind !== 'object' || spot.at('unit').exists)
    return spot.exists;
  return (
    !spot.at('value').exists &&
    !spot.at('$value').exists &&
    !spot.children.some(isToken)
  );
}

function hasBareValue(spot: Spot): boolean {
  return spot.file.keys !== 'dollar only' && isValue(spot.at('value'));
}

/** Whether a token, or one that is to be written here, has keys with no dollar sign. */
export function hasBareKeys(token: Spot): boolean {
  if (token.at('$value').exists) return false;
  return token.file.keys === 'bare' || hasBareValue(token);
}

/** Where a token or group has a field, or would have it. */
export function fieldOf(token: Spot, field: Field): Spot {
  const modern = token.at(`$${field}`);
  if (token.file.keys === 'dollar only' || modern.exists) return modern;
  const bare = token.at(field);
  const isField = field === 'value' || bare.node?.kind === 'leaf';
  if (bare.exists && isField) return bare;
  return hasBareKeys(token) && !bare.exists ? bare : modern;
}

export function isToken(spot: Spot): boolean {
  if (spot.at('$value').exists || hasBareValue(spot)) return true;
  // Spectrum gives a token's values by mode under "sets", with no value beside them.
  const isSpectrum =
    spot.file.keys === 'bare' &&
    spot
      .at('sets')
      .children.some(
        (set) =>
          (namesMode(set.key) || spot.at('$schema').exists) &&
          (set.at('value').exists || set.at('sets').exists),
      );
  return isSpectrum || (spot.at('$ref').exists && membersOf(spot).length === 0);
}

/** The tokens and groups in a group. In the older formats, a token may hold some too. */
export function membersOf(group: Spot): Spot[] {
  const members = group.children.filter(
    ({ key, node }) =>
      node?.kind === 'object' && (!key.startsWith('$') || key === '$root'),
  );
  return hasBareValue(group)
    ? members.filter(({ key }) => !OWN_OBJECTS.test(key))
    : members;
}

export function* tokensUnder(group: Spot): Generator<Spot> {
  for (const member of membersOf(group)) {
    const isOne = isToken(member);
    if (isOne) yield member;
    if (!isOne || member.file.keys !== 'dollar only')
      yield* tokensUnder(member);
  }
}

/** What Tokens Studio or a Style Dictionary build does to a token's colour. */
export function modifierOf(token: Spot): Spot | undefined {
  if (token.file.keys === 'dollar only') return undefined;
  const list = token.at('modify');
  return list.node?.kind === 'array'
    ? list
    : token.at('$extensions', 'studio.tokens', 'modify');
}
