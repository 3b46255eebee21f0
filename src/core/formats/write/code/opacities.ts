import { graphOrder } from '../../../model/data/graph-order';
import { HELPER_GROUP } from '../../../model/tokens/variable-names';
import { targetsOfToken } from '../../../model/tokens/mode-combinations';
import { TokenResolver } from '../../../model/tokens/resolve-token';
import type { Token, TokenSet } from '../../../model/tokens/token-set';
import type {
  ComposedColorValue,
  TokenValue,
} from '../../../model/tokens/token-value';
import { percentage } from './css-value';

function isUnscaled(token: Token | undefined): boolean {
  return token?.figma?.percent === false;
}

function isUnscaledOpacity(token: Token): boolean {
  const scopes = token.figma?.scopes ?? [];
  return isUnscaled(token) && scopes.some((scope) => scope.endsWith('OPACITY'));
}

/** Figma counts opacity to 100 and CSS to 1, so Figma's numbers need a percent sign. */
export class Opacities {
  private readonly percentages: Set<string>;

  constructor(private readonly set: TokenSet) {
    const targets = (token: Token): Token[] => targetsOfToken(token, set);
    const numbers = [...set.tokens.values()].filter(
      ({ type }) => type === 'number',
    );
    const withHelpers = graphOrder(numbers.filter(isUnscaledOpacity), (token) =>
      targets(token).filter(({ segments }) => segments[0] === HELPER_GROUP),
    );
    this.percentages = new Set(withHelpers.order.map(({ path }) => path));
    for (const token of graphOrder(numbers, targets).order) {
      if (targets(token).some(({ path }) => this.percentages.has(path))) {
        this.percentages.add(token.path);
      }
    }
  }

  /** The text of one of a token's values, made a percentage if the token is one. */
  scaled(token: Token, value: TokenValue, text: string): string {
    if (!this.percentages.has(token.path)) return text;
    if (value.kind !== 'alias') {
      return isUnscaled(token) || Number(text) > 1
        ? `${text}%`
        : percentage(text);
    }
    if (this.percentages.has(value.path)) return text;
    return isUnscaled(token) ? `calc(${text} * 1%)` : this.share(value, text);
  }

  /** The text of a composed colour's opacity, as a percentage. */
  share(opacity: ComposedColorValue['opacity'], text: string): string {
    if (opacity.kind === 'number') {
      return opacity.value > 1 ? `${text}%` : percentage(text);
    }
    if (this.percentages.has(opacity.path)) return text;
    const resolved = new TokenResolver(this.set).resolve(opacity, new Map());
    const countsToHundred =
      isUnscaled(this.set.tokens.get(opacity.path)) ||
      (resolved?.kind === 'number' && resolved.value > 1);
    return countsToHundred ? `calc(${text} * 1%)` : percentage(text);
  }
}
