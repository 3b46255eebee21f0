/** Users' text as Markdown that shows it literally, on one line. */
export function markdownText(text: string): string {
  return text
    .replace(/\s+/g, ' ')
    .replace(
      /[\\`*[\]<>|~&!]|(?<![\p{L}\p{N}])_|_(?![\p{L}\p{N}])|^[#+-]/gu,
      '\\$&',
    );
}

/** Users' text as a code span, on one line. */
export function markdownCode(text: string): string {
  const line = text.replace(/\s+/g, ' ');
  const longest = Math.max(
    0,
    ...(line.match(/`+/g) ?? []).map((run) => run.length),
  );
  const fence = '`'.repeat(longest + 1);
  const pad = longest > 0 || line.trim() === '' ? ' ' : '';
  return `${fence}${pad}${line}${pad}${fence}`;
}

/** A table of cells that are Markdown already. */
export function markdownTable(
  header: readonly string[],
  rows: readonly (readonly string[])[],
): string {
  const line = (cells: readonly string[]): string =>
    `| ${cells.map((cell) => cell.replace(/(?<!\\)\|/g, '\\|')).join(' | ')} |`;
  return [header, header.map(() => '---'), ...rows].map(line).join('\n');
}

/** A heading with its content; nothing if there is no content. */
export function markdownSection(
  heading: string,
  blocks: readonly string[],
): string[] {
  const content = blocks.filter((block) => block !== '');
  return content.length > 0 ? [heading, ...content] : [];
}

export function markdownList(items: readonly string[]): string {
  return items.map((item) => `- ${item}`).join('\n');
}
