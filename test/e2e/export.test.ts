import { readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { strFromU8, unzipSync } from 'fflate';
import type { Page } from 'playwright-core';
import { expect, test } from 'vitest';
import { editFile } from '../../src/simulator/api/edit-file';
import { emptyFile } from '../../src/simulator/saved-file/rest-file';
import {
  button,
  checkbox,
  download,
  dropFiles,
  expectText,
  openPanel,
  openTab,
  push,
  summary,
  type Panel,
} from './panel';

const EXAMPLE = join(import.meta.dirname, '../../examples/tokens');

function handMadeFile() {
  const file = emptyFile();
  const { variables } = editFile(file);
  const scale = variables.createVariableCollection('Scale');
  variables
    .createVariable('gap', scale, 'FLOAT')
    .setValueForMode(scale.defaultModeId, 8);
  const theme = variables.createVariableCollection('Theme');
  theme.renameMode(theme.defaultModeId, 'Light');
  const ink = variables.createVariable('ink', theme, 'COLOR');
  ink.setValueForMode(theme.defaultModeId, { r: 0, g: 0, b: 0 });
  ink.setValueForMode(theme.addMode('Dark'), { r: 1, g: 1, b: 1 });
  return file;
}

const format = (panel: Panel) => panel.getByLabel('Format', { exact: true });
const text = (panel: Panel) => panel.getByRole('region', { name: 'Text of' });
const status = (panel: Panel) =>
  panel.getByRole('status', { name: 'Export summary' });
const pickContract = (panel: Panel) => format(panel).selectOption({ index: 1 });

async function openExport() {
  const opened = await openPanel(handMadeFile());
  await openTab(opened.panel, 'Export');
  await text(opened.panel).waitFor();
  return opened;
}

function unzip(bytes: Uint8Array) {
  const entries = Object.entries(unzipSync(bytes));
  return {
    paths: entries.map(([path]) => path),
    all: entries.map(([, content]) => strFromU8(content)).join(''),
  };
}

async function paste(page: Page) {
  await page.evaluate(() => {
    document.body.appendChild(document.createElement('textarea')).focus();
  });
  await page.keyboard.press('ControlOrMeta+V');
  return page.locator('textarea:focus').inputValue();
}

test('the zip holds the listed files, is always the same, and changes no variable when pushed back', async () => {
  const { page, panel, file } = await openExport();
  const { name, bytes } = await download(page, panel);
  expect(name).toBe('tokens-dtcg.zip');
  const { paths, all } = unzip(bytes);
  const listed = await panel.getByRole('listitem').allInnerTexts();
  expect(listed.map((row) => row.split('\n')[0])).toEqual(paths);
  expect(paths).toContainEqual(expect.stringMatching(/\.resolver\.json$/));
  expect(all).toMatch(/"gap"/);
  expect(all).toMatch(/"ink"/);
  expect((await download(page, panel)).bytes).toEqual(bytes);

  const variables = () =>
    structuredClone(
      [...file.variables.values()].map(
        ({ id, name, valuesByMode, scopes }) => ({
          id,
          name,
          valuesByMode,
          scopes,
        }),
      ),
    );
  const before = variables();
  await dropFiles(panel, { [name]: bytes });
  expect(await summary(panel).innerText()).not.toMatch(
    /\d (new|changed|updated|renamed|conflict)/,
  );
  await push(panel);
  expect(variables()).toEqual(before);
});

test('the export of pushed tokens is up to date on the Push tab', async () => {
  const { page, panel } = await openPanel();
  await openTab(panel, 'Export');
  await panel.getByText('No variables to export').waitFor();
  await dropFiles(
    panel,
    Object.fromEntries(
      readdirSync(EXAMPLE).map((name) => [
        name,
        readFileSync(join(EXAMPLE, name)),
      ]),
    ),
  );
  await push(panel);
  await openTab(panel, 'Export');
  const { name, bytes } = await download(page, panel);
  await dropFiles(panel, { [name]: bytes });
  await expectText(panel.getByRole('banner'), name);
  await expectText(summary(panel), 'up to date');
});

test('picked collections are downloaded as one file, in a format that is remembered', async () => {
  const { page, panel } = await openExport();
  await pickContract(panel);
  await openTab(panel, 'Collections');
  await expectText(panel.getByRole('list'), '1 variable, 2 modes');
  await checkbox(panel, 'Export all collections').uncheck();
  await expectText(status(panel), '0 files');
  expect(await button(panel, 'Download').isDisabled()).toBe(true);
  await checkbox(panel, 'Export Theme').check();
  await checkbox(panel, 'Include Figma ids').check();
  const { name, bytes } = await download(page, panel);
  expect(name).toMatch(/\.json$/);
  const written = JSON.stringify(JSON.parse(String(bytes)));
  expect(written).toMatch(/"ink".*VariableID/);
  expect(written).not.toContain('"gap"');
  await checkbox(panel, 'Include Figma ids').uncheck();
  expect(String((await download(page, panel)).bytes)).not.toContain(
    'VariableID',
  );

  await page.reload();
  await openTab(panel, 'Export');
  expect(await format(panel).inputValue()).toBe('1');
});

test('a file is chosen and copied by keyboard, and a refused copy is reported', async () => {
  const { page, panel } = await openExport();
  await panel.getByRole('tab', { name: 'Files' }).focus();
  for (const key of [
    'Tab',
    'ArrowDown',
    'Enter',
    'Tab',
    'Tab',
    'Tab',
    'Enter',
  ]) {
    await page.keyboard.press(key);
  }
  await expectText(status(panel), 'Copied');
  expect(
    await panel
      .getByRole('listitem')
      .nth(1)
      .getByRole('button', { pressed: true })
      .count(),
  ).toBe(1);
  const { bytes } = await download(page, panel);
  expect(await paste(page)).toBe(strFromU8(Object.values(unzipSync(bytes))[1]));

  await text(panel).evaluate(() => {
    document.execCommand = () => false;
  });
  await button(panel, 'Copy file').click();
  await expectText(panel.getByRole('alert'), 'Not copied');
  await text(panel).evaluate(() =>
    Reflect.deleteProperty(document, 'execCommand'),
  );
  await button(panel, 'Copy again').click();
  await expectText(status(panel), 'Copied');
});

test('a rename in Figma is exported, even by the click that brings the focus back', async () => {
  const { page, panel, designer } = await openExport();
  await page.getByRole('heading', { level: 1 }).click();
  designer.variable('gap').name = 'gutter';
  const { all } = unzip((await download(page, panel)).bytes);
  expect(all).toContain('"gutter"');
  expect(all).not.toContain('"gap"');

  // As a colleague would: the panel never loses the focus.
  await pickContract(panel);
  designer.variable('gutter').name = 'inset';
  await button(panel, 'Copy file').click();
  await expectText(status(panel), 'Copied');
  expect(await paste(page)).toContain('"inset"');

  await openTab(panel, 'Push');
  designer.variable('inset').name = 'margin';
  await openTab(panel, 'Export');
  await expectText(text(panel), '"margin"');
});
