import type { Token } from '../../../model/tokens/token-set';
import type { Draft } from '../draft/draft';
import { removeWithin } from './slots';
import type { Spot } from '../text/spot';
import type { Data } from '../text/syntax';
import type { TokenDetails } from '../text/token-edit';
import { fieldOf } from '../draft/token-object';

/** The places where the reader looks for one of Figma's settings, the best for a new one first. */
function hintSpots(token: Spot, name: string): Spot[] {
  const extensions = token.at('$extensions');
  const nested = ['com.figma', 'figma'].map((key) => extensions.at(key, name));
  const flat = extensions.at(`com.figma.${name}`);
  return [...nested.filter(({ parent }) => parent.exists), flat];
}

/** Style Dictionary's own key is "comment". */
function descriptionSpots(token: Spot, isDictionary: boolean): Spot[] {
  const [own, comment] = [fieldOf(token, 'description'), token.at('comment')];
  if (token.file.keys === 'dollar only') return [own];
  const isUsual = token.parent.children.some(
    (other) => other.at(own.key).exists,
  );
  return isDictionary && !isUsual ? [comment, own] : [own, comment];
}

/** Sets a field wherever it is written, or else in the first of the token's objects. */
function setField(
  tokens: readonly Spot[],
  spotsIn: (token: Spot) => Spot[],
  value: ((was: Data | undefined) => Data) | Data | undefined,
): void {
  if (value === undefined) return;
  const all = tokens.flatMap((token) =>
    spotsIn(token).map((spot) => ({ token, spot })),
  );
  const written = all.filter(({ spot }) => spot.exists);
  for (const { token, spot } of written.length > 0
    ? written
    : all.slice(0, 1)) {
    if (value === '') removeWithin(token, spot);
    else spot.set(typeof value === 'function' ? value(spot.data) : value);
  }
}

export function writeDetails(
  spots: readonly Spot[],
  details: TokenDetails,
  { format }: Draft,
): void {
  const { description, scopes, codeSyntax, hidden } = details;
  const isDictionary = format === 'style-dictionary';
  const platforms = (was: Data | undefined): Data => {
    const keys = was instanceof Map ? [...was.keys()] : [];
    const asWritten = (name: string): string =>
      keys.find((key) => key.toLowerCase() === name.toLowerCase()) ?? name;
    const given = Object.entries(codeSyntax ?? {}).filter(([, text]) => text);
    return new Map(given.map(([name, text]) => [asWritten(name), text]));
  };
  setField(spots, (spot) => descriptionSpots(spot, isDictionary), description);
  setField(spots, (spot) => hintSpots(spot, 'scopes'), scopes);
  setField(
    spots,
    (spot) => hintSpots(spot, 'codeSyntax'),
    codeSyntax && platforms,
  );
  setField(spots, (spot) => hintSpots(spot, 'hiddenFromPublishing'), hidden);
  for (const key of ['fallbackReason', 'name'] as const)
    setField(
      spots,
      (spot) => [spot.at('$extensions', 'lockstep', key)],
      details[key],
    );
}

export function setDetails(
  draft: Draft,
  token: Token,
  details: TokenDetails,
): void {
  const defaults = new Map(
    draft.collections.map(({ name, modes }) => [name, modes[0] ?? '']),
  );
  const holders = draft.holders(token);
  const leading = draft.holderIn(token, defaults, holders) ?? holders.at(-1);
  const spots = draft.spotsOf(token);
  writeDetails(leading ? [leading.spot, ...spots] : spots, details, draft);
}

/** Takes the id and the names of its variable out of a copy of a token. */
export function dropIdentity(token: Spot): void {
  const spots = [
    ...hintSpots(token, 'variableId'),
    ...hintSpots(token, 'codeSyntax'),
    token.at('$extensions', 'lockstep', 'name'),
  ];
  for (const spot of spots) removeWithin(token, spot);
}
