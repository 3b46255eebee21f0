import {
  colorDistance,
  convertColor,
  isColorSpace,
  rgbOf,
} from '../../../model/tokens/color-spaces';
import { parseCssColor } from '../../../formats/values/css-color';
import type { ColorSpace, ColorValue } from '../../../model/tokens/token-value';
import { valueText } from '../../../model/tokens/value-text';
import type { Data } from '../text/syntax';

export const HALF_STEP = 0.5 / 255 + 1e-6;

const rounded = (value: number, digits: number): number =>
  Number(value.toFixed(digits)) + 0;

function fitsSrgb(color: ColorValue): boolean {
  return rgbOf(color).every(
    (channel) => Math.abs(channel - 0.5) <= 0.5 + HALF_STEP,
  );
}

/** The colour in a space, with as few digits as keep it. sRGB may be too small for it. */
function inSpace(color: ColorValue, wanted: ColorSpace): ColorValue {
  const isSrgb = /^(srgb|hsl|hwb)/.test(wanted);
  const colorSpace = isSrgb && !fitsSrgb(color) ? color.colorSpace : wanted;
  const exact = convertColor(color, colorSpace).components;
  const component = (index: number, digits: number): number => {
    const value = Number(exact[index]) || 0;
    return rounded(
      isSrgb && colorSpace === wanted ? Math.max(value, 0) : value,
      digits,
    );
  };
  const alpha = rounded(color.alpha, 4);
  for (let digits = 1; ; digits++) {
    const components: ColorValue['components'] = [
      component(0, digits),
      component(1, digits),
      component(2, digits),
    ];
    const result = { ...color, colorSpace, components, alpha };
    const isExact = colorDistance(result, color) < HALF_STEP / 20;
    if (isExact || digits === 6) return result;
  }
}

function bytesOf(channels: readonly number[]): number[] {
  return channels.map((channel) =>
    Math.round(Math.min(Math.max(channel, 0), 1) * 255),
  );
}

function hexText(color: ColorValue, like: string, withAlpha: boolean): string {
  const channels = [...rgbOf(color), ...(withAlpha ? [color.alpha] : [])];
  const pairs = bytesOf(channels).map((byte) =>
    byte.toString(16).padStart(2, '0'),
  );
  const hex = `#${pairs.join('')}`;
  return /^#.*[A-F]/.test(like) ? hex.toUpperCase() : hex;
}

const hasAlphaDigits = (hex: string): boolean => /^#(.{4}|.{8})$/.test(hex);

function colorText(color: ColorValue, like: string): string {
  const [, name = '', body = ''] = /^\s*([a-z]+)\((.*)\)/i.exec(like) ?? [];
  const model = parseCssColor(like);
  const value = inSpace(color, model?.colorSpace ?? 'srgb');
  const isOpaque = value.alpha === 1;
  if (value.colorSpace === 'srgb' && !name) {
    const keepsDigits = hasAlphaDigits(like) && model?.alpha === 1;
    return hexText(color, like, !isOpaque || keepsDigits);
  }
  if (value.colorSpace !== model?.colorSpace) return valueText(value) ?? like;

  const words = body.trim().split(/[\s,/]+/);
  const space = /^color$/i.test(name) ? `${words.shift()} ` : '';
  const percent = (part: number): string => `${rounded(part * 100, 4)}%`;
  const parts = value.components.map((component, index) => {
    const part = Number(component);
    const isPercentage = words[index]?.endsWith('%');
    if (/^rgb/i.test(name)) {
      return isPercentage ? percent(part) : bytesOf(rgbOf(color))[index];
    }
    if (words[index]?.endsWith('deg')) return `${part}deg`;
    if (/^h/i.test(name)) return index > 0 ? `${part}%` : part;
    if (!isPercentage || index > 0) return part;
    return /^l/i.test(name) ? `${part}%` : percent(part);
  });
  const alpha = words[3]?.endsWith('%') ? percent(value.alpha) : value.alpha;
  const showsAlpha = !isOpaque || words.length > 3;
  const comma = /,\s*/.exec(body)?.[0];
  if (!comma) {
    const end = showsAlpha ? ` / ${alpha}` : '';
    return `${name}(${space}${parts.join(' ')}${end})`;
  }
  if (!showsAlpha) return `${name}(${parts.join(comma)})`;
  const named = words.length > 3 ? name : name.replace(/a?$/i, 'a');
  return `${named}(${[...parts, alpha].join(comma)})`;
}

function colorObject(color: ColorValue, like: Map<string, Data>): Data {
  const object = new Map(like);
  if (like.has('r') && !like.has('hex')) {
    const [r = 0, g = 0, b = 0] = bytesOf(rgbOf(color));
    return object.set('r', r).set('g', g).set('b', b).set('alpha', color.alpha);
  }
  const named = String(like.get('colorSpace')).toLowerCase();
  const space = isColorSpace(named) ? named : undefined;
  const value = inSpace(color, space ?? color.colorSpace);
  const hex = like.get('hex');
  if (space || hex === undefined) {
    object.set('colorSpace', value.colorSpace);
    object.set(
      like.has('channels') ? 'channels' : 'components',
      value.components,
    );
  }
  if (value.alpha !== 1 || like.has('alpha')) object.set('alpha', value.alpha);
  if (hex !== undefined) {
    object.set('hex', hexText(color, String(hex), hasAlphaDigits(String(hex))));
  }
  return object;
}

/** A colour in the notation of another, or else as DTCG 2025.10 has it. */
export function spellColor(color: ColorValue, like: Data | undefined): Data {
  if (typeof like === 'string') return colorText(color, like);
  if (like instanceof Map) return colorObject(color, like);
  const { colorSpace } = color;
  const usual = new Map<string, Data>([
    ['colorSpace', colorSpace],
    ['components', []],
  ]);
  if (color.alpha !== 1) usual.set('alpha', 1);
  if (colorSpace === 'srgb') usual.set('hex', '');
  return colorObject(color, usual);
}
