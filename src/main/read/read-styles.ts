import { NAMESPACE, type SnapshotStyle } from '../../core/figma/file/snapshot';
import {
  STYLE_TYPES,
  styleKeyPrefix,
  textBindings,
  type NativeStyle,
  type StyleType,
} from '../../core/figma/file/style-value';
import { ADJUSTED_KEY } from '../../core/figma/ledger/adjustments';
import type { FileScope } from '../runtime/file-scope';

export type Style = TextStyle | EffectStyle | PaintStyle;

export function allLocalStyles(type: StyleType): Promise<Style[]> {
  if (type === 'TEXT_STYLE') return figma.getLocalTextStylesAsync();
  return type === 'EFFECT_STYLE'
    ? figma.getLocalEffectStylesAsync()
    : figma.getLocalPaintStylesAsync();
}

export async function localStyles(
  type: StyleType,
  scope: FileScope,
): Promise<Style[]> {
  return (await allLocalStyles(type)).filter((style) => scope.includes(style));
}

export function readNative(style: Style): NativeStyle {
  if (style.type === 'EFFECT') return { effects: style.effects } as NativeStyle;
  if (style.type === 'PAINT') return { paints: style.paints } as NativeStyle;
  const { fontName, fontSize, lineHeight, letterSpacing } = style;
  return {
    fontName,
    fontSize,
    lineHeight,
    letterSpacing,
    textCase: style.textCase,
    textDecoration: style.textDecoration,
    boundVariables: textBindings(style.boundVariables),
  };
}

export function readStyle(style: Style, type: StyleType): SnapshotStyle {
  const { id, name, description } = style;
  const adjustments = style.getSharedPluginData(NAMESPACE, ADJUSTED_KEY);
  return {
    id,
    name,
    type,
    description,
    native: readNative(style),
    adjustments,
  };
}

/** The keys of the styles' ledgers, on the document. */
export function styleDataKeys({ styleNamespace }: FileScope): string[] {
  const prefixes = STYLE_TYPES.map(styleKeyPrefix);
  return figma.root
    .getSharedPluginDataKeys(styleNamespace)
    .filter((key) => prefixes.some((prefix) => key.startsWith(prefix)));
}
