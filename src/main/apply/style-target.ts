import {
  STYLE_MODE,
  styleValue,
  TEXT_STYLE_FIELDS,
  type NativeStyle,
  type StyleType,
} from '../../core/figma/file/style-value';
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
  for (const field of TEXT_STYLE_FIELDS) {
    const id = wanted[field]?.id;
    const variable =
      id === undefined ? null : await figma.variables.getVariableByIdAsync(id);
    if (variable)
      await withFonts(() => style.setBoundVariable(field, variable));
  }
}

/** A token has no angle or shape, so a gradient keeps those that a designer gave it. */
function writePaints(style: PaintStyle, paints: readonly Paint[]): void {
  const [old] = style.paints;
  const [next] = paints;
  const keeps =
    old &&
    next &&
    'gradientStops' in old &&
    'gradientStops' in next &&
    paints.length === 1;
  style.paints = keeps
    ? [{ ...old, gradientStops: next.gradientStops }]
    : paints;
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
    else writePaints(style, value.native.paints as Paint[]);
  }

  remove(): void {
    this.owner.remove();
  }
}
