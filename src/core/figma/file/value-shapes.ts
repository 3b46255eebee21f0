import { isStyleType } from './style-value';
import {
  isAlias,
  isComposed,
  isEasing,
  isRgba,
  isStyle,
  VARIABLE_TYPES,
} from './variable-value';

function isColor(value: unknown): boolean {
  if (isComposed(value)) {
    return fitsType(value.color, 'COLOR') && fitsType(value.opacity, 'FLOAT');
  }
  return (
    isRgba(value) &&
    [value.r, value.g, value.b, value.a ?? 1].every((n) => n >= 0 && n <= 1)
  );
}

/** Whether a value read from a file has a shape that we know for the type. */
export function fitsType(value: unknown, type: string): boolean {
  if (isStyle(value)) return isStyleType(type);
  if (!(VARIABLE_TYPES as readonly string[]).includes(type)) return false;
  if (isAlias(value)) return typeof value.id === 'string';
  switch (type) {
    case 'COLOR':
      return isColor(value);
    case 'STRING':
      return typeof value === 'string';
    case 'BOOLEAN':
      return typeof value === 'boolean';
    case 'EASING':
      return isEasing(value);
    default:
      return Number.isFinite(value);
  }
}
