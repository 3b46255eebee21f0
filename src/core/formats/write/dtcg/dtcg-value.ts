import { hexOf } from '../../../figma/file/show-value';
import type { Modes, TokenResolver } from '../../../model/tokens/resolve-token';
import type { Definition, Token } from '../../../model/tokens/token-set';
import {
  aliasesIn,
  type ColorValue,
  type TokenValue,
} from '../../../model/tokens/token-value';
import type { Json } from '../../output/json-text';
import { wholeTypography } from './whole-typography';

function colorJson({ colorSpace, components, alpha }: ColorValue): Json {
  const [r = 0, g = 0, b = 0] = components.map((part) => Number(part) || 0);
  return {
    colorSpace,
    components,
    alpha: alpha === 1 ? undefined : alpha,
    hex: colorSpace === 'srgb' ? hexOf({ r, g, b, a: 1 }) : undefined,
  };
}

/** A value as DTCG 2025.10 spells it. `flatten` gives the result of what DTCG cannot spell. */
export function valueJson(
  value: TokenValue,
  flatten: (value: TokenValue) => TokenValue | undefined = () => undefined,
): Json {
  switch (value.kind) {
    case 'alias': {
      if (!value.unit) return `{${value.path}}`;
      // DTCG lets no length refer to a number. `pixels` is for our own markers.
      const length = flatten(value);
      return length ? valueJson(length) : { pixels: `{${value.path}}` };
    }
    case 'color':
      return colorJson(value);
    case 'composed':
      return valueJson(flatten(value) ?? value.color);
    case 'dimension':
    case 'duration':
      return { value: value.value, unit: value.unit };
    case 'composite':
      return new Map(
        Object.entries(value.parts).map(([name, part]) => [
          name,
          valueJson(part, flatten),
        ]),
      );
    case 'list':
      return value.items.map((item) => valueJson(item, flatten));
    case 'raw':
      return value.text;
    case 'unreadable':
      return null;
    default:
      return value.value;
  }
}

function hasComposedPart(value: TokenValue): boolean {
  if (value.kind === 'list') return value.items.some(hasComposedPart);
  return value.kind === 'composite' && value.parts.color?.kind === 'composed';
}

/** A composite with `alpha` beside each composed colour, which our reader takes and DTCG lacks. */
function withAlphas(value: TokenValue): TokenValue {
  if (value.kind === 'list')
    return { ...value, items: value.items.map(withAlphas) };
  if (value.kind !== 'composite' || value.parts.color?.kind !== 'composed')
    return value;
  const { color, opacity: alpha } = value.parts.color;
  return { ...value, parts: { ...value.parts, color, alpha } };
}

export interface WrittenValue {
  value: Json;
  /** What the value stands in for, where 2025.10 cannot say the thing itself. */
  standsFor?: Record<string, Json>;
}

export interface ValueScope {
  resolver: TokenResolver;
  modes: Modes;
  remBase: number;
  hasToken(path: string): boolean;
  /** The token is written as a string, since its values are raw. */
  isRaw: boolean;
}

function stringValue(
  text: string,
  expression: string | undefined,
  scope: ValueScope,
): WrittenValue {
  const embedded = [...(expression ?? '').matchAll(/\{([^{}]+)\}/g)];
  if (
    embedded.length > 0 &&
    embedded.every(([, path = '']) => scope.hasToken(path))
  ) {
    return { value: expression };
  }
  // Every tool would take braces for a reference.
  const value = text.replace(/\{/g, '(').replace(/\}/g, ')');
  return value === text ? { value } : { value, standsFor: { text } };
}

export function writtenValue(
  token: Token,
  definition: Definition,
  scope: ValueScope,
): WrittenValue {
  const { value, expression } = definition;
  if (scope.isRaw) {
    const type = token.type === 'unknown' ? undefined : token.type;
    if (value.kind !== 'raw')
      return { value: valueJson(value), standsFor: { type } };
    const { text } = value;
    const written = stringValue(text, text, scope).value;
    return { value: written, standsFor: { raw: text, type } };
  }
  if (value.kind === 'string' && token.type === 'string') {
    return stringValue(value.value, expression, scope);
  }
  if (value.kind === 'boolean') return { value: Number(value.value) };

  const resolve = (other: TokenValue): TokenValue | undefined =>
    scope.resolver.resolve(other, scope.modes);
  const json = valueJson(value, resolve);
  const whole =
    token.type === 'typography' &&
    wholeTypography(value, resolve, scope.remBase);
  if (whole)
    return {
      value: valueJson(whole, resolve),
      standsFor: { composite: valueJson(value) },
    };
  if (value.kind === 'composed') {
    const standsFor = {
      color: valueJson(value.color),
      opacity: valueJson(value.opacity),
    };
    return { value: json, standsFor };
  }
  if (hasComposedPart(value) || aliasesIn(value).some(({ unit }) => unit))
    return {
      value: json,
      standsFor: { composite: valueJson(withAlphas(value)) },
    };
  if (value.kind === 'dimension' && ['dp', 'sp'].includes(value.unit)) {
    return {
      value: valueJson({ ...value, unit: 'px' }),
      standsFor: { unit: value.unit },
    };
  }
  if (value.kind === 'cubicBezier' && value.easing) {
    return { value: json, standsFor: { easing: value.easing } };
  }
  return {
    value: json,
    standsFor: expression === undefined ? undefined : { expression },
  };
}
