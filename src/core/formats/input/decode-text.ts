// Browsers and Node both have it, but the core is compiled with neither's types.
declare const TextDecoder: new (
  encoding: string,
  options?: { fatal: boolean },
) => { decode(bytes: Uint8Array, options?: { stream: boolean }): string };

/** The text of a file in UTF-8, UTF-16 or Windows-1252, without its BOM. */
export function decodeText(bytes: Uint8Array): string {
  const wide = wideEncodingOf(bytes);
  if (wide) return new TextDecoder(wide).decode(bytes);
  try {
    return new TextDecoder('utf-8', { fatal: true }).decode(bytes);
  } catch {
    // One stray byte must not garble the accents that are sound UTF-8.
    const lenient = new TextDecoder('utf-8').decode(bytes);
    const sound = lenient.match(/[\u0080-\ufffc]/g)?.length ?? 0;
    if (sound >= lenient.split('\ufffd').length - 1) return lenient;
    // Unless it streams, Node takes a short cut that decodes this as Latin-1.
    return new TextDecoder('windows-1252').decode(bytes, { stream: true });
  }
}

/** Token files start with ASCII, so a zero byte gives away UTF-16 with no BOM. */
function wideEncodingOf([first, second]: Uint8Array): string | undefined {
  if ((first === 0xff && second === 0xfe) || second === 0) return 'utf-16le';
  if ((first === 0xfe && second === 0xff) || first === 0) return 'utf-16be';
  return undefined;
}

/** A lost byte, or the runs of symbols that another code page leaves in Windows-1252. */
const GARBLED = /\ufffd|[¡-ÿ]{4}|[¡-ÿ][¦¨¬¯¸¤¶¼-¾]|[¦¨¬¯¸¤¶¼-¾][¡-ÿ]/;

/** The index at which a text shows that its encoding was not one of those, if it does. */
export function garbledAt(bytes: Uint8Array, text: string): number | undefined {
  if (wideEncodingOf(bytes)) return undefined;
  try {
    new TextDecoder('utf-8', { fatal: true }).decode(bytes);
    return undefined;
  } catch {
    const index = text.search(GARBLED);
    return index < 0 ? undefined : index;
  }
}
