import { shortHash } from '../../../model/data/short-hash';
import type { Token } from '../../../model/tokens/token-set';
import { ROOT } from '../../../model/tokens/variable-names';
import type { Draft, DraftTheme } from '../draft/draft';
import type { Spot } from '../text/spot';
import { mapOf, type Data } from '../text/syntax';

/** Where a theme remembers, by a token's path, what Tokens Studio made of it in Figma. */
const VARIABLE_KEYS = '$figmaVariableReferences';
const STYLE_IDS = '$figmaStyleReferences';

export function themesOf({ themes }: Draft, collection: string): DraftTheme[] {
  return themes.filter((theme) => theme.collection === collection);
}

function themeList(draft: Draft): Spot | undefined {
  const place = draft.writable.studio?.themeList;
  return place && draft.spotOf(place);
}

/** Appends a theme. With a model, it has that one's group, sets and variable keys. */
export function addTheme(
  draft: Draft,
  collection: string,
  mode: string,
  model?: DraftTheme,
): void {
  const list = themeList(draft);
  if (!list) return;
  const given = model?.spot.data;
  const members =
    given instanceof Map ? new Map(given) : new Map<string, Data>();
  if (!model || members.has('id'))
    members.set('id', shortHash(`${collection}/${mode}`, 40));
  members.set('name', mode);
  if (!model)
    members.set('group', collection).set('selectedTokenSets', mapOf({}));
  // These belong to the model's mode alone.
  members.delete('$figmaModeId');
  if (members.has(STYLE_IDS)) members.set(STYLE_IDS, mapOf({}));
  const spot = list.at(String(list.children.length));
  spot.set(members);
  draft.themes.push({ collection, mode, spot: spot.held() });
}

export function removeTheme(draft: Draft, theme: DraftTheme): void {
  themeList(draft)
    ?.children.find(({ node }) => node === theme.spot.node)
    ?.remove();
  draft.themes = draft.themes.filter((other) => other !== theme);
}

/** Enables a set in the theme of a mode, or with none in all of a collection's. */
export function enableSet(
  draft: Draft,
  collection: string,
  mode: string | undefined,
  name: string,
  insteadOf?: string,
): void {
  for (const theme of themesOf(draft, collection)) {
    if (mode !== undefined && theme.mode !== mode) continue;
    const sets = theme.spot.at('selectedTokenSets');
    const replaced = insteadOf === undefined ? undefined : sets.at(insteadOf);
    if (replaced?.exists) replaced.renamer(name)();
    else sets.at(name).set('enabled');
  }
}

const writtenPath = (segments: readonly string[]): string =>
  segments.filter((segment) => segment !== ROOT).join('.');

function referencesTo({ themes }: Draft, { segments }: Token): Spot[] {
  return themes
    .flatMap(({ spot }) => [spot.at(VARIABLE_KEYS), spot.at(STYLE_IDS)])
    .map((table) => table.at(writtenPath(segments)))
    .filter((spot) => spot.exists);
}

/** So that Tokens Studio updates this variable, and makes no second one. */
export function addVariableKey(draft: Draft, token: Token): void {
  const key = token.figma?.key;
  for (const { spot } of themesOf(draft, token.collection)) {
    const keys = spot.at(VARIABLE_KEYS);
    if (key && keys.exists) keys.at(writtenPath(token.segments)).set(key);
  }
}

export function removeFigmaReferences(draft: Draft, token: Token): void {
  for (const spot of referencesTo(draft, token)) spot.remove();
}

export function moveFigmaReferences(
  draft: Draft,
  moves: readonly { token: Token; segments: readonly string[] }[],
): void {
  const renames = moves.flatMap(({ token, segments }) =>
    referencesTo(draft, token).map((spot) =>
      spot.renamer(writtenPath(segments)),
    ),
  );
  for (const rename of renames) rename();
}
