import { PRIMER_OVERRIDES } from '../../../formats/read/dtcg/primer-overrides';
import type { Token } from '../../../model/tokens/token-set';
import type { TokenValue } from '../../../model/tokens/token-value';
import type { Conventions } from './conventions';
import type { Draft } from '../draft/draft';
import type { ModeEdit } from '../intent/intended';
import {
  kinship,
  nearestSource,
  ownRoot,
  placeToken,
  spotFor,
} from './place-token';
import { Refusal } from '../text/refusal';
import { placeInGroup } from './edit-groups';
import { writeDetails } from './set-details';
import { addVariableKey } from '../sets/studio-themes';
import { ValueSetter } from './set-values';
import { ownSlot, writeValue, type ValueSlot } from './slots';
import type { Spot } from '../text/spot';
import { mapOf, toData } from '../text/syntax';
import { fieldOf, isToken } from '../draft/token-object';
import { spellWithAlpha } from '../values/spell-value';

function cellsOf(token: Token, modes: readonly string[]): ModeEdit[] {
  return modes.flatMap((mode) => {
    const entry = token.values.get(mode);
    if (entry?.kind === 'variation') {
      throw new Refusal(
        `${token.path} varies with two collections. Add it to the files by hand.`,
      );
    }
    const { collection } = token;
    return entry ? [{ collection, mode, value: entry.value }] : [];
  });
}

function writeRest(draft: Draft, token: Token): void {
  const spots = draft.spotsOf(token);
  addVariableKey(draft, token);
  const { description, fallbackReason, figma = {}, deprecated } = token;
  const [first] = spots;
  writeDetails(spots, { ...figma, description, fallbackReason }, draft);
  if (deprecated)
    for (const spot of spots) fieldOf(spot, 'deprecated').set(deprecated);
  if (figma.percent !== undefined)
    first?.at('$extensions', 'lockstep', 'percent').set(figma.percent);
  for (const [key, value] of Object.entries(token.extensions ?? {})) {
    const spot = first?.at('$extensions', key);
    if (!spot?.exists) spot?.set(toData(value));
  }
}

/** Writes a new token beside its siblings, in each mode that it has a value in. */
export function addToken(
  draft: Draft,
  conventions: Conventions,
  token: Token,
): void {
  const { collection } = token;
  const { modes = [] } = draft.collection(collection) ?? {};
  const cells = cellsOf(token, modes);
  const [first, second] = cells;
  if (!first) throw new Refusal(`${token.path} has no value. Give it one.`);
  if (draft.collection(collection)?.groups) {
    for (const { mode, value } of cells)
      writeRest(draft, placeInGroup(draft, conventions, token, mode, value));
    return;
  }
  const notation = conventions.notationFor(token);
  const write = (slot: ValueSlot, value: TokenValue): void => {
    const spelled = spellWithAlpha(value, undefined, notation);
    writeValue(slot, value, spelled);
  };
  const place = (root: Spot, value: TokenValue): Spot => {
    const $value = spellWithAlpha(value, undefined, notation).value;
    const spot = placeToken(draft, root, token, mapOf({ $value }));
    write(ownSlot(spot), value);
    return spot;
  };
  const placeWithModes = (root: Spot): void => {
    const { extensionModes } = conventions;
    // Beside `$extensions.mode`, `$value` would fill the modes that have no value.
    const isBeside = extensionModes && cells.length === modes.length;
    const byMode = new Map(
      cells.map(({ mode, value }) => [
        mode,
        spellWithAlpha(value, undefined, notation).value,
      ]),
    );
    const members = isBeside
      ? { $value: byMode.get(first.mode), $extensions: mapOf({ mode: byMode }) }
      : { $value: byMode };
    const spot = placeToken(draft, root, token, mapOf(members));
    const table = isBeside
      ? spot.at('$extensions', 'mode')
      : fieldOf(spot, 'value');
    for (const { mode, value } of cells) {
      write({ kind: 'mode', token: spot, spot: table.at(mode) }, value);
    }
  };

  const placeUnderOwnKeys = (root: Spot): void => {
    const spot = place(root, first.value);
    fieldOf(spot, 'value').remove();
    for (const { mode, value } of cells) {
      const keys = conventions.ownModeKeys.of(collection, mode) ?? [mode];
      write({ kind: 'mode', token: spot, spot: spot.at(...keys) }, value);
    }
    // Beside a table of modes, the token's own value repeats the default.
    if (!isToken(spot)) write(ownSlot(spot), first.value);
  };

  const inSets = draft.sources.filter(({ mode }) => mode === undefined);
  const inCollection = draft.sources.filter(
    (source) => source.collection === collection,
  );
  const [shared, own] = [inSets, inCollection].map((candidates) =>
    nearestSource(candidates, token),
  );
  const isComplete = cells.length === modes.length;
  const followsPrimer =
    conventions.primerCollections.has(collection) &&
    isComplete &&
    shared &&
    (!own || kinship(shared, token) > kinship(own, token));

  const hasModeSources = draft.hasModeSources(collection);

  if (!hasModeSources) {
    const root =
      (own ?? (draft.resolver ? undefined : shared))?.root ??
      ownRoot(draft, token, { collection, mode: undefined });
    if (draft.resolver || modes.length === 1) place(root, first.value);
    else if (conventions.ownModeKeys.of(collection, first.mode))
      placeUnderOwnKeys(root);
    else placeWithModes(root);
  } else if (followsPrimer && second) {
    const spot = place(shared.root, first.value);
    new ValueSetter(draft, conventions, token, cells).apply();
    const overrides = spot.at('$extensions', PRIMER_OVERRIDES);
    // Without any override, the token would belong to the set.
    if (!overrides.exists) {
      const theme = overrides.at(conventions.themesOf(second.mode)[0]);
      write({ kind: 'primer', token: spot, spot: theme }, second.value);
    }
  } else {
    for (const { mode, value } of cells) {
      const sources = [
        ...inCollection.filter((source) => source.mode === mode),
        ...inCollection.filter((source) => source.mode === undefined),
      ].filter(({ within }) => !within?.size);
      // Without a resolver, a mode that has no file takes its values from the common ones.
      if (sources.length === 0 && !draft.resolver) sources.push(...inSets);
      // A shared source would give a value to modes that are to have none.
      const nearest = isComplete ? nearestSource(sources, token) : undefined;
      const root = nearest?.root ?? ownRoot(draft, token, { collection, mode });
      const { node } = spotFor(root, token.segments);
      if (!draft.spotsOf(token).some((spot) => spot.node === node))
        place(root, value);
    }
    new ValueSetter(draft, conventions, token, cells).apply();
  }
  writeRest(draft, token);
}
