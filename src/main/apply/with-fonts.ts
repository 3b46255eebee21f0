import { messageOf } from '../../core/model/findings/method-error';

/** The face that an error of Figma's says is not loaded. */
export function unloadedFace(error: unknown): string | undefined {
  return /unloaded font "([^"]+)"/.exec(messageOf(error))?.[1];
}

/**
 * Runs a write that may change some text's face. Figma refuses it until that
 * face is loaded, and only its error tells which face that is. Most writes need
 * none, and then there is nothing to wait for.
 */
export function withFonts(
  write: () => void,
  loaded: readonly string[] = [],
): Promise<void> | undefined {
  try {
    write();
    return undefined;
  } catch (error) {
    const face = unloadedFace(error);
    if (face === undefined || loaded.includes(face)) throw error;
    return loadFace(face).then(() => withFonts(write, [...loaded, face]));
  }
}

async function loadFace(face: string): Promise<void> {
  const fonts = await figma.listAvailableFontsAsync();
  const font = fonts.find(
    ({ fontName: installed }) =>
      `${installed.family} ${installed.style}` === face,
  );
  if (!font)
    throw new Error(
      `some text would need the font ${face}, which is not installed`,
    );
  await figma.loadFontAsync(font.fontName);
}
