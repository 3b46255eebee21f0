const IMPORT_EXPRESSION = /\bimport\s*(?:\(|\/[/*]|<!--|-->)/;

/** Figma scans the raw text, so a match in a string or comment counts too. */
export function checkBundle(source: string): void {
  const match = IMPORT_EXPRESSION.exec(source);
  if (!match) return;
  const line = source.slice(0, match.index).split('\n').length;
  throw new SyntaxError(
    `possible import expression rejected around line ${line}`,
  );
}
