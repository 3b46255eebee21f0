import axe from 'axe-core';
import type { Page } from 'playwright-core';
import { expect, test } from 'vitest';
import { folderOf } from '../core/features/understanding/load';
import { field, handMadeTheme, INK, problems, sheet } from './coverage-panel';
import { refresh, verdict } from './drift-panel';
import { panelFrame } from './open-preview';
import {
  atSmallest,
  button,
  checkbox,
  dropFiles,
  expectText,
  numbers,
  openPanel,
  openTab,
  push,
} from './panel';

/** Runs every rule that axe has on by default, in both themes, on the panel as it is. */
async function expectAccessible(page: Page, state: string) {
  const frame = panelFrame(page);
  if (!(await frame.evaluate("'axe' in window")))
    await frame.evaluate(axe.source);
  await frame.waitForFunction(() => !document.querySelector('header[inert]'));
  for (const theme of ['figma-light', 'figma-dark']) {
    const { faults, judgedContrast } = await frame.evaluate(async (theme) => {
      document.documentElement.className = theme;
      const { violations, passes }: axe.AxeResults = await window['axe'].run({
        resultTypes: ['violations'],
      });
      return {
        judgedContrast: passes.some(({ id }) => id === 'color-contrast'),
        faults: violations
          .filter(({ impact }) => impact === 'serious' || impact === 'critical')
          .flatMap(({ id, nodes }) =>
            nodes.map((node) => `${id}: ${node.html} ${node.failureSummary}`),
          ),
      };
    }, theme);
    expect.soft(faults, `${state}, ${theme}`).toEqual([]);
    expect(judgedContrast).toBe(true);
  }
}

test('Push and the agent sheet have no serious fault', async () => {
  const { page, panel, setValue } = await openPanel(atSmallest());
  await expectAccessible(page, 'Drop zone');
  await button(panel, 'Connect a coding agent').click();
  await button(panel, 'Connect').click();
  await expectAccessible(page, 'Agent sheet');
  await button(panel, 'Close').click();

  await dropFiles(panel, numbers({ gap: 1, old: 2, pad: 3 }));
  await push(panel);
  await expectAccessible(page, 'Pushed');
  setValue('gap', 5);
  await dropFiles(panel, numbers({ gap: 9, pad: 4, fresh: 7, bad: {} }));
  await checkbox(panel, 'Remove old').check();
  await button(panel, 'Options for scale').click();
  await expectAccessible(page, 'Preview');
  await openTab(panel, 'Problems');
  await panel.getByRole('listitem').first().press('Enter');
  await expectAccessible(page, 'Problems');
  await openTab(panel, 'Files');
  await expectAccessible(page, 'Files');
});

test('Coverage and its sheets have no serious fault', async () => {
  const { page, panel, designer } = await openPanel(
    atSmallest(handMadeTheme()),
  );
  const { r, g, b } = INK;
  const fills = [{ type: 'SOLID', color: { r, g, b } }];
  designer.addLayer(designer.currentPage, {
    type: 'RECTANGLE',
    name: 'Card',
    fills,
  });
  await openTab(panel, 'Coverage');
  await button(panel, 'New variable').click();
  await field(panel, 'Name').fill('text/hint');
  await field(panel, 'Value in Light').fill('666666');
  await expectAccessible(page, 'New variable');
  await button(panel, 'Create').click();
  await expectText(problems(panel), '1 error');
  await checkbox(panel, 'text/muted').check();
  await expectAccessible(page, 'Problems');

  await button(panel, 'Fix text/muted').click();
  await panel.getByLabel('Kind of text/muted in Dark').selectOption('Alias');
  await expectAccessible(page, 'Fix');
  await button(sheet(panel), 'Cancel').click();
  await openTab(panel, 'Matrix');
  await expectAccessible(page, 'Matrix');
  await openTab(panel, 'Layers');
  await button(panel, 'Scan').click();
  await panel.getByRole('list', { name: 'Layers' }).waitFor();
  await expectAccessible(page, 'Layers');
  await button(panel, 'Report').click();
  await expectAccessible(page, 'Report');
});

test('Drift and its sheets have no serious fault', async () => {
  const { page, panel, designer, setValue } = await openPanel(atSmallest());
  await openTab(panel, 'Drift');
  await button(panel, 'Connect').click();
  await expectAccessible(page, 'Connect form');
  await openTab(panel, 'Push');
  await dropFiles(panel, numbers({ gap: 1, pad: 3 }));
  await push(panel);
  await openTab(panel, 'Drift');
  for (const name of ['gap', 'pad']) setValue(name, 5);
  await refresh(panel);
  await expectText(verdict(panel), '2 changed in Figma');
  await checkbox(panel, 'Select all shown').check();
  await expectAccessible(page, 'Differences');
  await button(panel, 'Take 2 from the repo').click();
  await expectAccessible(page, 'Take');
  await button(panel, 'Cancel').click();
  await button(panel, 'Propose 2 from Figma').click();
  await expectAccessible(page, 'Proposal');
  await button(panel, 'Cancel').click();
  await checkbox(panel, 'Select all shown').uncheck();
  designer.variable('gap').name = 'Row Gap';
  await refresh(panel);
  await button(panel, 'Propose 3 from Figma').click();
  await button(panel, 'Use row-gap, in Figma too').click();
  await expectAccessible(page, 'Conforming name');
});

test('Export has no serious fault', async () => {
  const { page, panel } = await openPanel(atSmallest(handMadeTheme()));
  await openTab(panel, 'Export');
  for (const view of ['Files', 'Collections', 'Problems', 'Check']) {
    await openTab(panel, view);
    await expectAccessible(page, view);
  }
});

test('the sheet on how tokens were read has no serious fault', async () => {
  const files = folderOf({
    'src/light.json': { 'a.gap': 1, 'b.gap': 2 },
    'src/dark.json': { 'a.gap': 3, 'b.gap': 4 },
    'dist/all.json': { 'a.gap': 1 },
  });
  const { page, panel } = await openPanel(atSmallest(), files);
  await expectAccessible(page, 'First push');
  await button(panel, 'Adjust how this was read').click();
  await button(panel, /1 file$/).click();
  await expectAccessible(page, 'Reading sheet');
  await button(panel, 'Make modes of files…').click();
  await checkbox(panel, 'dark.json').check();
  await expectAccessible(page, 'New modes');
});

test('a question has no serious fault, answered or not', async () => {
  const { page, panel, designer } = await openPanel(atSmallest());
  const collection = designer.variables.createVariableCollection('Sizes');
  designer.variables.createVariable('gap', collection, 'FLOAT');
  await dropFiles(panel, numbers({ gap: 1 }));
  await expectAccessible(page, 'Question');
  await button(panel, 'Yes').click();
  await expectAccessible(page, 'Answered');
});
