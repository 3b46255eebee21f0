import type { ColorValue } from '../../../model/tokens/token-value';
import { channelsOf, colorFrom, fraction } from './color-operations';

/** The unit is empty for a bare number. */
export interface Quantity {
  kind: 'quantity';
  value: number;
  unit: string;
}

export type Operand = Quantity | ColorValue;

/** Why an expression has no value, as the end of a sentence. */
export class ExpressionFault extends Error {}

export function quantity(value: number, unit = ''): Quantity {
  return { kind: 'quantity', value, unit };
}

/** A share, written as 0.5 or as 50%. */
export function shareOf({ value, unit }: Quantity): number {
  return unit === '%' ? value / 100 : value;
}

export function asQuantity(operand: Operand | undefined): Quantity {
  if (operand?.kind === 'quantity') return operand;
  throw new ExpressionFault('a number is expected');
}

function asColor(operand: Operand | undefined): ColorValue {
  if (operand?.kind === 'color') return operand;
  throw new ExpressionFault('a colour is expected');
}

/** Where rem meets px, both become px. Zero fits any unit, so it changes none. */
export function remsAsPixels(operands: Operand[], remBase: number): Operand[] {
  const isIn = (unit: string, operand: Operand): operand is Quantity =>
    operand.kind === 'quantity' && operand.unit === unit && operand.value !== 0;
  if (!operands.some((operand) => isIn('px', operand))) return operands;
  return operands.map((operand) =>
    isIn('rem', operand) ? quantity(operand.value * remBase, 'px') : operand,
  );
}

/** The one unit of some quantities. Zero and bare numbers fit any. */
export function sharedUnit(quantities: readonly Quantity[]): string {
  const measured = quantities.filter(({ unit }) => unit !== '');
  const telling = measured.filter(({ value }) => value !== 0);
  const [unit, other] = new Set(telling.map((quantity) => quantity.unit));
  if (other) throw new ExpressionFault(`it mixes ${unit} and ${other}`);
  return unit ?? measured[0]?.unit ?? '';
}

const MATH_NAMES = [
  ...['abs', 'ceil', 'floor', 'round', 'trunc', 'sign', 'min', 'max'],
  ...['pow', 'sqrt', 'exp', 'log', 'sin', 'cos', 'tan'],
] as const;

const NUMERIC = new Map<string, (...values: number[]) => number>([
  ...MATH_NAMES.map((name) => [name, Math[name]] as const),
  ['calc', (value) => value],
  [
    'roundTo',
    (value, digits = 0) => Math.round(value * 10 ** digits) / 10 ** digits,
  ],
]);

/** In the order of OKLCH's channels. */
const CHANNELS = ['lightness', 'chroma', 'hue'];

export function call(name: string, operands: readonly Operand[]): Operand {
  const numeric = NUMERIC.get(name);
  if (numeric) {
    const quantities = operands.map(asQuantity);
    const values = quantities.map(({ value }) => value);
    return quantity(numeric(...values), sharedUnit(quantities));
  }
  const [first, second] = operands;
  if (name === 'rgba' || name === 'rgb')
    return { ...asColor(first), alpha: fraction(shareOf(asQuantity(second))) };

  const index = CHANNELS.indexOf(name.replace(/^set_/, ''));
  if (index < 0) throw new ExpressionFault(`${name}() is not known`);
  const color = asColor(first);
  const channels = channelsOf(color, 'oklch');
  if (!name.startsWith('set_')) return quantity(channels[index] ?? 0);
  channels[index] = shareOf(asQuantity(second));
  return colorFrom(channels, 'oklch', color.alpha);
}
