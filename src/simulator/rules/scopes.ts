import type { VariableScope } from '@figma/plugin-typings/plugin-api-standalone';
import { z } from 'zod';
import type { Behaviour } from '../behaviour';
import { checkArgument } from './arguments';

/** The types that take each scope, in the order that scopes are read back. */
const TYPES_BY_SCOPE: Record<VariableScope, string[]> = {
  ALL_SCOPES: ['COLOR', 'FLOAT', 'STRING', 'BOOLEAN'],
  TEXT_CONTENT: ['FLOAT', 'STRING'],
  CORNER_RADIUS: ['FLOAT'],
  WIDTH_HEIGHT: ['FLOAT'],
  GAP: ['FLOAT'],
  ALL_FILLS: ['COLOR'],
  FRAME_FILL: ['COLOR'],
  SHAPE_FILL: ['COLOR'],
  TEXT_FILL: ['COLOR'],
  STROKE_COLOR: ['COLOR'],
  STROKE_FLOAT: ['FLOAT'],
  EFFECT_FLOAT: ['FLOAT'],
  EFFECT_COLOR: ['COLOR'],
  OPACITY: ['FLOAT'],
  COLOR_OPACITY: ['FLOAT'],
  FONT_FAMILY: ['STRING'],
  FONT_STYLE: ['STRING'],
  FONT_WEIGHT: ['FLOAT'],
  FONT_SIZE: ['FLOAT'],
  LINE_HEIGHT: ['FLOAT'],
  LETTER_SPACING: ['FLOAT'],
  PARAGRAPH_SPACING: ['FLOAT'],
  PARAGRAPH_INDENT: ['FLOAT'],
};

const SCOPES = Object.keys(TYPES_BY_SCOPE) as VariableScope[];
const scopesSchema = z.array(z.enum(SCOPES));

export function storeScopes(
  behaviour: Behaviour,
  type: string,
  input: unknown,
): VariableScope[] {
  const scopes = checkArgument('scopes', scopesSchema, input);
  const takesScopes =
    type === 'BOOLEAN'
      ? behaviour.booleanScopes
      : TYPES_BY_SCOPE.ALL_SCOPES.includes(type);
  if (!takesScopes) throw new Error('Cannot set scopes on this variable type');
  if (scopes.some((scope) => !TYPES_BY_SCOPE[scope].includes(type))) {
    throw new Error('Invalid scope for this variable type');
  }
  const chosen = new Set(scopes);
  if (chosen.size < scopes.length) throw new Error('Duplicate scopes');
  if (chosen.has('ALL_SCOPES') && chosen.size > 1) {
    throw new Error('If ALL_SCOPES is set, other scopes cannot be set');
  }
  if (chosen.has('ALL_FILLS') && scopes.some((s) => s.endsWith('_FILL'))) {
    throw new Error('If ALL_FILLS is set, other fill scopes cannot be set');
  }
  return SCOPES.filter((scope) => chosen.has(scope));
}
