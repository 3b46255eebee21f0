import { expect, it } from 'vitest';
import { workspace } from '../run-command';
import { openSession } from '../../figma-session';
import { numbered, plain, themed, typed } from '../../token-files';
import {
  joinedReport,
  pagesOf,
  partsOfTokens,
  resourceText,
  sized,
  unshortened,
} from './follow-cuts';
import { startMcp } from './mcp-client';
import { pairPanel } from './paired-panel';

const wordy = (count: number, words: number) =>
  Object.fromEntries(
    Array.from({ length: count }, (_, n) => [
      `Gap${'X'.repeat(words)}${n}`,
      typed('number', n, { $description: 'Why "so". '.repeat(words) }),
    ]),
  );

async function paired(figma) {
  const mcp = await startMcp(workspace(plain({ a: 1 })).folder);
  await pairPanel(mcp, figma.client);
  return mcp;
}

it('pages the tools that read tokens, unless a limit says how many to give', async () => {
  const mcp = await startMcp(workspace(plain(wordy(70, 300))).folder);
  for (const [name, params, list] of [
    ['search_tokens', { query: 'gap' }, 'tokens'],
    ['nearest_token', { value: '3' }, 'tokens'],
    ['check_contract', {}, 'findings'],
  ]) {
    const whole = await mcp.call(name, { ...params, limit: 1000 });
    expect(whole[list].length).toBeGreaterThanOrEqual(70);
    expect(whole.cut).toBeUndefined();
    const pages = await pagesOf(mcp, name, params);
    expect(pages.flatMap((page) => page[list])).toEqual(whole[list]);
  }
});

it('keeps design://tokens whole, and gives the same in parts', async () => {
  const mcp = await startMcp(workspace(plain(wordy(200, 20))).folder);
  const whole = JSON.parse(await resourceText(mcp, 'design://tokens'));
  const parts = await partsOfTokens(mcp);
  expect(whole.tokens).toHaveLength(200);
  expect(parts.length).toBeGreaterThan(1);
  expect(parts.flatMap(({ tokens }) => tokens)).toEqual(whole.tokens);
  expect(parts[0]).toMatchObject({
    collections: whole.collections,
    total: 200,
  });
});

it('refuses a cursor once the list has changed, and one that is made up', async () => {
  const { folder, write } = workspace(plain(numbered(40)));
  const { call } = await startMcp(folder);
  const { next_cursor } = await call('search_tokens', { query: 't' });
  write(plain({ t: 0, ...numbered(40) }));
  for (const cursor of [next_cursor, '25', '']) {
    const { error } = await call('search_tokens', { query: 't', cursor });
    expect(error.code).toBe('INVALID_PARAMS');
    expect((await call('read_whole_answer', { cursor })).error.code).toBe(
      'INVALID_PARAMS',
    );
  }
});

it('shortens one token that no page could hold, and has all of it ready', async () => {
  const $description = 'A "long" \\ 😀'.repeat(4000);
  const files = plain({
    a: 1,
    long: typed('number', 2, { $description }),
    z: 3,
  });
  const mcp = await startMcp(workspace(files).folder);
  const short = await sized(mcp, 'resolve_token', { path: 'long' });
  expect(short).toMatchObject({ path: 'long', value: '2', chain: ['long'] });
  expect(short.description).toMatch(/^A "long".*…$/);
  expect((await unshortened(mcp, short)).description).toBe($description);
  const tokens = (await partsOfTokens(mcp)).flatMap((part) => part.tokens);
  expect(tokens.map(({ description }) => description)).toEqual([
    undefined,
    $description,
    undefined,
  ]);
  const failure = await sized(mcp, 'resolve_token', { path: $description });
  expect(failure.error.code).toBe('INVALID_PARAMS');
});

it('pages list_variables by size, and gives all that a limit asks for', async () => {
  const figma = await openSession();
  await figma.push(plain(wordy(220, 5)));
  const mcp = await paired(figma);
  const whole = await figma.client.call('list_variables', { limit: 5000 });
  expect(await mcp.call('list_variables', { limit: 5000 })).toEqual(whole);
  const pages = await pagesOf(mcp, 'list_variables');
  expect(pages.flatMap(({ variables }) => variables)).toEqual(
    whole.data.variables,
  );
});

it('skips no variable where the collections alone are too long for an answer', async () => {
  const figma = await openSession();
  for (let n = 0; n < 160; n++) {
    figma.addCollection(`Collection ${n}`, ['Light', 'Dark']);
    figma.addVariable(`Collection ${n}`, 'gap', 'FLOAT', n, n);
  }
  const mcp = await paired(figma);
  const short = await sized(mcp, 'list_variables');
  const { data } = await unshortened(mcp, short);
  expect(short.data.collections.length).toBeLessThan(160);
  expect(data.collections).toHaveLength(160);
  expect(short.data.variables).toEqual(data.variables);
  expect(short.data.next_cursor).toBe(data.next_cursor);
});

it('pages a long coverage report, with every item before any further cells', async () => {
  const figma = await openSession();
  await figma.push(themed(numbered(90), { t0: 1 }));
  figma.addCollection('By hand', ['Light', 'Dark']);
  for (let n = 0; n < 600; n++)
    figma.addVariable('By hand', `size/s${n}`, 'FLOAT', n + 1, n + 1);
  const mcp = await paired(figma);
  const { data: whole } = await figma.client.call('audit_coverage', {});
  const pages = await pagesOf(mcp, 'audit_coverage');
  expect(joinedReport(pages)).toEqual(JSON.parse(JSON.stringify(whole)));
  expect(pages.flatMap((page) => page.unconfirmed)[0].cell_count).toBe(600);

  const first = await mcp.call('audit_coverage');
  expect(first.warnings).toMatchObject([{ code: 'PARTIAL_REPORT' }]);
  expect(first.data.totals.findings).toBe(whole.findings.length);
  const { data } = await mcp.call('audit_coverage', { limit: 1000 });
  expect(data).toMatchObject(JSON.parse(JSON.stringify(whole)));
});

it('gives every place, or if asked each cause once with its count', async () => {
  const tokens = { a: '{gone.a}', b: '{gone.b}', c: '{other}' };
  const { call } = await startMcp(workspace(plain(tokens)).folder);
  expect(await call('check_contract', { by_cause: true })).toMatchObject({
    total: 3,
    findings: [
      { path: 'a', count: 2, also_at: [{ path: 'b' }] },
      { path: 'c' },
    ],
  });
  expect((await call('check_contract')).findings).toHaveLength(3);
});
