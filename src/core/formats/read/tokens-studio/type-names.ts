import { COMPOSITE_TYPES, SIMPLE_TYPES } from '../../../model/tokens/token-set';
import type { ValueType } from '../../values/composite-parts';

/** How a value is read. For `other`, its form decides. */
type StudioType = ValueType | 'other';

/** The names that no other tool uses. */
const OWN_NAMES = new Map<string, StudioType | undefined>([
  ['sizing', 'dimension'],
  ['spacing', 'dimension'],
  ['borderRadius', 'dimension'],
  ['borderWidth', 'dimension'],
  ['fontSizes', 'dimension'],
  ['paragraphSpacing', 'dimension'],
  ['fontFamilies', 'fontFamily'],
  ['fontWeights', 'fontWeight'],
  ['lineHeights', 'lineHeight'],
  ['boxShadow', 'shadow'],
  ['textCase', 'string'],
  ['textDecoration', 'string'],
  ['composition', undefined],
]);

const NAMES = new Map<string, StudioType | undefined>([
  ...OWN_NAMES,
  ...[
    ...SIMPLE_TYPES,
    ...COMPOSITE_TYPES,
    ...(['opacity', 'lineHeight', 'letterSpacing', 'other'] as const),
  ].map((name) => [name, name] as const),
  ['fontSize', 'dimension'],
  ['paragraphIndent', 'dimension'],
  ['size', 'dimension'],
  ['space', 'dimension'],
  ['text', 'string'],
  ['content', 'string'],
  ['time', 'duration'],
]);

const BY_LOWER_CASE = new Map(
  Array.from(NAMES, ([name, type]) => [name.toLowerCase(), type]),
);

export function isOwnTypeName(name: string): boolean {
  return OWN_NAMES.has(name);
}

/** Undefined for a type that means nothing in Figma, such as `asset`. */
export function studioType(name = 'other'): StudioType | undefined {
  return BY_LOWER_CASE.get(name.trim().toLowerCase());
}
