import { converter, interpolate, type Color } from 'culori/fn';
import { toCulori } from '../../../model/tokens/color-spaces';
import type { ColorSpace, ColorValue } from '../../../model/tokens/token-value';
import { parseCssColor } from '../../values/css-color';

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

/** A CSS colour. Tokens Studio also puts commas in `oklch()` and its kin. */
export function parseStudioColor(text: string): ColorValue | undefined {
  const [, name, list] = /^((?:ok)?l(?:ch|ab))\((.*,.*)\)$/i.exec(text) ?? [];
  if (!name || !list) return parseCssColor(text);
  const [a, b, c, alpha = '1', extra] = list.split(',');
  return extra
    ? undefined
    : parseCssColor(`${name}(${a} ${b} ${c} / ${alpha})`);
}

export function fraction(value: number): number {
  return Math.min(Math.max(value, 0), 1);
}

function channels(color: Color, space: Space): Triple {
  const [, mode, names] = SPACES[space];
  const values = new Map(Object.entries(converter(mode)(color)));
  const channelAt = (index: number): number =>
    Number(values.get(names.charAt(index)) ?? 0);
  return [channelAt(0), channelAt(1), channelAt(2)];
}

export function channelsOf(color: ColorValue, space: Space): Triple {
  return channels(toCulori(color), space);
}

export function colorFrom(
  [a, b, c]: Triple,
  space: Space,
  alpha: number,
): ColorValue {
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
