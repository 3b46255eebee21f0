import { convertHslToRgb, convertRgbToHsl } from 'culori/fn';
import { parseCssColor } from '../../values/css-color';
import { inUnitsOf } from './numbers';
import {
  expect,
  NotKnown,
  number,
  unitOf,
  type SassColor,
  type SassValue,
  type Triple,
} from './sass-value';

export function clamp(value: number, most: number): number {
  return Math.min(Math.max(value, 0), most);
}

export function fromRgb(rgb: number[], alpha: number): SassColor {
  const [r = 0, g = 0, b = 0] = rgb.map((channel) => clamp(channel, 255));
  return { kind: 'color', rgb: [r, g, b], alpha: clamp(alpha, 1) };
}

export function fromHsl(
  [hue = 0, saturation = 0, lightness = 0]: number[],
  alpha: number,
): SassColor {
  const hsl: Triple = [
    ((hue % 360) + 360) % 360,
    clamp(saturation, 100),
    clamp(lightness, 100),
  ];
  const { r, g, b } = convertHslToRgb({
    h: hsl[0],
    s: hsl[1] / 100,
    l: hsl[2] / 100,
  });
  return { ...fromRgb([r * 255, g * 255, b * 255], alpha), hsl };
}

export function hslOf({ rgb: [r, g, b], hsl }: SassColor): Triple {
  const {
    h = 0,
    s,
    l,
  } = convertRgbToHsl({ r: r / 255, g: g / 255, b: b / 255 });
  return hsl ?? [h, s * 100, l * 100];
}

/** The channels that Sass computes with, which go past 0 and 255 where the lightness does. */
export function channelsOf({ rgb, hsl }: SassColor): Triple {
  if (!hsl || hsl[2] === clamp(hsl[2], 100)) return rgb;
  const { r, g, b } = convertHslToRgb({
    h: hsl[0],
    s: hsl[1] / 100,
    l: hsl[2] / 100,
  });
  return [r * 255, g * 255, b * 255];
}

/** A hex colour, or one of the names that CSS has. */
export function namedColor(text: string): SassColor | undefined {
  const color = parseCssColor(text);
  if (!color) return undefined;
  const rgb = color.components.map((each) => Math.round(Number(each) * 255));
  return { ...fromRgb(rgb, color.alpha), text };
}

/** A channel that goes up to `most`, which is also what 100% means. */
export function channelOf(given: SassValue | undefined, most: number): number {
  const amount = expect('number', given);
  if (most === 360) return inUnitsOf(number(1, 'deg'), amount);
  return unitOf(amount) === '%' ? (amount.value * most) / 100 : amount.value;
}

/** Sass's own formula, in which the more opaque colour weighs more. */
export function mixed(a: SassColor, b: SassColor, share: number): SassColor {
  const [weight, gap] = [share * 2 - 1, a.alpha - b.alpha];
  const own =
    ((weight * gap === -1 ? weight : (weight + gap) / (1 + weight * gap)) + 1) /
    2;
  return fromRgb(
    channelsOf(a).map(
      (channel, index) =>
        channel * own + (channelsOf(b)[index] ?? 0) * (1 - own),
    ),
    a.alpha * share + b.alpha * (1 - share),
  );
}

export type Change = (old: number, given: SassValue, most: number) => number;

export const RGB = ['red', 'green', 'blue'];
export const HSL = ['hue', 'saturation', 'lightness'];

/** A colour with some channels changed, as `color.adjust` and its kin give it. */
export function changed(
  color: SassColor,
  amounts: ReadonlyMap<string, SassValue>,
  change: Change,
): SassColor {
  const isHsl = HSL.some((name) => amounts.has(name));
  const names = isHsl ? HSL : RGB;
  const other = [...amounts.keys()].find(
    (name) => name !== 'alpha' && !names.includes(name),
  );
  if (other)
    throw new NotKnown(
      `Lockstep does not follow $${other} in a colour function`,
    );
  const next = (name: string, old: number, most: number): number => {
    const amount = amounts.get(name);
    return amount ? change(old, amount, most) : old;
  };
  const alpha = next('alpha', color.alpha, 1);
  const channels = (isHsl ? hslOf(color) : color.rgb).map((old, index) => {
    const most = isHsl ? ([360][index] ?? 100) : 255;
    return next(names[index] ?? '', old, most);
  });
  return (isHsl ? fromHsl : fromRgb)(channels, alpha);
}
