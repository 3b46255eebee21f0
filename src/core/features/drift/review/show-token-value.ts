import { toDocumentColor } from '../../../figma/color/to-document-color';
import {
  valueText as figmaText,
  type ShownValue,
} from '../../../figma/file/show-value';
import type { Modes, TokenResolver } from '../../../model/tokens/resolve-token';
import type { Token } from '../../../model/tokens/token-set';
import type { ColorValue, TokenValue } from '../../../model/tokens/token-value';
import { describeValue, valueText } from '../../../model/tokens/value-text';
import { HALF_STEP } from '../../edit/values/spell-color';

export interface ShownTokenValue extends ShownValue {
  /** The colour behind an alias, in hex. */
  resolved?: string;
}

/** As Figma's picker shows it. A colour that sRGB cannot hold is in Display P3, and says so. */
function hexText(value: ColorValue): string {
  const inSrgb = toDocumentColor(value, 'SRGB');
  const isP3 = value.colorSpace === 'display-p3' || inSrgb.gamutMapped;
  const { color } = isP3 ? toDocumentColor(value, 'DISPLAY_P3') : inSrgb;
  // Hex holds 50% as 128/255, which a designer knows as 50%.
  const whole = Math.round(color.a * 100) / 100;
  const a = Math.abs(whole - color.a) <= HALF_STEP ? whole : color.a;
  const text = figmaText({ ...color, a }, () => undefined);
  return isP3 ? `${text} (P3)` : text;
}

/** The value with each colour in it as text, for `describeValue`. */
function withHexColors(value: TokenValue): TokenValue {
  switch (value.kind) {
    case 'color':
      return { kind: 'raw', text: hexText(value) };
    case 'composed': {
      const [color, opacity] = [value.color, value.opacity].map(textOf);
      return { kind: 'raw', text: `${color} at ${opacity}` };
    }
    case 'composite': {
      const parts = Object.entries(value.parts).map(([name, part]) => [
        name,
        withHexColors(part),
      ]);
      return { ...value, parts: Object.fromEntries(parts) };
    }
    case 'list':
      return { ...value, items: value.items.map(withHexColors) };
    default:
      return value;
  }
}

function textOf(value: TokenValue): string {
  return describeValue(withHexColors(value));
}

/** A token's own value under some modes, for designers. Undefined if it has none. */
export function showTokenValue(
  resolver: TokenResolver,
  token: Token,
  modes: Modes,
): ShownTokenValue | undefined {
  const value = resolver.definition(
    token,
    modes,
    token.fallbackReason !== undefined,
  )?.value;
  if (!value) return undefined;
  const alias = value.kind === 'alias' || value.kind === 'composed';
  const shown = { text: textOf(value), alias };
  const color = resolver.resolve(value, modes);
  if (color?.kind !== 'color') return shown;
  return {
    ...shown,
    swatch: valueText(color),
    ...(alias && { resolved: hexText(color) }),
  };
}
