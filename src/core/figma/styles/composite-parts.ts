import type { StyleType } from '../file/style-value';
import type { TokenType } from '../../model/tokens/token-set';
import type { TokenValue } from '../../model/tokens/token-value';

/** A composite's parts by key: `fontSize`, or with a layer's number, `2.color`. */
export type Parts = Map<string, TokenValue>;

export const STYLE_TYPE_OF: Partial<Record<TokenType, StyleType>> = {
  typography: 'TEXT_STYLE',
  shadow: 'EFFECT_STYLE',
  gradient: 'PAINT_STYLE',
};

/** What Figma does when a line height is left to the font, near enough. */
export const AUTO_LINE_HEIGHT = 1.2;

export function hasLayers(type: TokenType): boolean {
  return type === 'shadow' || type === 'gradient';
}

/** The parts of each layer, in order. */
export function layersOf<T>(
  parts: Iterable<readonly [string, T]>,
): Record<string, T>[] {
  const layers: Record<string, T>[] = [];
  for (const [key, part] of parts) {
    const [number = '', name = ''] = key.split('.');
    (layers[Number(number) - 1] ??= {})[name] = part;
  }
  return layers.filter(Boolean);
}

/** The composite that has these parts. */
export function joinParts(type: TokenType, parts: Parts): TokenValue {
  if (!hasLayers(type))
    return { kind: 'composite', parts: Object.fromEntries(parts) };
  const items = layersOf(parts).map((layer): TokenValue => ({
    kind: 'composite',
    parts: layer,
  }));
  return type === 'shadow' && items[0] && items.length === 1
    ? items[0]
    : { kind: 'list', items };
}

/** A composite's parts. `partsBehind` gives those of one that it aliases. */
export function splitParts(
  type: TokenType,
  value: TokenValue,
  partsBehind: (path: string) => Parts | undefined,
): Parts | undefined {
  if (value.kind === 'alias') return partsBehind(value.path);
  if (!hasLayers(type))
    return value.kind === 'composite'
      ? new Map(Object.entries(value.parts))
      : undefined;

  const layers: Record<string, TokenValue>[] = [];
  for (const item of value.kind === 'list' ? value.items : [value]) {
    const aliased = item.kind === 'alias' && partsBehind(item.path);
    if (aliased) layers.push(...layersOf(aliased));
    else if (item.kind === 'composite') layers.push(item.parts);
    else return undefined;
  }
  return new Map(
    layers.flatMap((layer, index) =>
      Object.entries(layer).map(
        ([name, part]) => [`${index + 1}.${name}`, part] as const,
      ),
    ),
  );
}

/** Whether a variable of the type can drive a part. Figma reads a bound line height as pixels. */
export function isBindable(key: string, type?: TokenType): boolean {
  return (
    !/(position|inset)$/.test(key) &&
    !(key === 'lineHeight' && type === 'number')
  );
}
