import {
  areMostlySmall,
  assumeBareNumber,
  settleBareNumber,
} from '../../assemble/bare-number';
import type { FormatInput } from '../../assemble/format';
import { sourceOf } from '../../parse/tree';
import type { BareLength, BareUnit } from '../../values/value-context';

/** The bare numbers that Style Dictionary's transforms would take for rem, and what they are read as. */
export interface BareSizes {
  unit: BareUnit;
  example: BareLength;
}

/** Records the unit of bare lengths. Sizes that are rem have their unit by now, so `lengths` lacks them. */
export function decideBareNumber(
  lengths: readonly BareLength[],
  sizes: BareSizes | undefined,
  input: FormatInput,
): void {
  const [first] = lengths;
  if (input.config.bareNumber) {
    if (first ?? sizes) settleBareNumber(input);
  } else if (sizes?.unit === 'rem' && first) {
    settleBareNumber(input);
    const said = `A size with no unit, such as ${sizes.example.value}, is read as rem, as Style Dictionary reads it, but any other length, such as ${first.value}, as pixels.`;
    input.decisions.assume(
      'bareNumber',
      'rem',
      said,
      sourceOf(sizes.example.node),
    );
  } else if (sizes) {
    assumeBareNumber(sizes.unit, sizes.example, input);
  } else if (first && areMostlySmall(lengths)) {
    assumeBareNumber('px', first, input);
  } else if (first) {
    settleBareNumber(input);
  }
}
