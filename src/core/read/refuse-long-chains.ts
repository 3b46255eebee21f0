import { graphOrder } from '../data/graph-order';
import { mapValues } from '../tokens/map-values';
import { definitionsIn, type Token } from '../tokens/token-set';
import type { TokenValue } from '../tokens/token-value';
import { targetsOfToken } from '../tokens/mode-combinations';
import { count, LimitFault, LIMITS } from './limits';
import type { Report } from './report';

/** What resolving a value takes, in the mode in which it takes most. */
interface Extent {
  links: number;
  parts: number;
  /** It leads to a token that is refused, and so has a finding already. */
  isCut: boolean;
}

const LITERAL: Extent = { links: 0, parts: 1, isCut: false };

const TOO_LONG = `This token starts a chain of more than ${count(LIMITS.aliasChain)} aliases, which is the limit. Refer to a token nearer the value.`;
const TOO_LARGE = `With its references filled in, this token has more than ${count(LIMITS.compositeParts)} parts, which is the limit. Repeat fewer of them.`;

/**
 * Makes the tokens unreadable whose aliases go too deep or multiply too much,
 * so that no later stage has to guard against them.
 */
export function refuseLongChains(
  tokens: Map<string, Token>,
  report: Report,
): void {
  const extents = new Map<string, Extent>();

  function extentOf(value: TokenValue): Extent {
    switch (value.kind) {
      case 'alias': {
        const { links, parts, isCut } = extents.get(value.path) ?? LITERAL;
        return { links: links + 1, parts, isCut };
      }
      case 'composed':
        return together([value.color, value.opacity].map(extentOf), sum);
      case 'composite':
        return together(Object.values(value.parts).map(extentOf), sum);
      case 'list':
        return together(value.items.map(extentOf), sum);
      default:
        return LITERAL;
    }
  }

  // Leaving out the tokens that are under way keeps the walk from listing loops.
  const { order } = graphOrder(tokens.values(), (token) => {
    extents.set(token.path, LITERAL);
    const targets = targetsOfToken(token, { tokens });
    return targets.filter(({ path }) => !extents.has(path));
  });
  for (const token of order) {
    const { path, source, values } = token;
    const each = definitionsIn(values).map(({ value }) => extentOf(value));
    const extent = together(each, Math.max);
    const isLong = extent.links > LIMITS.aliasChain;
    if (!isLong && extent.parts <= LIMITS.compositeParts) {
      extents.set(path, extent);
      continue;
    }
    const message = isLong ? TOO_LONG : TOO_LARGE;
    if (!extent.isCut) report.refusal(new LimitFault(message, source, path));
    extents.set(path, { ...LITERAL, isCut: true });
    tokens.set(
      path,
      mapValues(token, () => ({ kind: 'unreadable' })),
    );
  }
}

const sum = (a: number, b: number): number => a + b;

function together(all: readonly Extent[], joinParts: typeof sum): Extent {
  if (all.length === 0) return LITERAL;
  return all.reduce((a, b) => ({
    links: Math.max(a.links, b.links),
    parts: joinParts(a.parts, b.parts),
    isCut: a.isCut || b.isCut,
  }));
}
