import { expect, test } from 'vitest';
import { keyboardOf } from './keyboard';
import {
  button,
  checkbox,
  dropFiles,
  expectText,
  numbers,
  openPanel,
  push,
  row,
  summary,
} from './panel';

test('unticked rows are not pushed, and removal is opt-in', async () => {
  const { panel, names } = await openPanel();
  await dropFiles(panel, numbers({ a: 1, b: 2, c: 3 }));
  await checkbox(panel, 'Push all in scale').uncheck();
  await expectText(summary(panel), '3 unticked');
  await checkbox(panel, 'Push all in scale').check();
  await checkbox(panel, 'Push c').uncheck();
  await push(panel);
  expect(names()).toEqual(['a', 'b']);

  await dropFiles(panel, numbers({ a: 5 }));
  await checkbox(panel, 'Push all in scale').uncheck();
  await checkbox(panel, 'Push all in scale').check();
  await push(panel);
  expect(names()).toEqual(['a', 'b']);
  await expectText(summary(panel), '1 kept without a token');
  await checkbox(panel, 'Remove b').check();
  await push(panel);
  expect(names()).toEqual(['a']);
});

test('conflicts are settled singly and in bulk, and a Figma edit is reverted', async () => {
  const { panel, values, setValue } = await openPanel();
  await dropFiles(panel, numbers({ a: 10, b: 10, c: 10, d: 10 }));
  await push(panel);
  for (const name of 'abcd') setValue(name, 30);
  await dropFiles(panel, numbers({ a: 20, b: 20, c: 20, d: 10 }));
  expect(await row(panel, 'a').innerText()).toMatch(
    /Conflict.*Last sync\s+10\s+Use repo\s+20\s+Keep Figma\s+30/s,
  );
  expect(await summary(panel).innerText()).not.toContain('up to date');

  await row(panel, 'a').getByRole('radio', { name: 'Keep Figma' }).check();
  await button(panel, 'Use repo for the rest').click();
  await expectText(row(panel, 'd'), 'Kept as in Figma');
  await row(panel, 'd').getByRole('radio', { name: 'Use repo' }).check();
  await push(panel);
  expect([...'abcd'].flatMap(values)).toEqual([30, 20, 20, 10]);

  // A side that was picked for one push does not settle the next edit.
  setValue('d', 40);
  await button(panel, 'Check again').click();
  await expectText(row(panel, 'd'), 'Kept as in Figma');
});

test('a suggested rename is confirmed, and a detected one rejected', async () => {
  const { panel, designer, names } = await openPanel();
  await dropFiles(panel, numbers({ 'text.danger': 1, 'gap.s': 2 }));
  await push(panel);
  const { id } = designer.variable('text/danger');

  await dropFiles(panel, numbers({ 'badge.bg': 1, 'gap.small': 2 }));
  // No name goes on, so the preview asks whether these are the same tokens.
  await button(panel, 'Yes').click();
  await expectText(row(panel, 'gap/small'), 'Renamed');
  await button(row(panel, 'gap/small'), 'Not a rename').click();
  await button(panel, 'Rename text/danger to this').click();
  await push(panel);
  expect(designer.variable('badge/bg').id).toBe(id);
  expect(names()).toEqual(['badge/bg', 'gap/s', 'gap/small']);
});

test('tokens are pointed at an existing collection and mode', async () => {
  const { panel, file, designer, values } = await openPanel();
  const mine = designer.variables.createVariableCollection('Mine');
  mine.renameMode(mine.defaultModeId, 'Day');
  mine.addMode('Night');
  const { id } = designer.variables.createVariable('gap', mine, 'FLOAT');

  await dropFiles(panel, numbers({ gap: { light: 1, dark: 2 } }));
  await button(panel, 'Options for scale').click();
  await panel.getByLabel('Collection for scale').selectOption('Mine');
  await panel.getByLabel('Mode for light').selectOption('Day');
  await panel.getByLabel('Mode for dark').selectOption('Night');
  await push(panel);
  expect(file.collections.size).toBe(1);
  expect(designer.variable('gap').id).toBe(id);
  expect(values('gap')).toEqual([1, 2]);
  await expectText(summary(panel), 'up to date');
});

test('a long preview is searched, unticked and pushed by keyboard alone', async () => {
  const { page, panel, names } = await openPanel();
  const sizes = Array.from({ length: 200 }, (_, at) => [`size${at}`, at]);
  await dropFiles(panel, numbers(Object.fromEntries(sizes)));
  expect(await panel.getByRole('listitem').count()).toBeLessThan(40);
  const focused = panel.locator(':focus');
  const { press } = keyboardOf(page);

  await panel.getByLabel('Search the preview').focus();
  await press('Tab', 'Tab', 'End', 'ArrowUp', 'Space');
  await expectText(focused, 'size198');
  await expectText(summary(panel), '199 new');

  await press('Shift+Tab', 'Shift+Tab');
  await page.keyboard.type('SIZE77');
  await press('Tab', 'Tab', 'ArrowDown', 'Space', 'Enter');
  await expectText(focused, 'Token: size77');

  // The row's tick and name, and then out of the list.
  await press('Tab', 'Tab', 'Tab', 'Enter');
  await panel.getByText('Pushed.', { exact: true }).waitFor();
  await expectText(focused, 'Check again');
  expect(names()).toHaveLength(198);
  expect(names()).not.toContain('size77');
});

test('a tick in a large preview shows at once, and nothing is pushed until it is planned', async () => {
  const { page, panel, plugin } = await openPanel();
  const sizes = Array.from({ length: 3001 }, (_, at) => [`size${at}`, at]);
  await dropFiles(panel, numbers(Object.fromEntries(sizes)));
  await page.clock.install();
  await page.clock.pauseAt(Date.now() + 60_000);
  await checkbox(panel, 'Push size0').uncheck();
  await checkbox(panel, 'Push size1').uncheck();
  await expectText(summary(panel), 'Updating the preview');
  await button(panel, 'Push').dispatchEvent('click');

  await page.clock.resume();
  await expectText(summary(panel), '2,999 new');
  expect(plugin.counts.writes).toBe(0);
});
