import type {
  Effect,
  Paint,
  VariableAlias,
} from '@figma/plugin-typings/plugin-api-standalone';
import { FONT_FIELDS } from '../file/canvas';
import { type Fields } from '../file/layer-records';
import type { Place } from '../file/resolve-variable';
import type { SimulatedFile } from '../file/simulated-file';
import { checkArgument, invalidArgument, notModelled } from './arguments';
import { checkItemAliases, clampBlur } from './effects';
import { fieldValue } from './field-values';
import { BINDING_TYPES, FIELDS, isAmong, SIDES } from './fields';
import { checkPaintAliases } from './paints';
import { detachStyle } from './style-links';
import { omit } from '../file/pick-keys';

/** Checks a field's value, and gives it as Figma keeps it. */
export function storeField(field: string, input: unknown): unknown {
  const schema = FIELDS[field]?.[0];
  if (!schema) throw notModelled(field);
  return checkArgument(field, schema, input);
}

export function checkAliases(
  file: SimulatedFile,
  field: string,
  value: unknown,
): void {
  if (['fills', 'strokes', 'paints'].includes(field)) {
    checkPaintAliases(file, value as Paint[]);
  } else if (field === 'effects' || field === 'layoutGrids') {
    checkItemAliases(file, value as Effect[]);
  }
}

/** A plain value takes the place of the field's variable and of its style. */
export function assignField(
  file: SimulatedFile,
  before: Fields,
  field: string,
  value: unknown,
): Fields {
  const fields = detachStyle(file, before, field);
  const replaced = field === 'fontName' ? FONT_FIELDS : [field];
  const unbound = isAmong(SIDES, field) ? [field, 'strokeWeight'] : replaced;
  const boundVariables = omit(fields.boundVariables ?? {}, unbound);
  const kept = field === 'effects' ? (value as Effect[]).map(clampBlur) : value;
  return { ...fields, [field]: kept, boundVariables };
}

export function checkBinding(
  file: SimulatedFile,
  field: string,
  alias: VariableAlias | null,
): void {
  if (field === 'fills' || field === 'strokes') {
    throw new Error(
      'fills and strokes variable bindings must be set on paints directly',
    );
  }
  const wanted = BINDING_TYPES.get(field);
  if (!wanted) {
    throw invalidArgument('field', `Invalid enum value, received '${field}'`);
  }
  const type = alias ? file.variables.get(alias.id)?.resolvedType : wanted;
  if (type !== wanted) {
    throw new Error(
      `variable of resolved type '${type}' cannot be bound to '${field}'`,
    );
  }
}

/** Binds a field, or unbinds it and keeps its last value. */
export function bindField(
  place: Place,
  before: Fields,
  field: string,
  alias: VariableAlias | null,
): Fields {
  if (!alias && !before.boundVariables?.[field]) return before;
  const fields = detachStyle(place.file, before, field);
  // Style and weight both choose the face, so only one of them can be bound.
  const rival = { fontStyle: 'fontWeight', fontWeight: 'fontStyle' }[field];
  const others = omit(fields.boundVariables ?? {}, [field]);
  if (alias) {
    const boundVariables = { ...omit(others, [rival ?? '']), [field]: alias };
    return { ...fields, boundVariables };
  }
  const holder = FONT_FIELDS.includes(field) ? 'fontName' : field;
  const last = fieldValue(place, fields, holder);
  return { ...fields, [holder]: last, boundVariables: others };
}
