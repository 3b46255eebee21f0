import type { StyleType } from '../file/style-value';
import { isTextDetail } from '../../model/tokens/text-details';
import type { TokenType } from '../../model/tokens/token-set';
import type { ListValue, TokenValue } from '../../model/tokens/token-value';

/** A composite's parts by key: `fontSize`, or with a layer's number, `2.color`. A gradient may also have `direction` and `isImage`. */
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
    if (name) (layers[Number(number) - 1] ??= {})[name] = part;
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
  if (type === 'shadow' && items[0] && items.length === 1) return items[0];
  const list: ListValue = { kind: 'list', items };
  const direction = parts.get('direction');
  if (direction?.kind === 'string') list.direction = direction.value;
  if (list.direction && parts.has('isImage')) list.isImage = true;
  return list;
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
  const parts: Parts = new Map(
    layers.flatMap((layer, index) =>
      Object.entries(layer).map(
        ([name, part]) => [`${index + 1}.${name}`, part] as const,
      ),
    ),
  );
  if (value.kind === 'list' && value.direction !== undefined) {
    parts.set('direction', { kind: 'string', value: value.direction });
    if (value.isImage) parts.set('isImage', { kind: 'boolean', value: true });
  }
  return parts;
}

/** Whether a part is a keyword or a direction, which goes into the style as it is and never into a variable. */
export function isFixedPart(key: string): boolean {
  return isTextDetail(key) || key === 'direction' || key === 'isImage';
}

/** Whether a variable of the type can drive a part. Figma reads a bound line height as pixels. */
export function isBindable(key: string, type?: TokenType): boolean {
  return (
    !/(position|inset)$/.test(key) &&
    !(key === 'lineHeight' && type === 'number')
  );
}
