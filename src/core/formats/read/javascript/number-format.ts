import type { Place } from '../../../model/findings/finding';
import { objectOf, textOf, type CodeValue } from './code-value';
import { computed } from './operators';

const OPTION = /^(maximum(Significant|Fraction)|minimumSignificant)Digits$/;

/** `Intl` rounds a half up in the number as it is printed, where `toFixed` sees its binary error. */
function roundedTo(value: number, places: number): number {
  const shifted = (from: number, by: number): number => {
    const [digits, power] = from.toExponential().split('e');
    return Number(`${digits}e${Number(power) + by}`);
  };
  return (
    Math.sign(value) *
    shifted(Math.round(shifted(Math.abs(value), places)), -places)
  );
}

/** `new Intl.NumberFormat('en', …)`, where it only rounds. */
export function numberFormat(
  [locale, options]: CodeValue[],
  place: Place,
): CodeValue | undefined {
  const isEnglish = /^en(-(US|GB|CA|AU))?$/.test(textOf(locale) ?? '');
  if (!isEnglish || options?.kind !== 'object' || options.gap) return undefined;
  const digits = new Map<string, number>();
  for (const [key, { value }] of options.members) {
    if (!OPTION.test(key) || value.kind !== 'scalar') return undefined;
    digits.set(key, Number(value.value));
  }
  if ((digits.get('minimumSignificantDigits') ?? 1) !== 1) return undefined;
  const hasSignificant = [...digits.keys()].some((key) =>
    key.includes('Significant'),
  );
  const call = (args: CodeValue[], at: Place): CodeValue =>
    computed(args.slice(0, 1), at, (value) => {
      if (typeof value !== 'number' || !isFinite(value)) return undefined;
      const power = Number(value.toExponential().split('e')[1]);
      const places = hasSignificant
        ? (digits.get('maximumSignificantDigits') ?? 21) - power - 1
        : (digits.get('maximumFractionDigits') ?? 3);
      const result = roundedTo(value, places);
      // From 1,000 on it has separators, and is no CSS.
      return Math.abs(result) < 1000 ? String(result) : undefined;
    });
  return objectOf([['format', { kind: 'function', place, call }]], place);
}
