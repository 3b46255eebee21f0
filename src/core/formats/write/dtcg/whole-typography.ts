import { sameData } from '../../../model/data/same-data';
import { AUTO_LINE_HEIGHT } from '../../../figma/styles/composite-parts';
import type {
  DimensionValue,
  TokenValue,
} from '../../../model/tokens/token-value';

const DEFAULTS: Record<string, TokenValue> = {
  fontWeight: { kind: 'fontWeight', value: 400 },
  letterSpacing: { kind: 'dimension', value: 0, unit: 'px' },
  lineHeight: { kind: 'number', value: AUTO_LINE_HEIGHT },
};

function pixels(
  length: TokenValue | undefined,
  remBase: number,
): number | undefined {
  if (length?.kind !== 'dimension') return undefined;
  return length.value * (length.unit === 'rem' ? remBase : 1);
}

function ratioOf(
  height: DimensionValue,
  fontSize: TokenValue | undefined,
  remBase: number,
): number | undefined {
  if (height.unit === 'em') return height.value;
  if (height.unit === '%') return height.value / 100;
  const size = pixels(fontSize, remBase);
  return size && (pixels(height, remBase) ?? 0) / size;
}

/** 2025.10 wants every part, and a multiplier as the line height. Undefined if the value has them. */
export function wholeTypography(
  value: TokenValue,
  resolve: (value: TokenValue) => TokenValue | undefined,
  remBase: number,
): TokenValue | undefined {
  if (value.kind !== 'composite') return undefined;
  const parts = { ...value.parts };
  for (const [name, part] of Object.entries(DEFAULTS)) parts[name] ??= part;
  const { fontSize, lineHeight } = parts;
  const ratio =
    lineHeight?.kind === 'dimension' &&
    ratioOf(lineHeight, fontSize && resolve(fontSize), remBase);
  if (ratio)
    parts.lineHeight = { kind: 'number', value: Number(ratio.toFixed(4)) };
  return sameData(parts, value.parts) ? undefined : { ...value, parts };
}
