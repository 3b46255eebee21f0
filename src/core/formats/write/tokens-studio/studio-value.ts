import { scaled, withoutNoise } from '../../../model/data/decimals';
import { FONT_WEIGHTS } from '../../../model/tokens/font-weights';
import { familiesOf } from '../../../model/tokens/font-stack';
import { TOP_TO_BOTTOM } from '../../../model/tokens/gradient-direction';
import type { TokenType } from '../../../model/tokens/token-set';
import type {
  ColorValue,
  ComposedColorValue,
  CompositeValue,
  ListValue,
  TokenValue,
} from '../../../model/tokens/token-value';
import { valueText } from '../../../model/tokens/value-text';
import type { Json } from '../../output/json-text';

export interface ValueScope {
  /** The value behind aliases, for where Tokens Studio takes no reference. */
  resolve(value: TokenValue): TokenValue | undefined;
  /** Whether a token is an opacity that counts to 1. */
  isFraction(path: string): boolean;
}

const percentage = (share: number): string => `${scaled(share, 100)}%`;

function colorText(color: ColorValue): string {
  const text = valueText(color) ?? '';
  if (color.colorSpace !== 'srgb' || text.startsWith('#')) return text;
  const bytes = color.components.map((part) => (Number(part) || 0) * 255);
  if (bytes.some((byte) => byte < 0 || byte > 255)) return text;
  // A float32 misses its byte by a little, and needs five decimals at most.
  const channels = bytes.map((byte) =>
    Math.abs(byte - Math.round(byte)) < 0.01
      ? Math.round(byte)
      : Number(byte.toFixed(5)),
  );
  return `rgba(${channels.join(', ')}, ${color.alpha})`;
}

/** The amount of an `alpha` modifier or of `rgba()`, which counts to 1. */
export function alphaText(
  value: ComposedColorValue,
  scope: ValueScope,
): string {
  const { opacity } = value;
  if (opacity.kind === 'number') return String(opacity.value);
  if (scope.isFraction(opacity.path)) return `{${opacity.path}}`;
  const color = scope.resolve(value);
  return String(color?.kind === 'color' ? color.alpha : 1);
}

/** A value that is one text in Tokens Studio. */
export function studioText(value: TokenValue, scope: ValueScope): string {
  switch (value.kind) {
    case 'alias':
      return `{${value.path}}`;
    case 'color':
      return colorText(value);
    case 'composed':
      return `rgba(${studioText(value.color, scope)}, ${alphaText(value, scope)})`;
    case 'fontWeight':
      return String(FONT_WEIGHTS.get(String(value.value)) ?? value.value);
    case 'fontFamily':
      return familiesOf(value.value).join(', ');
    case 'string':
      // Braces would be taken for a reference.
      return value.value.replace(/\{/g, '(').replace(/\}/g, ')');
    case 'raw':
      return value.text;
    default:
      return valueText(value) ?? '';
  }
}

/** A bare line height is pixels in Tokens Studio, and it has no `em` for letter spacing. */
export function measureText(
  value: TokenValue,
  purpose: string,
  scope: ValueScope,
): string {
  const isShare =
    (purpose === 'lineHeight' && value.kind === 'number') ||
    (purpose === 'letterSpacing' &&
      value.kind === 'dimension' &&
      value.unit === 'em');
  return isShare ? percentage(value.value) : studioText(value, scope);
}

const FACES = [
  'Thin',
  'Extra Light',
  'Light',
  'Regular',
  'Medium',
  'Semi Bold',
  'Bold',
  'Extra Bold',
  'Black',
];

/** Tokens Studio has the slant in the weight, which is the name of a font's face. */
function faceName(
  weight: TokenValue | undefined,
  slant: string,
  scope: ValueScope,
): string {
  const resolved = weight && scope.resolve(weight);
  const text = resolved ? studioText(resolved, scope) : '400';
  const face = FACES[Number(text) / 100 - 1] ?? text;
  const word = slant === 'italic' ? 'Italic' : 'Oblique';
  return face === 'Regular' ? word : `${face} ${word}`;
}

function typography({ parts }: CompositeValue, scope: ValueScope): Json {
  const { fontStyle, ...rest } = parts;
  const written = new Map(
    Object.entries(rest).map(([name, part]) => [
      name,
      measureText(part, name, scope),
    ]),
  );
  if (fontStyle?.kind === 'string')
    written.set(
      'fontWeight',
      faceName(parts.fontWeight, fontStyle.value, scope),
    );
  return written;
}

function shadow(value: TokenValue, scope: ValueScope): Json {
  if (value.kind === 'list')
    return value.items.map((item) => shadow(item, scope));
  if (value.kind !== 'composite') return studioText(value, scope);
  const { offsetX, offsetY, blur, spread, color, inset } = value.parts;
  const text = (part?: TokenValue): string | undefined =>
    part && studioText(part, scope);
  const isInner = text(inset && scope.resolve(inset)) === 'true';
  return {
    x: text(offsetX),
    y: text(offsetY),
    blur: text(blur),
    spread: text(spread),
    color: text(color),
    type: isInner ? 'innerShadow' : 'dropShadow',
  };
}

function gradient(
  { items, direction = TOP_TO_BOTTOM }: ListValue,
  scope: ValueScope,
): string {
  const stops = items
    .map((item) => (item.kind === 'alias' ? scope.resolve(item) : item))
    .flatMap((item) => (item?.kind === 'list' ? item.items : (item ?? [])))
    .flatMap((stop) => {
      const { color, position } = stop.kind === 'composite' ? stop.parts : {};
      const share = position && scope.resolve(position);
      if (!color || share?.kind !== 'number') return [];
      return `${studioText(color, scope)} ${percentage(withoutNoise(share.value))}`;
    });
  return `linear-gradient(${[direction, ...stops].join(', ')})`;
}

/** A value in the shape that Tokens Studio gives its type. */
export function studioValue(
  type: TokenType,
  value: TokenValue,
  scope: ValueScope,
): Json {
  if (type === 'shadow') return shadow(value, scope);
  if (value.kind === 'number') return value.value;
  if (value.kind === 'list') return gradient(value, scope);
  if (value.kind !== 'composite') return studioText(value, scope);
  if (type === 'typography') return typography(value, scope);
  // Tokens Studio has no dash arrays.
  if (type === 'strokeStyle') return 'dashed';
  return new Map(
    Object.entries(value.parts).map(([name, part]) => [
      name,
      part.kind === 'composite' ? 'dashed' : studioText(part, scope),
    ]),
  );
}
