import { PRIMER_OVERRIDES } from '../../formats/read/dtcg/primer-overrides';
import type { Token } from '../../model/tokens/token-set';
import type { TokenValue } from '../../model/tokens/token-value';
import type { Conventions } from './conventions';
import type { Draft } from './draft';
import type { ModeEdit } from './intended';
import { kinship, nearestSource, ownRoot, placeToken } from './place-token';
import { Refusal } from './text/refusal';
import { writeDetails } from './set-details';
import { ValueSetter } from './set-values';
import { ownSlot, writeValue, type ValueSlot } from './slots';
import type { Spot } from './text/spot';
import { mapOf, toData } from './text/syntax';
import { spellWithAlpha } from './values/spell-value';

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

function writeRest(spots: readonly Spot[], token: Token): void {
  const { description, fallbackReason, figma = {}, deprecated } = token;
  const [first] = spots;
  writeDetails(spots, { ...figma, description, fallbackReason });
  if (deprecated)
    for (const spot of spots) spot.at('$deprecated').set(deprecated);
  const ours = mapOf({ name: figma.name, percent: figma.percent });
  for (const [key, value] of ours) {
    first?.at('$extensions', 'lockstep', key).set(value);
  }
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
  const { modes = [], spot: owner } = draft.collection(collection) ?? {};
  const cells = cellsOf(token, modes);
  const [first, second] = cells;
  if (!first) throw new Refusal(`${token.path} has no value. Give it one.`);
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
    const table = isBeside ? spot.at('$extensions', 'mode') : spot.at('$value');
    for (const { mode, value } of cells) {
      write({ kind: 'mode', token: spot, spot: table.at(mode) }, value);
    }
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

  if (!draft.resolver && shared) {
    if (modes.length > 1) placeWithModes(shared.root);
    else place(shared.root, first.value);
  } else if (!owner?.at('contexts').exists) {
    place(
      own?.root ?? ownRoot(draft, token, collection, undefined),
      first.value,
    );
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
      const sources = inCollection.filter((source) => source.mode === mode);
      // A shared source would give a value to modes that are to have none.
      const nearest = isComplete ? nearestSource(sources, token) : undefined;
      const root = nearest?.root ?? ownRoot(draft, token, collection, mode);
      if (
        !draft
          .spotsOf(token)
          .some((spot) => spot.node === root.at(...token.segments).node)
      ) {
        place(root, value);
      }
    }
    new ValueSetter(draft, conventions, token, cells).apply();
  }
  writeRest(draft.spotsOf(token), token);
}
