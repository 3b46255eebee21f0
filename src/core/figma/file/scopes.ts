import type { StyleType } from './style-value';
import type { VariableType } from './variable-value';

const FILL_SCOPES = ['FRAME_FILL', 'SHAPE_FILL', 'TEXT_FILL'];

const ACCEPTED: Record<VariableType | StyleType, readonly string[]> = {
  COLOR: [
    'ALL_SCOPES',
    'ALL_FILLS',
    ...FILL_SCOPES,
    'STROKE_COLOR',
    'EFFECT_COLOR',
  ],
  FLOAT: [
    'ALL_SCOPES',
    'TEXT_CONTENT',
    'CORNER_RADIUS',
    'WIDTH_HEIGHT',
    'GAP',
    'STROKE_FLOAT',
    'EFFECT_FLOAT',
    'OPACITY',
    'COLOR_OPACITY',
    'FONT_WEIGHT',
    'FONT_SIZE',
    'LINE_HEIGHT',
    'LETTER_SPACING',
    'PARAGRAPH_SPACING',
    'PARAGRAPH_INDENT',
  ],
  STRING: ['ALL_SCOPES', 'TEXT_CONTENT', 'FONT_FAMILY', 'FONT_STYLE'],
  // Sources disagree on whether a boolean takes scopes, so none is ever set.
  BOOLEAN: [],
  TIMING: [],
  EASING: [],
  TEXT_STYLE: [],
  EFFECT_STYLE: [],
  PAINT_STYLE: [],
};

export const DEFAULT_SCOPES: readonly string[] = ['ALL_SCOPES'];

export function takesScopes(type: VariableType | StyleType): boolean {
  return ACCEPTED[type].length > 0;
}

/** The part of some scopes that Figma accepts; undefined when none can be set. */
export function acceptedScopes(
  type: VariableType | StyleType,
  scopes: readonly string[],
): string[] | undefined {
  if (!takesScopes(type)) return undefined;
  const known = ACCEPTED[type].filter((scope) => scopes.includes(scope));
  if (known.length === 0 && scopes.length > 0) return undefined;
  if (known.includes('ALL_SCOPES')) return ['ALL_SCOPES'];
  if (!known.includes('ALL_FILLS')) return known;
  return known.filter((scope) => !FILL_SCOPES.includes(scope));
}

export function refusedScopes(
  type: VariableType | StyleType,
  scopes: readonly string[],
): string[] {
  return scopes.filter(
    (scope) => scope !== 'ALL_SCOPES' && !ACCEPTED[type].includes(scope),
  );
}

/** Figma gives scopes back in its own order. */
export function sameScopes(
  a: readonly string[] = [],
  b: readonly string[] = [],
): boolean {
  return a.length === b.length && a.every((scope) => b.includes(scope));
}
