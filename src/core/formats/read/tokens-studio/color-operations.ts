import { converter, interpolate, type Color } from 'culori/fn';
import { toCulori } from '../../../model/tokens/color-spaces';
import type { ColorSpace, ColorValue } from '../../../model/tokens/token-value';
import { asQuantity, type Functions } from '../../values/calculate';
import { fraction } from '../../values/faded-color';
import { ExpressionFault, quantity, shareOf } from '../../values/quantity';

type Triple = [number, number, number];

/** By Tokens Studio's name: ours, culori's, and culori's channels. */
const SPACES = {
  srgb: ['srgb', 'rgb', 'rgb'],
  p3: ['display-p3', 'p3', 'rgb'],
  hsl: ['hsl', 'hsl', 'hsl'],
  lch: ['lch', 'lch', 'lch'],
  oklch: ['oklch', 'oklch', 'lch'],
} as const satisfies Record<string, [ColorSpace, Color['mode'], string]>;

export type Space = keyof typeof SPACES;

export function isSpace(name: string): name is Space {
  return Object.hasOwn(SPACES, name);
}

function channels(color: Color, space: Space): Triple {
  const [, mode, names] = SPACES[space];
  const values = new Map(Object.entries(converter(mode)(color)));
  const channelAt = (index: number): number =>
    Number(values.get(names.charAt(index)) ?? 0);
  return [channelAt(0), channelAt(1), channelAt(2)];
}

function channelsOf(color: ColorValue, space: Space): Triple {
  return channels(toCulori(color), space);
}

function colorFrom([a, b, c]: Triple, space: Space, alpha: number): ColorValue {
  // culori has 0 to 1 where DTCG has percentages.
  const scale = space === 'hsl' ? 100 : 1;
  const round = (value: number): number => Number(value.toFixed(8));
  return {
    kind: 'color',
    colorSpace: SPACES[space][0],
    components: [round(a), round(b * scale), round(c * scale)],
    alpha,
  };
}

/** Moves a colour a share of the way to white (1) or black (0). */
export function shade(
  color: ColorValue,
  end: 0 | 1,
  amount: number,
  space: Space,
): ColorValue {
  const toward = (from: number, to: number): number =>
    from + (to - from) * fraction(amount);
  const [a, b, c] = channelsOf(color, space);
  const shaded = (...triple: Triple): ColorValue =>
    colorFrom(triple, space, color.alpha);
  if (space === 'hsl') return shaded(a, b, toward(c, end));
  if (space === 'srgb' || space === 'p3')
    return shaded(toward(a, end), toward(b, end), toward(c, end));
  return shaded(toward(a, space === 'lch' ? end * 100 : end), toward(b, 0), c);
}

export function mix(
  from: ColorValue,
  to: ColorValue,
  amount: number,
  space: Space,
): ColorValue {
  const ends = [from, to].map((value) => ({
    ...toCulori(value),
    alpha: value.alpha,
  }));
  const mixed: Color = interpolate(ends, SPACES[space][1])(fraction(amount));
  return colorFrom(channels(mixed, space), space, mixed.alpha ?? 1);
}

/** In the order of OKLCH's channels. */
const CHANNELS = ['lightness', 'chroma', 'hue'];

/** `rgba()` of a colour, and the functions that read and replace its OKLCH channels. */
export const colorFunctions: Functions = (name, [color, amount]) => {
  const index = CHANNELS.indexOf(name.replace(/^set_/, ''));
  if (index < 0 && !/^rgba?$/.test(name)) return undefined;
  if (color?.kind !== 'color')
    throw new ExpressionFault('a colour is expected');
  if (index < 0)
    return { ...color, alpha: fraction(shareOf(asQuantity(amount))) };
  const values = channelsOf(color, 'oklch');
  if (!name.startsWith('set_')) return quantity(values[index] ?? 0);
  values[index] = shareOf(asQuantity(amount));
  return colorFrom(values, 'oklch', color.alpha);
};
