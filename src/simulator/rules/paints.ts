import type {
  Paint,
  RGBA,
  SolidPaint,
  VariableAlias,
} from '@figma/plugin-typings/plugin-api-standalone';
import { z } from 'zod';
import { isColor, resolveValue, type Place } from '../file/resolve-variable';
import type { SimulatedFile } from '../file/simulated-file';
import { unverified } from './arguments';
import {
  aliasSchema,
  channelSchema as channel,
  numberSchema as number,
} from './values';

const WHITE: RGBA = { r: 1, g: 1, b: 1, a: 1 };

const rgb = { r: channel, g: channel, b: channel };
export const rgbaSchema = z.strictObject({ ...rgb, a: channel });

const boundVariables = z
  .strictObject({ color: aliasSchema.optional() })
  .default({});
const shared = {
  visible: z.boolean().default(true),
  opacity: channel.default(1),
  blendMode: z.string().default('NORMAL'),
};
const row = z.tuple([number, number, number]);

export const paintSchema = z.discriminatedUnion('type', [
  z.strictObject({
    type: z.literal('SOLID'),
    ...shared,
    color: z.strictObject(rgb),
    boundVariables,
  }),
  z.strictObject({
    type: z.enum([
      'GRADIENT_LINEAR',
      'GRADIENT_RADIAL',
      'GRADIENT_ANGULAR',
      'GRADIENT_DIAMOND',
    ]),
    ...shared,
    gradientTransform: z.tuple([row, row]),
    gradientStops: z.array(
      z.strictObject({ position: channel, color: rgbaSchema, boundVariables }),
    ),
  }),
  // Only carried along: nothing in them can be bound.
  z.looseObject({ type: z.enum(['IMAGE', 'VIDEO', 'PATTERN']), ...shared }),
]);

/** Figma checks the alias of a solid paint, but not that of a gradient stop. */
export function checkPaintAliases(file: SimulatedFile, paints: Paint[]): void {
  for (const paint of paints) {
    const alias = paint.type === 'SOLID' && paint.boundVariables?.color;
    if (!alias) continue;
    const variable = file.variables.get(alias.id);
    if (!variable) throw unverified(`a paint bound to the unknown ${alias.id}`);
    if (variable.resolvedType !== 'COLOR') {
      throw new Error('can only bind color variables to color');
    }
  }
}

/** A copy with the colours that its variables have in that place. */
export function resolvePaint(place: Place, stored: Paint): Paint {
  const paint = structuredClone(stored);
  if (paint.type === 'SOLID') {
    const value = resolveValue(place, paint.boundVariables?.color);
    if (!isColor(value)) return paint;
    const { r, g, b, a } = value;
    return { ...paint, color: { r, g, b }, opacity: a };
  }
  if (!('gradientStops' in paint)) return paint;
  const gradientStops = paint.gradientStops.map((stop) => {
    if (!stop.boundVariables?.color) return stop;
    const value = resolveValue(place, stop.boundVariables.color);
    return { ...stop, color: { ...(isColor(value) ? value : WHITE) } };
  });
  return { ...paint, gradientStops };
}

export function bindPaint(
  file: SimulatedFile,
  paint: Paint,
  alias: VariableAlias | null,
): SolidPaint {
  if (paint.type !== 'SOLID') {
    throw new Error('can only bind variables to solid paints');
  }
  const bound = { ...paint, boundVariables: alias ? { color: alias } : {} };
  checkPaintAliases(file, [bound]);
  return resolvePaint({ file }, bound) as SolidPaint;
}
