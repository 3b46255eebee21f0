import { expect } from 'vitest';

const MAX_ANSWER = 25_000;

/** Calls a tool without a limit, and checks the answer's size. */
export async function sized({ client }, name: string, params = {}) {
  const { content } = await client.callTool({ name, arguments: params });
  expect(content[0].text.length, name).toBeLessThanOrEqual(MAX_ANSWER);
  return JSON.parse(content[0].text);
}

/** The answer itself, or all of it if it was shortened. */
export async function unshortened(mcp, answer) {
  if (!answer.shortened) return answer;
  expect(answer.shortened).toContain('read_whole_answer');
  const first = { cursor: answer.whole_cursor };
  const pieces = await pagesOf(mcp, 'read_whole_answer', first);
  return JSON.parse(pieces.map(({ text }) => text).join(''));
}

/** Every page of a tool's answer, got as each one says. */
export async function pagesOf(mcp, name: string, params = {}) {
  const pages = [];
  for (let next = params; ;) {
    const answer = await unshortened(mcp, await sized(mcp, name, next));
    expect(answer.error).toBeUndefined();
    const page = answer.data ?? answer;
    pages.push(page);
    if (page.next_cursor === undefined) return pages;
    expect(page.cut).toContain('next_cursor');
    next = { ...params, cursor: page.next_cursor };
  }
}

export async function resourceText({ client }, uri: string) {
  return (await client.readResource({ uri })).contents[0].text;
}

export async function partsOfTokens(mcp) {
  const parts = [];
  for (let uri = 'design://tokens/parts'; uri; uri = parts.at(-1).next) {
    const text = await resourceText(mcp, uri);
    expect(text.length).toBeLessThanOrEqual(MAX_ANSWER);
    parts.push(await unshortened(mcp, JSON.parse(text)));
  }
  return parts;
}

/** The report that the pages of `audit_coverage` make up. */
export function joinedReport(pages) {
  function joined(list: string) {
    const items = new Map();
    for (const piece of pages.flatMap((page) => page[list])) {
      const { group = {}, ...item } = piece;
      delete item.cell_count;
      if (items.has(group)) items.get(group).cells.push(...item.cells);
      else items.set(group, { ...item, cells: [...item.cells] });
    }
    return [...items.values()];
  }
  return {
    collections: pages[0].collections,
    findings: joined('findings'),
    unconfirmed: joined('unconfirmed'),
  };
}
