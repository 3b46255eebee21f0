import { MethodError } from '../../core/model/findings/method-error';

export async function loadFonts(fonts: readonly FontName[]): Promise<void> {
  await Promise.all(
    fonts.map((font) =>
      figma.loadFontAsync(font).catch(() => {
        const message = `The font ${font.family} ${font.style} is not available here. Install it, or pick another.`;
        throw new MethodError('FONT_UNAVAILABLE', message);
      }),
    ),
  );
}

export function fontsOf(node: TextNode): FontName[] {
  const { fontName } = node;
  return fontName === figma.mixed
    ? node.getRangeAllFontNames(0, node.characters.length)
    : [fontName];
}

/** The faces that a text will have once a field is bound to a variable. */
export async function fontsAfter(
  node: TextNode,
  field: string,
  variable: Variable,
): Promise<FontName[]> {
  const fonts = fontsOf(node);
  if (field === 'fontWeight') {
    // Figma snaps to the family's nearest weight, and does not say which that is.
    const available = await figma.listAvailableFontsAsync();
    return available
      .map(({ fontName }) => fontName)
      .filter(({ family }) => fonts.some((font) => font.family === family));
  }
  if (field !== 'fontFamily' && field !== 'fontStyle') return [];
  const text = String(variable.resolveForConsumer(node).value);
  return fonts.map((font) => ({
    ...font,
    [field === 'fontFamily' ? 'family' : 'style']: text,
  }));
}
