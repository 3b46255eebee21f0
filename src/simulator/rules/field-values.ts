import type {
  Effect,
  FontName,
  Paint,
  VariableAlias,
} from '@figma/plugin-typings/plugin-api-standalone';
import { aliasesIn } from '../file/aliases';
import type { Fields } from '../file/layer-records';
import { resolveValue, type Place } from '../file/resolve-variable';
import { resolveItem } from './effects';
import { FIELDS, isAmong, SIDES, TEXT_BINDINGS } from './fields';
import { nearestFace, weightOf } from './font-weights';
import { resolvePaint } from './paints';
import { withStyle } from './style-links';

const LISTS = ['fills', 'strokes', 'paints', 'effects', 'layoutGrids'];

/** One field of a layer, text range or style, with its variables resolved. */
export function fieldValue(place: Place, own: Fields, field: string): unknown {
  const fields = withStyle(place.file, own, field);
  const stored = fields[field] ?? FIELDS[field]?.[1];
  switch (field) {
    case 'fills':
    case 'strokes':
    case 'paints':
      return (stored as Paint[]).map((paint) => resolvePaint(place, paint));
    case 'effects':
    case 'layoutGrids':
      return (stored as Effect[]).map((item) => resolveItem(place, item));
    case 'fontName':
      return fontOf(place, own);
    case 'fontWeight':
      return weightOf(fontOf(place, own));
  }
  const bound = fields.boundVariables;
  const shorthand = isAmong(SIDES, field) ? bound?.strokeWeight : undefined;
  const value = resolveValue(place, bound?.[field] ?? shorthand);
  if (value === undefined) {
    return typeof stored === 'object' ? structuredClone(stored) : stored;
  }
  if (field === 'lineHeight' || field === 'letterSpacing') {
    return { value, unit: 'PIXELS' };
  }
  // A variable gives opacity in percent.
  if (field !== 'opacity') return value;
  return Math.fround(Math.min(Math.max(Number(value) / 100, 0), 1));
}

export function fontOf(place: Place, own: Fields): FontName {
  const fields = withStyle(place.file, own, 'fontName');
  const stored = (fields.fontName ?? FIELDS.fontName?.[1]) as FontName;
  const bound = (field: string): unknown =>
    resolveValue(place, fields.boundVariables?.[field]);
  const font = {
    family: String(bound('fontFamily') ?? stored.family),
    style: String(bound('fontStyle') ?? stored.style),
  };
  const weight = bound('fontWeight');
  if (typeof weight !== 'number') return font;
  return nearestFace(place.file.canvas.fonts, font, weight);
}

/** The bindings of single fields, those of a text style included. */
export function fieldBindings(
  { file }: Place,
  fields: Fields,
): Record<string, VariableAlias> {
  const { boundVariables = {} } = withStyle(file, fields, 'fontName');
  return Object.fromEntries(
    Object.entries(boundVariables).map(([field, alias]) => [
      field,
      { ...alias },
    ]),
  );
}

/** `boundVariables`, whose lists lose the position and field of each alias. */
export function bindingSummary(
  place: Place,
  parts: readonly Fields[],
  textAsLists = true,
): Record<string, VariableAlias | VariableAlias[]> {
  const summary: Record<string, VariableAlias | VariableAlias[]> = {};
  const lists: Record<string, VariableAlias[]> = {};
  for (const part of parts) {
    for (const [field, alias] of Object.entries(fieldBindings(place, part))) {
      if (textAsLists && TEXT_BINDINGS.includes(field)) {
        (lists[field] ??= []).push(alias);
      } else {
        summary[field] = alias;
      }
    }
    for (const field of LISTS) {
      const items = withStyle(place.file, part, field)[field];
      for (const alias of aliasesIn(items)) {
        (lists[field] ??= []).push({ ...alias });
      }
    }
  }
  return { ...summary, ...lists };
}
