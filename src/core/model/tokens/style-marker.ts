import { isTextDetail, type TextDetail } from './text-details';
import type { TokenValue } from './token-value';

/** What a style's value says that DTCG's `$value` has no place for. */
export type StyleMarker = Partial<Record<TextDetail | 'direction', string>> & {
  image?: true;
};

/** The value as DTCG can hold it, and the rest, if there is any. */
export function splitStyleMarker(value: TokenValue): {
  plain: TokenValue;
  marker?: StyleMarker;
} {
  if (value.kind === 'list' && value.direction !== undefined) {
    const { items, direction, isImage: image } = value;
    return { plain: { kind: 'list', items }, marker: { direction, image } };
  }
  if (value.kind !== 'composite') return { plain: value };
  const parts = { ...value.parts };
  let marker: StyleMarker | undefined;
  for (const [name, part] of Object.entries(parts)) {
    if (!isTextDetail(name) || part.kind !== 'string') continue;
    (marker ??= {})[name] = part.value;
    delete parts[name];
  }
  return { plain: marker ? { ...value, parts } : value, marker };
}
