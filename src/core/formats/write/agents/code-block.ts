/** A fenced block that no text inside it can close. Empty for no text. */
export function codeBlock(language: string, text: string): string {
  if (text.trim() === '') return '';
  const longest = (text.match(/`+/g) ?? []).reduce(
    (most, run) => Math.max(most, run.length),
    2,
  );
  const fence = '`'.repeat(longest + 1);
  return `${fence}${language}\n${text.trimEnd()}\n${fence}`;
}
