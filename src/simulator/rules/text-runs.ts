import { type Fields } from '../file/layer-records';
import { resolveValue, type Place } from '../file/resolve-variable';
import { TEXT_BINDINGS, TYPOGRAPHY } from './fields';
import { omit, pick } from '../file/pick-keys';

/** What may differ from one range of a text to the next. */
export const RANGE_FIELDS = [
  'fills',
  'fillStyleId',
  'textStyleId',
  ...TYPOGRAPHY,
];

export interface Run {
  start: number;
  end: number;
  characters: string;
  fields: Fields;
}

export function isRangeField(field: string): boolean {
  return RANGE_FIELDS.includes(field) || TEXT_BINDINGS.includes(field);
}

/** The stretches of a text that are styled alike. There is at least one. */
export function runsOf(place: Place, text: Fields): Run[] {
  const parts = text.segments ?? [text];
  const stored = parts.map(({ characters = '' }) => String(characters));
  const bound = resolveValue(place, text.boundVariables?.characters);
  // New characters take the look of the first one.
  const isReplaced = typeof bound === 'string' && bound !== stored.join('');
  let end = 0;
  return (isReplaced ? [bound] : stored).map((characters, index) => ({
    start: end,
    end: (end += characters.length),
    characters,
    fields: parts[index] ?? text,
  }));
}

/** The runs that a range touches, cut to it. */
export function runsIn(runs: Run[], from: number, to: number): Run[] {
  return runs.flatMap((run) => {
    const start = Math.max(run.start, from);
    const end = Math.min(run.end, to);
    if (start >= end) return [];
    const characters = run.characters.slice(start - run.start, end - run.start);
    return { start, end, characters, fields: run.fields };
  });
}

export function checkRange(runs: Run[], start: number, end: number): void {
  if (!Number.isInteger(start) || !Number.isInteger(end) || start < 0) {
    throw new Error('Expected "start" and "end" to be whole numbers from 0');
  }
  if (end <= start) {
    throw new Error("Empty range selected. 'end' must be greater than 'start'");
  }
  if (end > (runs.at(-1)?.end ?? 0)) {
    throw new Error('Range outside of available characters');
  }
}

/** The part of a text's fields that a segment holds. */
export function rangeFieldsOf(fields: Fields): Fields {
  return {
    ...pick(fields, RANGE_FIELDS),
    boundVariables: pick(fields.boundVariables ?? {}, TEXT_BINDINGS),
  };
}

/** The text with these segments in place of its characters and their looks. */
export function withSegments(text: Fields, segments: Fields[]): Fields {
  const rest = omit(text, [...RANGE_FIELDS, 'characters', 'segments']);
  const boundVariables = omit(text.boundVariables ?? {}, TEXT_BINDINGS);
  const [first, second] = segments;
  if (second) return { ...rest, boundVariables, segments };
  return {
    ...rest,
    ...first,
    boundVariables: { ...boundVariables, ...first?.boundVariables },
  };
}

export function changeRange(
  place: Place,
  text: Fields,
  [start, end]: [number, number],
  change: (fields: Fields) => Fields,
): Fields {
  const runs = runsOf(place, text);
  checkRange(runs, start, end);
  const cut = (from: number, to: number): Fields[] =>
    runsIn(runs, from, to).map(({ characters, fields }) => ({
      characters,
      ...rangeFieldsOf(fields),
    }));
  return withSegments(text, [
    ...cut(0, start),
    ...cut(start, end).map(change),
    ...cut(end, Infinity),
  ]);
}
