import { VALUE_KEYS } from '../../../formats/read/dtcg/modes-in-value';
import {
  PRIMER_OVERRIDES,
  themesFor,
} from '../../../formats/read/dtcg/primer-overrides';
import type { Modes } from '../../../model/tokens/resolve-token';
import type { TokenValue } from '../../../model/tokens/token-value';
import type { Draft, DraftCollection } from '../draft/draft';
import type { Spot } from '../text/spot';
import { equalData, mapOf, memberOf, toData, type Data } from '../text/syntax';
import { fieldOf, modifierOf } from '../draft/token-object';
import { styleMarkerFor } from '../values/spell-style';
import type { Spelled } from '../values/spell-value';

/** Where a token's object gives one value. Nothing need be there yet. */
export interface ValueSlot {
  kind: 'own' | 'mode' | 'primer';
  token: Spot;
  spot: Spot;
}

/** The values that a token gives by the name of a mode or theme. */
export interface ModeTable {
  kind: 'mode' | 'primer';
  spot: Spot;
}

export function modeTable(token: Spot): ModeTable | undefined {
  const value = fieldOf(token, 'value');
  const isByMode =
    value.node?.kind === 'object' &&
    !value.children.some(({ key }) => VALUE_KEYS.has(key));
  if (isByMode) return { kind: 'mode', spot: value };
  const modes = token.at('$extensions', 'mode');
  if (modes.children.length > 0) return { kind: 'mode', spot: modes };
  const overrides = token.at('$extensions', PRIMER_OVERRIDES);
  return overrides.exists ? { kind: 'primer', spot: overrides } : undefined;
}

function entryFor({ kind, spot }: ModeTable, mode: string): Spot | undefined {
  const keys = kind === 'primer' ? themesFor(mode) : [mode];
  return keys.map((key) => spot.at(key)).find((other) => other.exists);
}

/** The collection whose modes a table's keys stand for, as the reader matches them. */
export function tableCollection(
  draft: Draft,
  table: ModeTable,
  home: string,
): DraftCollection | undefined {
  if (!draft.resolver && table.kind === 'mode') return draft.collection(home);
  let best: DraftCollection | undefined;
  let most = 0;
  for (const collection of draft.collections) {
    if (!draft.hasModeSources(collection.name)) continue;
    const keys = collection.modes.flatMap(
      (mode) => entryFor(table, mode)?.key ?? [],
    );
    const { size } = new Set(keys);
    if (size > most) [best, most] = [collection, size];
  }
  return best;
}

export function ownSlot(token: Spot): ValueSlot {
  return { kind: 'own', token, spot: fieldOf(token, 'value') };
}

export function slotIn(
  draft: Draft,
  token: Spot,
  home: string,
  modes: Modes,
): ValueSlot | undefined {
  const table = modeTable(token);
  if (!table) return ownSlot(token);
  const collection = tableCollection(draft, table, home);
  const spot = collection && entryFor(table, modes.get(collection.name) ?? '');
  if (spot) return { kind: table.kind, token, spot };
  return /^\$?value$/.test(table.spot.key) ? undefined : ownSlot(token);
}

/** Whether an override has `$value` or `alpha` as keys, and is not itself the value. */
function isWrapped(spot: Spot): boolean {
  const isLoneAlpha = spot.at('alpha').exists && !spot.at('colorSpace').exists;
  return spot.at('$value').exists || isLoneAlpha;
}

export function readSlot({ kind, token, spot }: ValueSlot): Spelled {
  const own =
    fieldOf(token, 'value').data ?? mapOf({ $ref: token.at('$ref').data });
  const alpha = token.at('alpha').data;
  if (kind === 'own')
    return { value: own, alpha, modifier: modifierOf(token)?.data };
  if (!isWrapped(spot)) return { value: spot.data ?? own, alpha };
  const inner = spot.at('alpha');
  return {
    value: spot.at('$value').data ?? own,
    alpha: kind === 'primer' && inner.exists ? inner.data : alpha,
  };
}

export function sameSpelling(a: Spelled, b: Spelled): boolean {
  return (
    equalData(a.value, b.value) &&
    equalData(a.alpha ?? null, b.alpha ?? null) &&
    equalData(a.modifier, b.modifier)
  );
}

/** Removes a member, and the objects up to the token that this leaves empty. */
export function removeWithin(token: Spot, spot: Spot): void {
  if (!spot.remove()) return;
  const { parent } = spot;
  const isInside = parent.keys.length > token.keys.length;
  if (isInside && parent.children.length === 0) removeWithin(token, parent);
}

/** Where our export says what a slot's value stands in for. */
export function standInOf(slot: ValueSlot): Spot | undefined {
  return markerOf(slot, 'standIn');
}

/** Where a slot's slant, case, decoration or direction is said. */
export function styleMarkerOf(slot: ValueSlot): Spot | undefined {
  return markerOf(slot, 'style');
}

function markerOf(
  { kind, token, spot }: ValueSlot,
  name: string,
): Spot | undefined {
  // Only the reader of DTCG looks for markers.
  if (token.file.keys !== 'dollar only') return undefined;
  const ours = token.at('$extensions', 'lockstep');
  if (kind === 'own') return ours.at(name);
  return spot.parent.key === '$value'
    ? ours.at(`${name}s`, spot.key)
    : undefined;
}

/** The marker that a value needs in a slot that cannot say all of it. */
export function standInFor(
  given: TokenValue,
  slot: ValueSlot,
  { value, alpha }: Spelled,
): Data | undefined {
  if (given.kind === 'cubicBezier' && given.easing) {
    return mapOf({ easing: toData(given.easing), value });
  }
  // One `alpha` beside a table of modes would hold for all of them.
  const ownAlpha = slot.token.at('alpha').data ?? null;
  if (slot.kind !== 'mode' || equalData(alpha ?? null, ownAlpha))
    return undefined;
  return mapOf({ color: value, opacity: alpha, value });
}

function writeOverride({ token, spot }: ValueSlot, spelled: Spelled): void {
  const { value, alpha = null } = spelled;
  const inheritsAlpha = equalData(alpha, token.at('alpha').data ?? null);
  if (!isWrapped(spot)) {
    spot.set(inheritsAlpha ? value : mapOf({ $value: value, alpha }));
    return;
  }
  if (spot.at('$value').exists || !equalData(value, token.at('$value').data)) {
    spot.at('$value').set(value, 0);
  }
  if (spot.at('alpha').exists || !inheritsAlpha) spot.at('alpha').set(alpha);
}

function writeOwn(token: Spot, { value, alpha, modifier }: Spelled): void {
  const reference = token.at('$ref');
  if (!token.at('$value').exists && reference.exists) {
    const pointer = memberOf(value, '$ref');
    if (pointer !== undefined) reference.set(pointer);
    else reference.renamer('$value')();
  }
  const own = fieldOf(token, 'value');
  if (!reference.exists) own.set(value);
  const step = modifierOf(token);
  if (step && modifier !== undefined) step.set(modifier);
  else if (step) removeWithin(token, step);
  const after = token.children.findIndex(({ key }) => key === own.key) + 1;
  if (alpha === undefined) token.at('alpha').remove();
  else token.at('alpha').set(alpha, after || undefined);
}

/** Writes a value with the markers that it needs. */
export function writeValue(
  slot: ValueSlot,
  value: TokenValue,
  spelled: Spelled,
): void {
  writeSlot(slot, spelled, standInFor(value, slot, spelled));
  const [marker, style] = [
    styleMarkerOf(slot),
    styleMarkerFor(value, spelled.value),
  ];
  if (!marker || equalData(marker.data, style)) return;
  if (style === undefined) removeWithin(slot.token, marker);
  else marker.set(style);
}

/** Writes one value, and keeps the overrides that borrow from it as they were. */
export function writeSlot(
  slot: ValueSlot,
  spelled: Spelled,
  standIn?: Data,
): void {
  const { kind, token, spot } = slot;
  if (kind === 'primer') writeOverride(slot, spelled);
  else if (kind === 'mode') {
    (spot.at('$value').exists ? spot.at('$value') : spot).set(spelled.value);
  } else {
    const overrides = token
      .at('$extensions', PRIMER_OVERRIDES)
      .children.map((child): ValueSlot => ({
        kind: 'primer',
        token,
        spot: child,
      }))
      .map((other) => [other, readSlot(other)] as const);
    writeOwn(token, spelled);
    for (const [override, was] of overrides) writeOverride(override, was);
  }
  const marker = standInOf(slot);
  if (standIn !== undefined) marker?.set(standIn);
  else if (marker) removeWithin(token, marker);
}
