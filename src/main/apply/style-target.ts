import {
  LEFT_TO_RIGHT,
  transformOf,
} from '../../core/figma/file/gradient-transform';
import {
  paintDirection,
  STYLE_MODE,
  styleValue,
  TEXT_STYLE_FIELDS,
  type NativePaint,
  type NativeStyle,
  type StyleType,
} from '../../core/figma/file/style-value';
import {
  TEXT_FIELD_NAMES,
  TEXT_FIELDS,
} from '../../core/figma/file/text-fields';
import {
  isStyle,
  type VariableValues,
} from '../../core/figma/file/variable-value';
import type { VariablePatch } from '../../core/figma/file/step';
import { AdjustableFields } from '../read/adjustable-fields';
import { readNative, type Style } from '../read/read-styles';
import type { Target } from './target';
import { withFonts } from './with-fonts';
import { writeEffects } from './write-effects';

export function createStyle(type: StyleType): Style {
  if (type === 'TEXT_STYLE') return figma.createTextStyle();
  return type === 'EFFECT_STYLE'
    ? figma.createEffectStyle()
    : figma.createPaintStyle();
}

async function writeText(style: TextStyle, native: NativeStyle): Promise<void> {
  const {
    fontName,
    fontSize,
    lineHeight,
    letterSpacing,
    boundVariables: wanted = {},
  } = native;
  const bound = readNative(style).boundVariables ?? {};
  await figma.loadFontAsync(fontName as FontName);
  for (const field of TEXT_STYLE_FIELDS) {
    if (bound[field])
      await withFonts(() => style.setBoundVariable(field, null));
  }
  await withFonts(() =>
    Object.assign(style, { fontName, fontSize, lineHeight, letterSpacing }),
  );
  for (const field of TEXT_FIELD_NAMES) {
    const word = native[field] ?? TEXT_FIELDS[field].plain;
    if (style[field] !== word)
      await withFonts(() => Object.assign(style, { [field]: word }));
  }
  for (const field of TEXT_STYLE_FIELDS) {
    const id = wanted[field]?.id;
    const variable =
      id === undefined ? null : await figma.variables.getVariableByIdAsync(id);
    if (variable)
      await withFonts(() => style.setBoundVariable(field, variable));
  }
}

/** No token says a gradient's opacity or where its handles lie, so it keeps what a designer gave it. */
function writePaints(style: PaintStyle, paints: readonly NativePaint[]): void {
  const olds = style.paints as readonly NativePaint[];
  const [old] = olds;
  const [next, other] = paints;
  if (!next?.gradientStops || other) {
    style.paints = paints as Paint[];
    return;
  }
  const { type, gradientStops } = next;
  const gradientTransform =
    next.gradientTransform ?? transformOf(LEFT_TO_RIGHT);
  const isTurned = paintDirection(olds.slice(0, 1)) !== paintDirection(paints);
  const paint = old?.gradientStops
    ? { ...old, gradientStops, ...(isTurned && { type, gradientTransform }) }
    : { ...next, gradientTransform };
  style.paints = [paint as Paint];
}

/** A style as the write path sees it: a variable with one mode. */
export class StyleTarget extends AdjustableFields<Style> implements Target {
  readonly scopes = [];
  readonly codeSyntax = {};
  readonly hidden = false;
  readonly coverage = '';

  constructor(
    style: Style,
    readonly collectionId: StyleType,
  ) {
    super(style);
  }

  get id(): string {
    return this.owner.id;
  }
  get name(): string {
    return this.owner.name;
  }
  get storedValues(): VariableValues {
    return { [STYLE_MODE]: styleValue(readNative(this.owner)) };
  }

  async write({ name, description, values }: VariablePatch): Promise<void> {
    const style = this.owner;
    if (name !== undefined) style.name = name;
    if (description !== undefined) style.description = description;
    const value = values?.[STYLE_MODE];
    if (!isStyle(value) || !value.native) return;
    if (style.type === 'TEXT') await writeText(style, value.native);
    else if (style.type === 'EFFECT')
      writeEffects(style, value.native.effects ?? []);
    else writePaints(style, value.native.paints ?? []);
  }

  remove(): void {
    this.owner.remove();
  }
}
