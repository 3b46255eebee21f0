import { LIMITS } from '../../../model/data/limits';
import type { Place } from '../../../model/findings/finding';

interface Kept {
  /** The variable or entry that the value was read from, unchanged. */
  via?: SassValue;
  /** Names the variable or entry that holds it, alike in every sheet that loads that one. */
  id?: string;
}

export interface SassNumber extends Kept {
  kind: 'number';
  value: number;
  /** The power of each unit. */
  units: ReadonlyMap<string, number>;
  /** `12px/30px` is a quotient in a sum, and stays as written in a list. */
  slash?: string;
}

export type Triple = [number, number, number];

export interface SassColor extends Kept {
  kind: 'color';
  /** From 0 to 255, not rounded. */
  rgb: Triple;
  /** Where it was made from these, since a grey has a hue only then. */
  hsl?: Triple;
  alpha: number;
  /** As it is written, which is its name where it is a key. */
  text?: string;
}

export interface SassString extends Kept {
  kind: 'string';
  text: string;
  isQuoted?: boolean;
  isCalculation?: boolean;
}

export interface SassList extends Kept {
  kind: 'list';
  items: SassValue[];
  separator: ' ' | ', ' | ' / ';
}

export interface Entry {
  key: SassValue;
  value: SassValue;
  place: Place;
}

export interface SassMap extends Kept {
  kind: 'map';
  /** By `keyOf` each key. */
  entries: Map<string, Entry>;
}

export interface SassUnknown extends Kept {
  kind: 'unknown';
  reason: string;
  place: Place;
}

export type SassValue =
  | SassNumber
  | SassColor
  | SassString
  | SassList
  | SassMap
  | SassUnknown
  | (Kept & { kind: 'bool'; value: boolean })
  | (Kept & { kind: 'null' });

export const NULL: SassValue = { kind: 'null' };

/** Abandons one value, which is then unknown. With no place, the cause is in that value itself. */
export class NotKnown extends Error {
  constructor(
    reason: string,
    readonly place?: Place,
  ) {
    super(reason);
  }
}

export function orUnknown(place: Place, work: () => SassValue): SassValue {
  try {
    return work();
  } catch (error) {
    if (!(error instanceof NotKnown)) throw error;
    return {
      kind: 'unknown',
      reason: error.message,
      place: error.place ?? place,
    };
  }
}

export function known(
  value: SassValue = NULL,
): Exclude<SassValue, SassUnknown> {
  if (value.kind === 'unknown') throw new NotKnown(value.reason, value.place);
  return value;
}

export function expect<Kind extends SassValue['kind']>(
  kind: Kind,
  given: SassValue | undefined,
): Extract<SassValue, { kind: Kind }> {
  const value = known(given);
  if (value.kind === kind) return value as Extract<SassValue, { kind: Kind }>;
  throw new NotKnown(`a ${value.kind} stands where Sass needs a ${kind}`);
}

export function number(value: number, unit = ''): SassNumber {
  return { kind: 'number', value, units: new Map(unit ? [[unit, 1]] : []) };
}

export function string(text: string, isQuoted = false): SassString {
  if (text.length > LIMITS.valueLength)
    throw new NotKnown('the text is too long');
  return { kind: 'string', text, isQuoted };
}

export function bool(value: boolean): SassValue {
  return { kind: 'bool', value };
}

export function list(
  items: SassValue[],
  separator: SassList['separator'],
): SassList {
  return { kind: 'list', items, separator };
}

export function readOf(value: SassValue): SassValue {
  return { ...value, via: value, id: undefined };
}

export function isTrue(given: SassValue | undefined): boolean {
  const value = known(given);
  return value.kind === 'bool' ? value.value : value.kind !== 'null';
}

export function itemsOf(given: SassValue | undefined): SassValue[] {
  const value = known(given);
  if (value.kind === 'list') return value.items;
  if (value.kind !== 'map') return [value];
  return Array.from(value.entries.values(), ({ key, value: item }) =>
    list([key, readOf(item)], ' '),
  );
}

/** Sass keeps ten decimal places. */
export function rounded(value: number): number {
  return Number(value.toFixed(10)) + 0;
}

export function unitOf({ units }: SassNumber): string {
  const [[unit, power] = ['', 1], other] = units;
  if (other || power !== 1)
    throw new NotKnown('its units multiply to none that CSS has');
  return unit;
}

function colorText({ rgb, alpha }: SassColor): string {
  const channels = rgb.map(rounded);
  if (alpha < 1 || !channels.every(Number.isInteger))
    return `rgba(${[...channels, rounded(alpha)].join(', ')})`;
  return `#${channels.map((each) => each.toString(16).padStart(2, '0')).join('')}`;
}

/** As it would be in CSS. In `#{}`, a text loses its quotes. */
export function cssText(given: SassValue, keepsQuotes = true): string {
  const value = known(given);
  switch (value.kind) {
    case 'number':
      if (!isFinite(value.value)) throw new NotKnown('it comes to no number');
      return value.slash ?? `${rounded(value.value)}${unitOf(value)}`;
    case 'color':
      return value.text ?? colorText(value);
    case 'string':
      return value.isQuoted && keepsQuotes
        ? JSON.stringify(value.text)
        : value.text;
    case 'list': {
      const items = value.items.filter(({ kind }) => kind !== 'null');
      const texts = items.map((item) => cssText(item, keepsQuotes));
      return string(texts.join(value.separator)).text;
    }
    case 'bool':
      return String(value.value);
    case 'null':
      return '';
    case 'map':
      throw new NotKnown('a map is used as a value');
  }
}

/** The same for values that Sass takes for equal. */
export function keyOf(given: SassValue | undefined): string {
  const value = known(given);
  if (value.kind === 'color') return `color ${colorText(value)}`;
  if (value.kind === 'number')
    return `number ${rounded(value.value)} ${[...value.units].join()}`;
  if (value.kind !== 'list' && value.kind !== 'map')
    return `${value.kind} ${cssText(value, false)}`;
  return string(`(${itemsOf(value).map(keyOf).join()})`).text;
}
