import { differenceEuclidean } from 'culori/fn';
import { toCulori } from '../../model/tokens/color-spaces';
import type { Layer } from '../contract/rules/token-layers';
import { literalValue } from '../../sync/desired/literal-value';
import { parseCssColor } from '../../formats/values/css-color';
import { TokenResolver, type Modes } from '../../model/tokens/resolve-token';
import type { Token, TokenSet } from '../../model/tokens/token-set';
import type { TokenValue } from '../../model/tokens/token-value';
import { describeValue } from '../../model/tokens/value-text';
import { QueryError } from './choose-modes';

export interface NearToken {
  path: string;
  value: string;
  /** Zero is equal. For colours it is in OKLab, for lengths in pixels, for durations in seconds. */
  distance: number;
  layer?: Layer;
}

export interface NearestOptions {
  modes: Modes;
  remBase: number;
  layerOf(token: Token): Layer | undefined;
}

function parseRaw(text: string): TokenValue {
  const [, numeral, unit = ''] =
    /^([+-]?(?:\d+\.?\d*|\.\d+))\s*(px|rem|ms|s)?$/.exec(
      text.trim().toLowerCase(),
    ) ?? [];
  const value = Number(numeral);
  if (unit === 'ms' || unit === 's') return { kind: 'duration', value, unit };
  if (unit) return { kind: 'dimension', value, unit };
  const parsed: TokenValue | undefined = numeral
    ? { kind: 'number', value }
    : parseCssColor(text.trim());
  if (parsed) return parsed;
  throw new QueryError(
    `"${text}" is not a colour, length, duration or number. Write it like #0066cc, 12px, 1.5rem, 200ms or 600.`,
  );
}

/** Code writes an opacity as a fraction, whatever its token counts to. */
function onScaleOf({ opacity }: Token, asked: TokenValue): TokenValue {
  return opacity?.percentSign && asked.kind === 'number' && asked.value <= 1
    ? { kind: 'number', value: asked.value * opacity.scale }
    : asked;
}

function distanceOf(
  raw: TokenValue,
  value: TokenValue,
  remBase: number,
): number | undefined {
  if (raw.kind === 'color' && value.kind === 'color') {
    const apart = differenceEuclidean('oklab')(toCulori(raw), toCulori(value));
    return Math.hypot(apart, raw.alpha - value.alpha);
  }
  // A bare number may be a weight, or a length in pixels.
  const comparable =
    raw.kind === value.kind ||
    (raw.kind === 'number' && ['fontWeight', 'dimension'].includes(value.kind));
  const [a, b] = [raw, value].map((each) => {
    const converted = literalValue(each, {
      colorProfile: 'SRGB',
      remBase,
      percent: false,
    });
    return 'value' in converted ? converted.value : undefined;
  });
  return comparable && typeof a === 'number' && typeof b === 'number'
    ? Math.abs(a - b)
    : undefined;
}

/** The tokens in use, nearest first. Of equally near ones, alias tokens come first and base tokens last. */
export function nearestTokens(
  set: TokenSet,
  text: string,
  { modes, remBase, layerOf }: NearestOptions,
): NearToken[] {
  const raw = parseRaw(text);
  const resolver = new TokenResolver(set);
  const rank = ({ layer }: NearToken): number =>
    layer === 'alias' ? 0 : 1 + Number(layer === 'base');
  return [...set.tokens.values()]
    .filter((token) => !token.deprecated)
    .flatMap((token): NearToken[] => {
      const value = resolver.resolve(
        { kind: 'alias', path: token.path },
        modes,
      );
      const exact = value && distanceOf(onScaleOf(token, raw), value, remBase);
      if (!value || exact === undefined) return [];
      const distance = Math.round(exact * 1e4) / 1e4;
      return [
        {
          path: token.path,
          value: describeValue(resolver.inCode(token, modes) ?? value),
          distance,
          layer: layerOf(token),
        },
      ];
    })
    .sort((a, b) => a.distance - b.distance || rank(a) - rank(b));
}
