import type { FormatInput } from '../../assemble/format';
import { areMostlySmall } from '../../assemble/bare-number';
import { scalarAt } from '../../parse/tree';
import { numberIn } from '../../values/scalars';
import { nameWords, purposesNamedIn } from '../../../model/tokens/purposes';
import type { BareSizes } from '../untyped/bare-lengths';
import type { UntypedToken } from '../untyped/declare-tokens';
import { firstGuess } from '../untyped/untyped-dialect';
import { leavesOf } from '../untyped/value-modes';

/** More than so many steps between whole numbers are no scale of pixels. */
const TELLING_FRACTIONS = 2;

/** A token's names start with its category. */
function isInSizeCategory({ names }: UntypedToken): boolean {
  return names?.[0] === 'size';
}

function isSize(token: UntypedToken): boolean {
  const { type, value, names = [] } = token;
  return type
    ? type === 'dimension'
    : isInSizeCategory(token) && firstGuess(value, names)?.type === 'dimension';
}

function isFontSize({ names = [] }: UntypedToken): boolean {
  const words = nameWords(names.join(' '));
  const [purpose] = purposesNamedIn(words);
  // The classic order of names is `size.font.small`.
  return (
    purpose === 'fontSize' || (purpose === 'size' && /\bfonts?\b/.test(words))
  );
}

/**
 * Style Dictionary's transforms take a size with no unit for rem, but many tools
 * write pixels so. Gives such sizes the unit rem where their values look like it.
 */
export function settleBareSizes(
  tokens: readonly UntypedToken[],
  { bareSizeOf }: Pick<FormatInput, 'bareSizeOf'>,
): BareSizes | undefined {
  const sizes = tokens.filter(isSize).flatMap((token) =>
    leavesOf(token).flatMap((given) => {
      const value = numberIn(given.value);
      return value ? { token, given, value, node: given.value } : [];
    }),
  );
  const [example] = sizes;
  if (!example) return undefined;
  const fractions = new Set(
    sizes.map(({ value }) => value).filter((value) => !Number.isInteger(value)),
  );
  const fonts = sizes.filter(({ token }) => isFontSize(token));
  const inBuild = bareSizeOf?.(example.node.position.file);
  const looksLikeRem =
    fonts.length > 0
      ? areMostlySmall(fonts)
      : areMostlySmall(sizes) &&
        (inBuild === 'rem' ||
          fractions.size > TELLING_FRACTIONS ||
          sizes.some(({ token }) => isInSizeCategory(token)));
  if (!looksLikeRem || inBuild === 'px') return { unit: 'px', example };
  for (const { given, value, node } of sizes)
    given.value = scalarAt(node, `${value}rem`);
  return { unit: 'rem', example };
}
