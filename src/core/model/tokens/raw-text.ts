/** Strings and `url()` are matched only to be passed over: braces in them are text. */
const PIECE =
  /\{([^{}"]+)\}|"(?:[^"\\]|\\.)*"|'(?:[^'\\]|\\.)*'|url\([^"'()]*\)/gis;

/** The text of a raw value, with each `{path}` replaced. */
export function replaceReferences(
  text: string,
  replace: (path: string) => string,
): string {
  return text.replace(PIECE, (whole, path: string | undefined) =>
    path === undefined ? whole : replace(path),
  );
}

/** The paths that the text of a raw value refers to. */
export function referencesIn(text: string): string[] {
  return [...text.matchAll(PIECE)].flatMap(([, path]) => path ?? []);
}
