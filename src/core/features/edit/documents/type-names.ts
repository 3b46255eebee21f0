import { studioTypeName } from '../../../formats/write/tokens-studio/type-name';
import { groupPath } from '../../../model/tokens/token-paths';
import type { Token } from '../../../model/tokens/token-set';
import type { Draft } from '../draft/draft';
import type { Spot } from '../text/spot';
import { fieldOf } from '../draft/token-object';

/** The token itself in another source, or else one of its type in its group. */
function modelFor(draft: Draft, token: Token): Spot | undefined {
  const { tokens } = draft.reading.tokens;
  const group = groupPath(token.segments);
  const isKin = (other: Token): boolean =>
    other.type === token.type &&
    group !== '' &&
    groupPath(other.segments) === group;
  const model = tokens.get(token.path) ?? [...tokens.values()].findLast(isKin);
  return (
    model && draft.spotsOf(model).find(({ node }) => !draft.placed.has(node))
  );
}

/** What to write as a token's type. Undefined where the files leave that to the value. */
function typeNameOf(draft: Draft, token: Token): string | undefined {
  if (draft.format === 'dtcg')
    return token.type === 'unknown' ? undefined : token.type;
  const model = modelFor(draft, token);
  const written =
    model && (fieldOf(model, 'type').text ?? draft.inheritedType(model));
  if (draft.format === 'tokens-studio') return written ?? studioTypeName(token);
  if (model || token.type === 'unknown') return written;
  return token.type;
}

/** The type to write for a token at a place, unless its groups hand down the same. */
export function typeNeededAt(
  draft: Draft,
  spot: Spot,
  token: Token,
): string | undefined {
  const name = typeNameOf(draft, token);
  return name === draft.inheritedType(spot) ? undefined : name;
}

/** Writes a token's type unless it has one, or needs none. */
export function keepType(draft: Draft, spot: Spot, token: Token): void {
  const field = fieldOf(spot, 'type');
  const name = field.exists ? undefined : typeNeededAt(draft, spot, token);
  if (name !== undefined) field.set(name, field.key === 'type' ? undefined : 0);
}
