import {
  mkdirSync,
  mkdtempSync,
  readdirSync,
  readFileSync,
  rmSync,
  writeFileSync,
} from 'node:fs';
import { tmpdir } from 'node:os';
import { dirname, join } from 'node:path';
import { zipSync } from 'fflate';
import { expect, onTestFinished, test } from 'vitest';
import {
  button,
  dropFiles,
  expectText,
  openPanel,
  push,
  row,
  summary,
} from './panel';

const EXAMPLE = join(import.meta.dirname, '../../examples/tokens');
const example = Object.fromEntries(
  readdirSync(EXAMPLE).map((name) => [name, readFileSync(join(EXAMPLE, name))]),
);

test('dropped files are pushed, and are then up to date however they are loaded', async () => {
  const { panel, plugin, names } = await openPanel();
  await dropFiles(panel, example);
  await expectText(row(panel, 'base/color/white'), '#FFFFFF');
  expect(plugin.counts.writes).toBe(0);
  await push(panel);
  expect(names()).toContain('base/color/white');
  await expectText(summary(panel), 'up to date');
  const { writes } = plugin.counts;

  await dropFiles(panel, example);
  await button(panel, 'Check again').click();
  await expectText(summary(panel), 'up to date');

  await dropFiles(panel, { 'tokens.zip': zipSync(example) });
  await expectText(panel.getByRole('banner'), 'tokens.zip');
  await expectText(summary(panel), 'up to date');

  await button(panel, 'Change tokens').click();
  await panel
    .getByRole('main')
    .locator('input[webkitdirectory]')
    .setInputFiles(EXAMPLE);
  await expectText(summary(panel), 'up to date');
  expect(plugin.counts.writes).toBe(writes);
});

test('a dropped folder is read whole, without its node_modules', async () => {
  const folder = mkdtempSync(join(tmpdir(), 'tokens-'));
  onTestFinished(() => rmSync(folder, { recursive: true }));
  // More than the hundred entries that Chrome gives at a time.
  const paths = Array.from(
    { length: 120 },
    (_, index) => `sizes/${index}.json`,
  );
  for (const [index, path] of [...paths, 'node_modules/x.json'].entries()) {
    mkdirSync(dirname(join(folder, path)), { recursive: true });
    const tokens = { [`size${index}`]: { $type: 'number', $value: index } };
    writeFileSync(join(folder, path), JSON.stringify(tokens));
  }

  const { page, panel } = await openPanel();
  const { x, y } = (await panel.getByText('Drop your design').boundingBox())!;
  // Only the browser itself can make a drop that holds a folder.
  const browser = await page.context().newCDPSession(page);
  const data = { items: [], files: [folder], dragOperationsMask: 1 };
  for (const type of ['dragEnter', 'dragOver', 'drop'] as const) {
    await browser.send('Input.dispatchDragEvent', { type, x, y, data });
  }
  await expectText(summary(panel), '120 new');
  await panel.getByRole('tab', { name: 'Files 120' }).click();
  await expectText(panel.getByRole('listitem').first(), '/sizes/');
});

test('pasted tokens are pushed, and a broken one is listed with its place', async () => {
  const { panel, names } = await openPanel();
  await panel.getByLabel('Paste tokens').fill(`{
    "gap": { "$type": "number", "$value": 4, "$description": "<b>Gap</b>" },
    "ink": { "$type": "color", "$value": "#nope" }
  }`);
  await button(panel, 'Read pasted tokens').click();
  await expectText(row(panel, 'ink'), 'Left out');
  await button(panel, 'gap').click();
  await expectText(row(panel, 'gap'), '<b>Gap</b>');

  await button(panel, 'Show problems').click();
  const problems = panel.getByRole('list', { name: 'Problems' });
  await problems.getByRole('button').first().click();
  await expectText(problems, 'Tokens:3:');
  await push(panel);
  expect(names()).toEqual(['gap']);
  await expectText(summary(panel), '1 left out');
});
