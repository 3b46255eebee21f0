const ENTITIES: Record<string, string> = {
  '&amp;': '&',
  '&lt;': '<',
  '&gt;': '>',
  '&quot;': '"',
  '&#39;': "'",
};

/** A description as Figma stores it. */
export function storedDescription(text: string): string {
  const [beforeNul = ''] = text.split('\0');
  return beforeNul
    .replace(/\r\n?/g, '\n')
    .replace(/[\ud800-\udfff]/gu, '\ufffd')
    .trim();
}

/** Some Figma runtimes are reported to give descriptions back HTML-escaped. */
export function unescapeDescription(text: string): string {
  return text.replace(
    /&(amp|lt|gt|quot|#39);/g,
    (match) => ENTITIES[match] ?? match,
  );
}

export function sameDescription(a = '', b = ''): boolean {
  return (
    a === b || unescapeDescription(a) === b || a === unescapeDescription(b)
  );
}
