const DESIGN_VALUE =
  /#[\da-f]{3,8}\b|\b(rgba?|hsla?|(ok)?l(ch|ab))\(\s*[\d.]|[\d}](px|r?em)\b|sans-serif/gi;
const SCRIPT =
  /^(export\s+(default|const|let|var|enum|\{)|(const|let|var)\s+[\w$]+\s*[=:]|module\.exports\b)/m;
const SASS = /^\$[\w-]+\s*:[^;]{1,2000};/m;

/** How many colours, lengths and fonts a text has. Most code has none. */
export function designValuesIn(text: string): number {
  return text.match(DESIGN_VALUE)?.length ?? 0;
}

/** For pasted text. One that still has a fence is Markdown about code. */
export function looksLikeScript(text: string): boolean {
  return SCRIPT.test(text) && !text.includes('```');
}

export function looksLikeSass(text: string): boolean {
  return SASS.test(text) && !text.includes('```');
}

/** Whether a text is the TypeScript, Sass or Tailwind theme that `convert` writes. */
export function isOwnCode(text: string): boolean {
  return text.startsWith('// Written by Lockstep.');
}

/** Whether a text has tokens, or little else than colours and lengths, whatever its file is called. */
export function isFullOfValues(text: string): boolean {
  if (/\$value["']?\s*:\s*["'`]/.test(text)) return true;
  // The rules of a style sheet are full of them too.
  if (/^[ \t]*[.&][\w:.-].*\{\s*$/m.test(text)) return false;
  const values = designValuesIn(text);
  const lines = text.match(/^[ \t]*[\w$"'@-]/gm)?.length ?? 0;
  return values >= 8 && values * 3 >= lines;
}

export function looksLikePreset(text: string): boolean {
  return (
    /\btheme\s*[:,]/.test(text) && /\b(plugins|presets|extend)\s*:/.test(text)
  );
}
