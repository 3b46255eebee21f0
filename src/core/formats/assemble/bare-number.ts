import { sourceOf } from '../parse/tree';
import type { BareLength, BareUnit } from '../values/value-context';
import type { FormatInput } from './format';

/** In a scale of rems most steps are below this, and in one of pixels most are not. */
const SMALL_LENGTH = 4;

export function areMostlySmall(lengths: readonly BareLength[]): boolean {
  const small = lengths.filter(({ value }) => Math.abs(value) < SMALL_LENGTH);
  return small.length > lengths.length / 2;
}

/** For a format whose producer counts in pixels, so that nothing is assumed. */
export function settleBareNumber({
  config,
  decisions,
}: Pick<FormatInput, 'config' | 'decisions'>): void {
  decisions.settle({
    bareNumber: config.bareNumber ?? 'px',
  });
}

/** Tells a guess at the unit, by the example of one length. */
export function assumeBareNumber(
  unit: BareUnit,
  { value, node }: BareLength,
  { config, decisions }: FormatInput,
): void {
  const inRems = `${value * config.remBase} px`;
  const said =
    unit === 'px'
      ? `A length with no unit is read as pixels, so ${value} is ${value} px, and not ${inRems} as in rem.`
      : `A length with no unit is read as rem, as Style Dictionary reads a size, so ${value} is ${inRems}.`;
  decisions.assume('bareNumber', unit, said, sourceOf(node));
}
