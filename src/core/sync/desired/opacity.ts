import { append } from '../../model/data/group-by';
import { graphOrder } from '../../model/data/graph-order';
import { pathWords } from '../../model/tokens/token-paths';
import { definitionsIn, type Token } from '../../model/tokens/token-set';
import { targetsOfToken } from '../../model/tokens/mode-combinations';

const OPACITY_SCOPES = ['OPACITY', 'COLOR_OPACITY'];

function cameFromFigma({ figma }: Token): boolean {
  return figma?.percent === undefined
    ? figma?.id !== undefined
    : !figma.percent;
}

function looksLikeOpacity(token: Token): boolean {
  const scopes = token.figma?.scopes ?? [];
  if (scopes.some((scope) => OPACITY_SCOPES.includes(scope))) return true;
  return (
    /opacit/i.test(token.path) && pathWords(token.path).some(isOpacityWord)
  );
}

function isOpacityWord(word: string): boolean {
  return word === 'opacity' || word === 'opacities';
}

function holdsFractions(token: Token): boolean {
  return definitionsIn(token.values).every(
    ({ value }) =>
      value.kind === 'alias' ||
      (value.kind === 'number' && value.value >= 0 && value.value <= 1),
  );
}

/**
 * The number tokens that Figma must hold as 0 to 100. An alias shows its
 * target's number, so the choice is made once for all that aliases connect.
 */
export function opacityTokens(tokens: ReadonlyMap<string, Token>): Set<Token> {
  const neighbours = new Map<Token, Token[]>();
  const seeds: Token[] = [];
  for (const token of tokens.values()) {
    if (token.type === 'number' && looksLikeOpacity(token)) seeds.push(token);
    for (const { value } of definitionsIn(token.values)) {
      const alias = value.kind === 'composed' ? value.opacity : value;
      const target = alias.kind === 'alias' && tokens.get(alias.path);
      if (!target) continue;
      if (value.kind === 'composed') {
        seeds.push(target);
      } else if (token.type === 'number' || target.type === 'number') {
        append(neighbours, token, target);
        append(neighbours, target, token);
      }
    }
  }

  const decided = new Set<Token>();
  const opacities = new Set<Token>();
  for (const seed of seeds) {
    if (decided.has(seed)) continue;
    const chain = graphOrder(
      [seed],
      (token) => neighbours.get(token) ?? [],
    ).order;
    const scaled = chain.every(
      (token) => holdsFractions(token) && !cameFromFigma(token),
    );
    for (const token of chain) {
      decided.add(token);
      if (scaled) opacities.add(token);
    }
  }
  for (const token of tokens.values()) {
    if (token.figma?.percent === true) opacities.add(token);
    if (!token.typedAsOpacity) continue;
    const { order } = graphOrder([token], (each) =>
      targetsOfToken(each, { tokens }),
    );
    if (order.every(holdsFractions))
      order.forEach((each) => opacities.add(each));
  }
  return opacities;
}
