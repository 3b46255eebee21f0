import { expect, test } from 'vitest';
import { loadFile } from '../../src/simulator/saved-file/rest-file';
import { caseFiles } from '../cases';
import { folderOf } from '../core/features/understanding/load';
import { fixture } from '../release/releases';
import { connect, serveGitHub, verdict } from './drift-panel';
import { keyboardOf } from './keyboard';
import {
  atSmallest,
  button,
  checkbox,
  expectText,
  howRead,
  openPanel,
  openTab,
  push,
  summary,
} from './panel';

test('a designer makes modes and picks the default, and a colleague gets the same', async () => {
  const files = folderOf({
    'size.json': {
      'oak.gap': 1,
      'oak.pad': 2,
      'elm.gap': 3,
      'elm.pad': 4,
      'other.edge': 5,
    },
  });
  const { page, panel, file, names, values } = await openPanel(
    atSmallest(),
    files,
  );
  const { press, tabTo, expectFocus } = keyboardOf(page);
  await expectText(howRead(panel), 'DTCG, from size.json. No modes.');
  await tabTo('button Adjust how');
  await press('Enter');
  await tabTo('button Make modes of groups');
  await press('Enter');
  await checkbox(panel, 'oak').check();
  await checkbox(panel, 'elm').check();
  await button(panel, 'Make 2 modes').click();
  const result = panel.getByRole('status', { name: 'Result' });
  await expectText(result, 'Theme: oak (default), elm.');
  await panel
    .getByLabel('Default mode of Theme')
    .selectOption({ label: 'elm' });
  await expectText(result, 'Theme: elm (default), oak.');
  await tabTo('button Done');
  await press('Enter');
  await expectText(summary(panel), '3 new');
  await tabTo('button Push');
  await press('Enter');
  await expectFocus('button Check again');
  expect(await howRead(panel).count()).toBe(0);
  expect([names().sort(), values('gap')]).toEqual([
    ['gap', 'other/edge', 'pad'],
    [3, 1],
  ]);

  const colleague = await openPanel(file);
  const github = await serveGitHub(colleague.page, { files });
  await openTab(colleague.panel, 'Drift');
  await connect(colleague.panel, `${github.url}/tree/main/tokens`);
  await expectText(verdict(colleague.panel), 'In sync');
  await openTab(colleague.panel, 'Push');
  await expectText(summary(colleague.panel), 'This file is up to date');
  await button(colleague.panel, 'How it was read').click();
  await button(colleague.panel, 'Back to the guess').click();
  await expectText(
    colleague.panel.getByRole('status', { name: 'Result' }),
    'No modes.',
  );
});

test('a file from an earlier reading is rearranged only when asked', async () => {
  const { panel, designer, values } = await openPanel(
    loadFile(fixture('e3ad7f4', 'readings/lukas-modes')),
    await caseFiles('reading/lukas-modes'),
  );
  const day = designer.variable('theme/day/page');
  await expectText(summary(panel), 'This file is up to date');
  await button(panel, 'Preview the change').click();
  await expectText(howRead(panel), 'Day (default), Night');
  await push(panel);
  expect(values('page')).toHaveLength(2);
  const { id } = designer.variable('page');
  expect([
    day.id,
    ...Object.values(day.valuesByMode).map((to) => to.id),
  ]).toContain(id);
});

test('a reading that no setting undoes is pushed only after a yes', async () => {
  const { panel, values } = await openPanel(
    loadFile(fixture('e3ad7f4', 'readings/spectrum-sets')),
    await caseFiles('reading/spectrum-sets'),
  );
  await expectText(summary(panel), 'Nothing is pushed unless you answer yes');
  await button(panel, 'Yes').click();
  await push(panel);
  expect(values('gray-100')).toHaveLength(2);
});

test('the smallest panel shows two collections’ default modes unscrolled, and counts causes', async () => {
  const files = folderOf({
    'theme/light.json': { gap: 1, pad: 2, only: 3, too: 4, edge: 5, rim: 6 },
    'theme/dark.json': { gap: 2, pad: 3, edge: 6, rim: 7 },
    'base/size.json': { 'type.desktop.body': 4, 'type.mobile.body': 3 },
  });
  const { panel } = await openPanel(atSmallest(), files);
  await openTab(panel, 'Problems 1');
  await expectText(
    panel.getByRole('list', { name: 'Problems' }),
    '2 tokens have no dark value.',
  );
  await openTab(panel, 'Preview');
  await howRead(panel).getByRole('button').click();
  const modes = panel.getByRole('group', { name: 'Modes', exact: true });
  expect(await modes.getByRole('combobox').count()).toBe(2);
  const hidden = await modes.evaluate(
    (section) =>
      section.getBoundingClientRect().bottom -
      section.parentElement.getBoundingClientRect().bottom,
  );
  expect(hidden).toBeLessThanOrEqual(0);
});
