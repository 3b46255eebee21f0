import { childOf } from '../../parse/tree';
import { curlyPath } from '../../values/reference-syntax';
import type { UntypedToken } from '../untyped/declare-tokens';
import { firstGuess } from '../untyped/untyped-dialect';
import { typesNamedIn, nameWords } from '../../../model/tokens/purposes';

/** Names that design tokens have and settings seldom do. */
const CATEGORY =
  /^(colou?rs?|palette|spacing|space|(border )?radi(us|i)|border widths?|(box )?shadows?|typography|font (sizes?|weights?|famil(y|ies))|line heights?|letter spacings?|breakpoints|screens)( |$)/;

/** Names for a level of a design system, under which the categories lie. */
const TIER =
  /^(primitives?|semantics?|tokens|design tokens|foundations?|ref|sys|core|global|base|alias(es)?)$/;

function withoutTier(segments: readonly string[]): readonly string[] {
  const [top = '', ...rest] = segments;
  return rest.length > 0 && TIER.test(nameWords(top)) ? rest : segments;
}

/** `proof` could hardly be anything but a token; `fit` could be one. */
function weigh({
  segments,
  node,
  value,
}: UntypedToken): 'proof' | 'fit' | 'other' {
  const target = curlyPath(value)?.split('.') ?? [];
  if (childOf(node, '$ref')) {
    // Schemas and API descriptions are full of pointers too.
    const [category = ''] = withoutTier(target);
    if (CATEGORY.test(nameWords(category))) return 'proof';
    return TIER.test(nameWords(target[0] ?? '')) ? 'fit' : 'other';
  }
  if (target.length > 1) return 'fit';
  const hints = typesNamedIn(segments);
  const guess = firstGuess(value, segments);
  if (!guess?.type || guess.type === 'string' || guess.type === 'boolean') {
    return 'other';
  }
  const isFormed = guess.basis === 'form';
  if (isFormed && ['color', 'shadow'].includes(guess.type)) return 'proof';
  if (guess.type === 'color' && guess.basis === 'none') return 'fit';
  const [top = '', next] = withoutTier(segments);
  const isNested = next !== undefined || nameWords(top).includes(' ');
  if (isNested && CATEGORY.test(nameWords(top))) {
    // Translations of "font family" are text that fits a font.
    return guess.type === 'fontFamily' && value.kind === 'scalar'
      ? 'fit'
      : 'proof';
  }
  return hints.length > 0 || guess.type === 'dimension' ? 'fit' : 'other';
}

/**
 * Whether bare values are design tokens and not settings, data or
 * translations. Beside a file of tokens, a file of aliases is one too, and so
 * is one of any scale under a tier.
 */
export function looksLikeTokens(
  tokens: readonly UntypedToken[],
  isBesideTokens = false,
): boolean {
  const weights = tokens.map(weigh);
  const holdsRecords = tokens.some(
    ({ value }, index) =>
      weights[index] === 'other' &&
      value.kind === 'array' &&
      value.items.some(({ kind }) => kind === 'object'),
  );
  if (holdsRecords || tokens.length === 0) return false;
  const fitting = weights.filter((weight) => weight !== 'other').length;
  if (isBesideTokens && fitting === tokens.length) {
    const isAlias = ({ value }: UntypedToken): boolean => !!curlyPath(value);
    const hasTier = ({ segments }: UntypedToken): boolean =>
      withoutTier(segments) !== segments;
    if (tokens.some(isAlias) || tokens.every(hasTier)) return true;
  }
  if (!weights.includes('proof')) return false;

  // A whole Tailwind theme has many keywords, but many categories too.
  const categories = new Set(
    tokens
      .filter(
        ({ segments }, index) => segments[1] && weights[index] === 'proof',
      )
      .map(({ segments }) => nameWords(segments[0] ?? ''))
      .filter((name) => CATEGORY.test(name)),
  );
  const share = [0.75, 0.6, 0.4][categories.size] ?? 0.25;
  return fitting >= tokens.length * share;
}
