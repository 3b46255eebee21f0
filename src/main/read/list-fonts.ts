export async function listFonts(): Promise<FontName[]> {
  return (await figma.listAvailableFontsAsync()).map((font) => font.fontName);
}
