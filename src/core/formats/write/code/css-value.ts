import { withoutNoise } from '../../../model/data/decimals';
import { familiesOf } from '../../../model/tokens/font-stack';
import { FONT_WEIGHTS } from '../../../model/tokens/font-weights';
import type { TokenType } from '../../../model/tokens/token-set';
import type {
  ComposedColorValue,
  ListValue,
  TokenValue,
} from '../../../model/tokens/token-value';
import { valueText } from '../../../model/tokens/value-text';
import { cssString, isPlainCss, rawCss } from './css-syntax';
import { replaceReferences } from '../../../model/tokens/raw-text';

/** Where Sass, or a writer that knows an alias's target, spells a value otherwise. */
export interface Dialect {
  plain?(text: string): string;
  /** The text still has its references as `{path}`. */
  raw?(text: string): string;
  slash?(before: string, after: string): string;
  composed?(value: ComposedColorValue, color: string, opacity: string): string;
}

const FAMILY_KEYWORD =
  /^((sans-)?serif|monospace|cursive|fantasy|math|emoji|system-ui|ui-[a-z-]+|-apple-system|BlinkMacSystemFont)$/;

function fontStack(families: string | string[]): string | undefined {
  const names = familiesOf(families).map((name) =>
    FAMILY_KEYWORD.test(name) ? name : cssString(name),
  );
  return names.join(', ') || undefined;
}

/** A fraction, or the text of a reference to one, as a percentage. */
export function percentage(fraction: string): string {
  const number = Number(fraction);
  return Number.isNaN(number)
    ? `calc(${fraction} * 100%)`
    : `${withoutNoise(number * 100)}%`;
}

export function colorMix(color: string, share: string): string {
  return `color-mix(in srgb, ${color} ${share}, transparent)`;
}

function joined(
  words: readonly (string | undefined)[],
  separator = ' ',
): string | undefined {
  if (words.includes(undefined)) return undefined;
  return words.filter((word) => word !== '').join(separator) || undefined;
}

function shorthand(
  parts: Record<string, TokenValue>,
  type: TokenType,
  text: (value: TokenValue, type: TokenType) => string | undefined,
  dialect: Dialect,
): string | undefined {
  const part = (
    key: string,
    absent?: string,
    partType: TokenType = 'unknown',
  ): string | undefined => {
    const value = parts[key];
    return value ? text(value, partType) : absent;
  };
  switch (type) {
    case 'strokeStyle':
      // CSS cannot set the length of a border's dashes.
      return 'dashed';
    case 'border':
      return joined([
        part('width', ''),
        part('style', 'solid', 'strokeStyle'),
        part('color', ''),
      ]);
    case 'transition':
      return joined([
        part('duration', '0s'),
        part('timingFunction', ''),
        part('delay', ''),
      ]);
    case 'shadow': {
      if (parts.inset?.kind === 'alias') return undefined;
      return joined([
        part('inset') === 'true' ? 'inset' : '',
        ...['offsetX', 'offsetY', 'blur', 'spread'].map((length) =>
          part(length, '0'),
        ),
        part('color', ''),
      ]);
    }
    case 'gradient': {
      const position = part('position', '');
      return joined([part('color'), position && percentage(position)]);
    }
    case 'typography': {
      const [size, height] = [part('fontSize'), part('lineHeight', '')];
      const sizes =
        size && height
          ? (dialect.slash?.(size, height) ?? `${size}/${height}`)
          : size;
      const caps = part('textCase') === 'small-caps' ? 'small-caps' : '';
      return joined([
        part('fontStyle', ''),
        caps,
        part('fontWeight', ''),
        sizes,
        part('fontFamily'),
      ]);
    }
    default:
      return undefined;
  }
}

function listText(
  { items, direction, isImage }: ListValue,
  text: (value: TokenValue) => string | undefined,
): string | undefined {
  const list = joined(
    items.map((item) => text(item)),
    ', ',
  );
  return list && isImage ? `linear-gradient(${direction}, ${list})` : list;
}

/**
 * A value as CSS, or undefined if it has no such form. `refer` spells an alias.
 * A gradient that was given as a list of stops is only those.
 */
export function cssValue(
  value: TokenValue,
  type: TokenType,
  refer: (path: string) => string,
  dialect: Dialect = {},
): string | undefined {
  const text = (inner: TokenValue, innerType = type): string | undefined =>
    cssValue(inner, innerType, refer, dialect);
  switch (value.kind) {
    case 'alias':
      return value.unit
        ? `calc(${refer(value.path)} * 1${value.unit})`
        : refer(value.path);
    case 'composed': {
      const [color, opacity] = [text(value.color), text(value.opacity)];
      if (color === undefined || opacity === undefined) return undefined;
      return (
        dialect.composed?.(value, color, opacity) ??
        colorMix(color, percentage(opacity))
      );
    }
    case 'composite':
      return shorthand(value.parts, type, text, dialect);
    case 'list':
      if (type === 'shadow' && value.items.length === 0) return 'none';
      return listText(value, text);
    case 'fontFamily':
      return fontStack(value.value);
    case 'fontWeight':
      return String(FONT_WEIGHTS.get(String(value.value)) ?? value.value);
    case 'string':
      if (!isPlainCss(value.value)) return cssString(value.value);
      return dialect.plain?.(value.value) ?? value.value;
    case 'raw': {
      const css = rawCss(value.text);
      if (css === undefined) return undefined;
      return dialect.raw?.(css) ?? replaceReferences(css, refer);
    }
    case 'dimension':
      return /^([a-z]*|%)$/.test(value.unit) ? valueText(value) : undefined;
    default:
      return valueText(value);
  }
}
