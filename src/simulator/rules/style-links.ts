import { type Fields, type StyleType } from '../file/layer-records';
import type { SimulatedFile } from '../file/simulated-file';
import { isAmong, TEXT_BINDINGS, TYPOGRAPHY } from './fields';
import { omit, pick } from '../file/pick-keys';

/** The fields that hold a style's id, with the type of style that each takes. */
export const STYLE_LINKS: Record<string, StyleType> = {
  fillStyleId: 'PAINT',
  strokeStyleId: 'PAINT',
  effectStyleId: 'EFFECT',
  textStyleId: 'TEXT',
};

/** The link through which a style can give the field its value. */
export function linkOf(field: string): string | undefined {
  if (field === 'fills') return 'fillStyleId';
  if (field === 'strokes') return 'strokeStyleId';
  if (field === 'effects') return 'effectStyleId';
  const isText = isAmong(TYPOGRAPHY, field) || TEXT_BINDINGS.includes(field);
  return isText ? 'textStyleId' : undefined;
}

/** The fields as they read with the style that governs `field`, if any. */
export function withStyle(
  file: SimulatedFile,
  fields: Fields,
  field: string,
): Fields {
  const link = linkOf(field);
  const style = link && file.canvas.styles.get(String(fields[link]));
  if (!style) return fields;
  const { paints, effects, boundVariables } = style.fields;
  if (style.type !== 'TEXT') return { ...fields, [field]: paints ?? effects };
  return {
    ...omit(fields, TYPOGRAPHY),
    ...pick(style.fields, TYPOGRAPHY),
    boundVariables: {
      ...omit(fields.boundVariables ?? {}, TEXT_BINDINGS),
      ...boundVariables,
    },
  };
}

/** Drops the style that governs `field`, and keeps what it gave. */
export function detachStyle(
  file: SimulatedFile,
  fields: Fields,
  field: string,
): Fields {
  const link = linkOf(field);
  if (!link || !fields[link]) return fields;
  return omit(withStyle(file, fields, field), [link]);
}
