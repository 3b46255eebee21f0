import { graphOrder } from '../../model/data/graph-order';
import { mapValues } from '../../model/tokens/map-values';
import type { ModeValues, Token } from '../../model/tokens/token-set';
import { aliasesIn, type TokenValue } from '../../model/tokens/token-value';
import { targetsOfToken } from '../../model/tokens/mode-combinations';
import { count, LimitFault, LIMITS } from '../../model/data/limits';
import type { Report } from '../parse/report';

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
  let metUnmeasured: boolean;

  function greatestIn(values: ModeValues): Extent {
    let greatest = LITERAL;
    for (const entry of values.values()) {
      const extent =
        entry.kind === 'variation'
          ? greatestIn(entry.values)
          : extentOf(entry.value);
      greatest = joined(greatest, extent, Math.max);
    }
    return greatest;
  }

  function extentOf(value: TokenValue): Extent {
    switch (value.kind) {
      case 'alias': {
        const known = extents.get(value.path);
        metUnmeasured ||= !known;
        const { links, parts, isCut } = known ?? LITERAL;
        return { links: links + 1, parts, isCut };
      }
      case 'composed':
        return together([value.color, value.opacity].map(extentOf));
      case 'composite':
        return together(Object.values(value.parts).map(extentOf));
      case 'list':
        return together(value.items.map(extentOf));
      case 'raw':
        return together(aliasesIn(value).map(extentOf));
      default:
        return LITERAL;
    }
  }

  function measure(token: Token, extent: Extent): void {
    const { path, source } = token;
    const isLong = extent.links > LIMITS.aliasChain;
    if (!isLong && extent.parts <= LIMITS.compositeParts) {
      extents.set(path, extent);
      return;
    }
    const message = isLong ? TOO_LONG : TOO_LARGE;
    if (!extent.isCut) report.refusal(new LimitFault(message, source, path));
    extents.set(path, { ...LITERAL, isCut: true });
    tokens.set(
      path,
      mapValues(token, () => ({ kind: 'unreadable' })),
    );
  }

  // Most tokens come after their targets, and need no walk.
  const waiting: Token[] = [];
  for (const token of tokens.values()) {
    metUnmeasured = false;
    const extent = greatestIn(token.values);
    if (metUnmeasured) waiting.push(token);
    else measure(token, extent);
  }
  // Leaving out the tokens that are under way keeps the walk from listing loops.
  const { order } = graphOrder(waiting, (token) => {
    extents.set(token.path, LITERAL);
    const targets = targetsOfToken(token, { tokens });
    return targets.filter(({ path }) => !extents.has(path));
  });
  for (const token of order) measure(token, greatestIn(token.values));
}

function joined(
  a: Extent,
  b: Extent,
  joinParts: (a: number, b: number) => number,
): Extent {
  return {
    links: Math.max(a.links, b.links),
    parts: joinParts(a.parts, b.parts),
    isCut: a.isCut || b.isCut,
  };
}

function together(parts: readonly Extent[]): Extent {
  if (parts.length === 0) return LITERAL;
  return parts.reduce((a, b) => joined(a, b, (x, y) => x + y));
}
