/** A string literal that is also safe inside a `<script>` element. */
export function jsString(text: string): string {
  return JSON.stringify(text).replace(
    /[<\u2028\u2029]/g,
    (character) =>
      `\\u${character.charCodeAt(0).toString(16).padStart(4, '0')}`,
  );
}

/** An object literal's key. A plain `"__proto__"` would set the prototype. */
export function jsKey(key: string): string {
  return key === '__proto__' ? `[${jsString(key)}]` : jsString(key);
}

export type JsEntry = readonly [key: string, code: string, comment?: string];

/** An object literal with a line for each entry. */
export function jsObject(entries: readonly JsEntry[]): string {
  if (entries.length === 0) return '{}';
  const lines = entries
    .flatMap(([key, code, comment]) => [
      ...(comment ? [comment] : []),
      `${jsKey(key)}: ${code},`,
    ])
    .flatMap((text) => text.split('\n'));
  return `{\n${lines.map((line) => `  ${line}\n`).join('')}}`;
}

export function jsInlineObject(entries: readonly JsEntry[]): string {
  const members = entries.map(([key, code]) => `${jsKey(key)}: ${code}`);
  return `{ ${members.join(', ')} }`;
}
