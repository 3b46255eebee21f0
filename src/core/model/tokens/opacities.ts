import { scaled } from '../data/decimals';
import { graphOrder } from '../data/graph-order';
import { append } from '../data/group-by';
import { mapValues } from './map-values';
import { pathWords } from './token-paths';
import { definitionsIn, type Token } from './token-set';
import type { TokenValue } from './token-value';

type Tokens = Map<string, Token>;

function hasOpacityScope({ figma }: Token): boolean {
  return figma?.scopes?.some((scope) => scope.endsWith('OPACITY')) ?? false;
}

function hasOpacityName({ path }: Token): boolean {
  return (
    /opacit/i.test(path) &&
    pathWords(path).some((word) => word === 'opacity' || word === 'opacities')
  );
}

function cameFromFigma({ figma }: Token): boolean {
  return figma?.percent === undefined
    ? figma?.id !== undefined
    : !figma.percent;
}

/** The values that say something about a scale. */
function literalsOf(tokens: readonly Token[]): TokenValue[] {
  return tokens
    .flatMap(({ values }) => definitionsIn(values))
    .map(({ value }) => value)
    .filter(({ kind }) => !['alias', 'raw', 'unreadable'].includes(kind));
}

function countTo(limit: number, tokens: readonly Token[]): boolean {
  return literalsOf(tokens).every(
    (value) =>
      value.kind === 'number' && value.value >= 0 && value.value <= limit,
  );
}

function isPercentage(value: TokenValue): boolean {
  return value.kind === 'dimension' && value.unit === '%';
}

/** The paths that give a colour its opacity, at any depth of a value. */
function opacityPaths(value: TokenValue): string[] {
  if (value.kind === 'list') return value.items.flatMap(opacityPaths);
  if (value.kind === 'composite')
    return Object.values(value.parts).flatMap(opacityPaths);
  return value.kind === 'composed' && value.opacity.kind === 'alias'
    ? [value.opacity.path]
    : [];
}

/** Which tokens show which others' values. */
class Aliases {
  private readonly targets = new Map<Token, Token[]>();
  private readonly referrers = new Map<Token, Token[]>();

  constructor(tokens: Tokens) {
    for (const token of tokens.values()) {
      for (const { value } of definitionsIn(token.values)) {
        const target = value.kind === 'alias' && tokens.get(value.path);
        if (!target) continue;
        append(this.targets, token, target);
        append(this.referrers, target, token);
      }
    }
  }

  targetsOf = (token: Token): Token[] => this.targets.get(token) ?? [];
  referrersOf = (token: Token): Token[] => this.referrers.get(token) ?? [];

  /** The token, and all that it leads to. */
  behind(token: Token): Token[] {
    return graphOrder([token], this.targetsOf).order;
  }

  /** All that aliases connect with the token, in either direction. */
  around(token: Token): Token[] {
    const chain = new Set([token]);
    for (const each of chain) {
      for (const other of this.targetsOf(each)) chain.add(other);
      for (const other of this.referrersOf(each)) chain.add(other);
    }
    return [...chain];
  }
}

/** Makes fractions of a chain that holds only percentages, such as `40%` in CSS. */
function readPercentages(chain: readonly Token[]): boolean {
  const literals = literalsOf(chain);
  const fits = (value: TokenValue): boolean =>
    value.kind === 'dimension' &&
    (value.value === 0 ||
      (isPercentage(value) && value.value > 0 && value.value <= 100));
  if (!literals.some(isPercentage) || !literals.every(fits)) return false;
  for (const token of chain) {
    token.type = 'number';
    token.values = mapValues(token, (value) =>
      value.kind === 'dimension'
        ? { kind: 'number', value: scaled(value.value, 0.01) }
        : value,
    ).values;
  }
  return true;
}

/** An alias shows its target's number in Figma, so a chain is scaled whole or not at all. */
function settleChain(chain: readonly Token[], aliases: Aliases): void {
  if (readPercentages(chain)) {
    for (const token of chain) token.opacity = { scale: 1, percentSign: true };
    return;
  }
  if (chain.every(({ type }) => type !== 'number')) return;
  const holdsFractions = countTo(1, chain) && !chain.some(cameFromFigma);
  const typed = chain
    .filter((token) => token.typedAsOpacity)
    .map((token) => aliases.behind(token));
  const stated = new Set(typed.filter((each) => countTo(1, each)).flat());
  for (const token of chain) {
    const isFraction =
      holdsFractions || stated.has(token) || token.figma?.percent;
    token.opacity = { scale: isFraction ? 1 : 100 };
  }

  const signed = chain.filter((token) => needsSign(token, aliases));
  for (const { opacity } of graphOrder(signed, aliases.referrersOf).order) {
    if (opacity) opacity.percentSign = true;
  }
}

/**
 * CSS counts an opacity to 1, so one that counts to 100 needs its sign. A number
 * that an opacity merely refers to stays bare: it may serve other things too.
 */
function needsSign(token: Token, aliases: Aliases): boolean {
  const scale = token.opacity?.scale;
  if (aliases.targetsOf(token).some(({ opacity }) => opacity?.scale !== scale))
    return true;
  if (scale === 1) return false;
  if (token.typedAsOpacity || hasOpacityScope(token)) return true;
  if (!hasOpacityName(token)) return false;
  const behind = aliases.behind(token);
  return countTo(100, behind) && !countTo(1, behind);
}

/**
 * Sets `opacity` on every token that is one by its type, scope, name or use, and
 * on those that share aliases with it. Nothing else decides an opacity's scale.
 */
export function settleOpacities(tokens: Tokens): void {
  const starts: Token[] = [];
  for (const token of tokens.values()) {
    if (token.opacity) delete token.opacity;
    const isMeasure = token.type === 'number' || token.type === 'dimension';
    const isMarked =
      isMeasure &&
      (token.typedAsOpacity || hasOpacityScope(token) || hasOpacityName(token));
    if (isMarked) starts.push(token);
    for (const { value } of definitionsIn(token.values)) {
      starts.push(
        ...opacityPaths(value).flatMap((path) => tokens.get(path) ?? []),
      );
    }
  }

  const settled = new Set<Token>();
  let aliases: Aliases | undefined;
  for (const start of starts) {
    if (settled.has(start)) continue;
    aliases ??= new Aliases(tokens);
    const chain = aliases.around(start);
    for (const token of chain) settled.add(token);
    settleChain(chain, aliases);
  }
  for (const token of tokens.values()) {
    if (token.figma?.percent) token.opacity ??= { scale: 1 };
  }
}
