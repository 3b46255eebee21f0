import { sameData } from '../../data/same-data';
import { AUTO_LINE_HEIGHT } from '../../styles/composite-parts';
import type { DimensionValue, TokenValue } from '../../tokens/token-value';

const BROWSER_REM = 16;

const DEFAULTS: Record<string, TokenValue> = {
  fontWeight: { kind: 'fontWeight', value: 400 },
  letterSpacing: { kind: 'dimension', value: 0, unit: 'px' },
  lineHeight: { kind: 'number', value: AUTO_LINE_HEIGHT },
};

function pixels(length: TokenValue | undefined): number | undefined {
  if (length?.kind !== 'dimension') return undefined;
  return length.value * (length.unit === 'rem' ? BROWSER_REM : 1);
}

function ratioOf(
  height: DimensionValue,
  size: number | undefined,
): number | undefined {
  if (height.unit === 'em') return height.value;
  if (height.unit === '%') return height.value / 100;
  return size && (pixels(height) ?? 0) / size;
}

function multiplier(
  height: TokenValue,
  fontSize: TokenValue | undefined,
): TokenValue {
  if (height.kind !== 'dimension') return height;
  const ratio = ratioOf(height, pixels(fontSize));
  return ratio ? { kind: 'number', value: Number(ratio.toFixed(4)) } : height;
}

/** 2025.10 wants every part, and a multiplier as the line height. Undefined if the value has them. */
export function wholeTypography(
  value: TokenValue,
  resolve: (value: TokenValue) => TokenValue | undefined,
): TokenValue | undefined {
  if (value.kind !== 'composite') return undefined;
  const parts = { ...value.parts };
  for (const [name, part] of Object.entries(DEFAULTS)) parts[name] ??= part;
  const { fontSize, lineHeight } = parts;
  if (lineHeight)
    parts.lineHeight = multiplier(lineHeight, fontSize && resolve(fontSize));
  return sameData(parts, value.parts) ? undefined : { ...value, parts };
}
