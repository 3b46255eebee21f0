import { scaled } from '../data/decimals';
import type { ColorValue, ListValue, TokenValue } from './token-value';

/** A simple literal as CSS writes it, for use inside a longer string. */
export function valueText(value: TokenValue): string | undefined {
  switch (value.kind) {
    case 'color':
      return colorText(value);
    case 'dimension':
    case 'duration':
      return `${value.value}${value.unit}`;
    case 'cubicBezier':
      return `cubic-bezier(${value.value.join(', ')})`;
    case 'fontFamily':
      return [value.value].flat().join(', ');
    case 'number':
    case 'fontWeight':
    case 'string':
    case 'boolean':
      return String(value.value);
    case 'list':
      return value.isImage && gradientText(value);
    default:
      return undefined;
  }
}

function gradientText({ direction, items }: ListValue): string | undefined {
  const stops = items.map((item) => {
    const { color, position } = item.kind === 'composite' ? item.parts : {};
    const text = color && valueText(color);
    return text && position?.kind === 'number'
      ? `${text} ${scaled(position.value, 100)}%`
      : undefined;
  });
  if (stops.includes(undefined)) return undefined;
  return `linear-gradient(${[direction, ...stops].join(', ')})`;
}

function colorText({ colorSpace, components, alpha }: ColorValue): string {
  const channels = alpha === 1 ? components : [...components, alpha];
  const bytes = channels.map((channel) => Number(channel) * 255);
  const isByte = (byte: number): boolean =>
    byte >= 0 && byte <= 255 && Math.abs(byte - Math.round(byte)) < 0.01;
  if (colorSpace === 'srgb' && bytes.every(isByte)) {
    const digits = bytes.map((byte) => Math.round(byte).toString(16));
    return `#${digits.map((pair) => pair.padStart(2, '0')).join('')}`;
  }

  const hasPercentages = colorSpace === 'hsl' || colorSpace === 'hwb';
  const words = components.map((component, index) =>
    hasPercentages && index > 0 && component !== 'none'
      ? `${component}%`
      : component,
  );
  const body = words.join(' ') + (alpha === 1 ? '' : ` / ${alpha}`);
  return /^(hsl|hwb|(ok)?l(ab|ch))$/.test(colorSpace)
    ? `${colorSpace}(${body})`
    : `color(${colorSpace} ${body})`;
}

/** Any value on one line, for people. */
export function describeValue(value: TokenValue): string {
  switch (value.kind) {
    case 'alias':
      return `{${value.path}}`;
    case 'composed':
      return `${describeValue(value.color)} at ${describeValue(value.opacity)}`;
    case 'composite':
      return Object.entries(value.parts)
        .map(([name, part]) => `${name}: ${describeValue(part)}`)
        .join(', ');
    case 'list':
      return [value.direction ?? [], value.items.map(describeValue)]
        .flat()
        .join('; ');
    case 'raw':
      return value.text;
    default:
      return valueText(value) ?? 'unreadable';
  }
}
