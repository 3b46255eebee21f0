import { messageOf } from '../../core/protocol/errors';

/**
 * Runs a write that may change some text's face. Figma refuses it until that
 * face is loaded, and only its error tells which face that is.
 */
export async function withFonts(write: () => void): Promise<void> {
  const loaded = new Set<string>();
  for (;;) {
    try {
      return write();
    } catch (error) {
      const [, face] = /unloaded font "([^"]+)"/.exec(messageOf(error)) ?? [];
      if (face === undefined || loaded.has(face)) throw error;
      loaded.add(face);
      const fonts = await figma.listAvailableFontsAsync();
      const font = fonts.find(
        ({ fontName: at }) => `${at.family} ${at.style}` === face,
      );
      if (!font)
        throw new Error(
          `some text would need the font ${face}, which is not installed`,
        );
      await figma.loadFontAsync(font.fontName);
    }
  }
}
