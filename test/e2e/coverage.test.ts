import { unzipSync } from 'fflate';
import { expect, test } from 'vitest';
import {
  applyFix,
  cell,
  field,
  handMadeTheme,
  problems,
  sheet,
} from './coverage-panel';
import {
  button,
  checkbox,
  download,
  dropFiles,
  expectText,
  numbers,
  openPanel,
  openTab,
  push,
} from './panel';

const REASON = 'Fallback to Light until the dark palette is agreed';

test('a mode added after a push is missing until edited or given a fallback, whose reason travels', async () => {
  const first = await openPanel();
  await dropFiles(first.panel, numbers({ gap: 8, radius: 4 }));
  await push(first.panel);
  const gap = first.designer.variable('gap');
  const collection = first.designer.collection(gap.variableCollectionId);
  collection.renameMode(collection.defaultModeId, 'Light');
  const dark = collection.addMode('Dark');

  await openTab(first.panel, 'Coverage');
  await expectText(problems(first.panel), '2 variables have no Dark value');
  gap.setValueForMode(dark, 12);
  await button(first.panel, "Read this file's variables again").click();
  await expectText(problems(first.panel), '1 error');

  await button(problems(first.panel), /^Fix /).click();
  await first.panel.getByRole('radio', { name: 'Fallback' }).check();
  const reason = field(first.panel, 'Reason');
  expect(await reason.inputValue()).toBe('Fallback to Light');
  await reason.fill('Fallback to Dark');
  await expectText(sheet(first.panel), 'must name a mode that has a value');
  expect(await button(first.panel, 'Apply').isDisabled()).toBe(true);
  await reason.fill(REASON);
  await applyFix(first.panel);
  expect(await problems(first.panel).innerText()).not.toContain('error');
  await first.page.close();

  const again = await openPanel(first.file);
  await openTab(again.panel, 'Coverage');
  await expectText(problems(again.panel), REASON);
  await openTab(again.panel, 'Export');
  const { bytes } = await download(again.page, again.panel);

  const other = await openPanel();
  await dropFiles(other.panel, unzipSync(bytes));
  await push(other.panel);
  await openTab(other.panel, 'Coverage');
  await expectText(problems(other.panel), REASON);
  await openTab(other.panel, 'Matrix');
  await expectText(cell(other.panel, 'radius in Dark'), 'Fallback');
  await expectText(cell(other.panel, 'gap in Dark'), '12');
});

test('guesses are ranked, reported, and confirmed in bulk without changing a value', async () => {
  const { page, panel, values } = await openPanel(handMadeTheme());
  await openTab(panel, 'Coverage');
  await expectText(problems(panel), 'text/muted');
  expect(await problems(panel).innerText()).not.toContain('space');

  await button(panel, 'Report').click();
  const markdown = await download(page, panel);
  expect(markdown.name).toBe('coverage.md');
  expect(`${markdown.bytes}`).toContain('text/muted');
  await panel.getByLabel('Report format').selectOption('JSON');
  const json = await download(page, panel);
  expect(JSON.stringify(JSON.parse(`${json.bytes}`))).toContain('text/muted');
  await button(sheet(panel), 'Close').press('Escape');

  await checkbox(panel, 'text/muted').check();
  await checkbox(panel, 'Probably the same on purpose').check();
  await button(panel, 'Same on purpose').click();
  await panel.getByText('Confirmed 4 values').waitFor();
  await panel.getByText('Every mode is covered').waitFor();
  expect(values('space/8')).toEqual([8, 8]);
});

test('a new variable shows its error and its warning, and its gap takes an alias by keyboard', async () => {
  const { page, panel, designer, values } = await openPanel(handMadeTheme());
  await openTab(panel, 'Coverage');
  await button(panel, 'New variable').click();
  await field(panel, 'Name').fill('text.hint');
  await field(panel, 'Value in Light').fill('grey');
  await expectText(sheet(panel), 'Enter a hex colour');
  await field(panel, 'Value in Light').fill('666666');
  await button(panel, 'Create').click();
  await expectText(panel.getByRole('alert'), "cannot be a variable's name");
  await field(panel, 'Name').fill('text/hint');
  await field(panel, 'Name').press('Enter');
  await panel
    .getByText('has no value of its own in Dark. Give one')
    .first()
    .waitFor();

  await openTab(panel, 'Matrix');
  await panel.getByLabel('State', { exact: true }).selectOption('Missing (1)');
  await panel.getByRole('listitem').focus();
  for (const key of ['ArrowRight', 'ArrowRight', 'Enter'])
    await page.keyboard.press(key);
  await panel.getByLabel('Kind of text/hint in Dark').selectOption('Alias');
  await field(panel, 'text/hint in Dark').fill('link');
  for (const key of ['Tab', 'Enter', 'Enter']) await page.keyboard.press(key);
  await panel.getByText('No variable matches').waitFor();
  expect(values('text/hint')[1]).toEqual({
    type: 'VARIABLE_ALIAS',
    id: designer.variable('text/link').id,
  });
});

test('in Dev Mode a file is audited, and offers no fix', async () => {
  const file = handMadeTheme();
  file.editorType = 'dev';
  const { panel } = await openPanel(file);
  await openTab(panel, 'Coverage');
  await expectText(problems(panel), 'text/muted');
  await panel.getByText('View only').waitFor();
  expect(await button(panel, /^Fix/).count()).toBe(0);
  expect(await button(panel, 'New variable').isDisabled()).toBe(true);
});

test('a fix that Figma refuses is explained, and the form keeps its value', async () => {
  const { panel, file } = await openPanel(handMadeTheme());
  file.readOnly = true;
  await openTab(panel, 'Coverage');
  await button(panel, 'Fix text/muted').click();
  const value = field(panel, 'text/muted in Dark');
  await value.fill('#aaaaaa');
  await value.press('Enter');
  await expectText(sheet(panel).getByRole('alert'), 'That did not work');
  expect(await value.inputValue()).toBe('#aaaaaa');
});
