import { expect, test } from 'vitest';
import { textFile } from '../../src/core/formats/input/input-file';
import { editFile } from '../../src/simulator/api/edit-file';
import { emptyFile } from '../../src/simulator/saved-file/rest-file';
import { exportFrom } from '../core/sync/export/exporting';
import { joinSession } from '../figma-session';
import { connect, refresh, serveGitHub, verdict } from './drift-panel';
import {
  button,
  dropFiles,
  expectText,
  numbers,
  openPanel,
  openTab,
  push,
  row,
  summary,
} from './panel';

function handMadeFile() {
  const file = emptyFile();
  const { variables } = editFile(file);
  const collection = variables.createVariableCollection('Semantic');
  collection.renameMode(collection.defaultModeId, 'Light Mode');
  collection.addMode('Dark Mode');
  for (const name of ['Gap/Card', 'Gap/Page']) {
    const variable = variables.createVariable(name, collection, 'FLOAT');
    collection.modes.forEach(({ modeId }, index) =>
      variable.setValueForMode(modeId, 4 + index),
    );
  }
  return file;
}

test('a first push into a hand-made file doubles nothing', async () => {
  const { panel, file, designer, names, values } =
    await openPanel(handMadeFile());
  const { id } = designer.variable('Gap/Card');
  await dropFiles(
    panel,
    numbers({
      'gap.card': { light: 4, dark: 6 },
      'gap.page': { light: 4, dark: 5 },
    }),
  );
  const question = panel.getByRole('group', {
    name: /"Semantic" already has 2 of the 2 names/,
  });
  await expectText(summary(panel), '1 question unanswered');
  await button(question, 'Yes').click();
  await expectText(row(panel, 'gap/card'), 'Takes over the variable');
  await push(panel);

  await expectText(summary(panel), 'This file is up to date');
  expect(await question.count()).toBe(0);
  expect(
    [...file.collections.values()].map(({ modes }) => modes.length),
  ).toEqual([2]);
  expect([names(), values('gap/card')]).toEqual([
    ['gap/card', 'gap/page'],
    [4, 6],
  ]);
  expect(designer.variable('gap/card').id).toBe(id);
});

test('exported variables that are in sync get a base, so later edits are Figma’s', async () => {
  const file = handMadeFile();
  const exporter = await joinSession({ file });
  const { texts } = await exportFrom(exporter);
  const files = Object.entries(texts).map(([path, text]) =>
    textFile(`tokens/${path}`, text),
  );
  const { page, panel, designer, names, values, setValue } =
    await openPanel(file);
  const github = await serveGitHub(page, { files });
  await openTab(panel, 'Drift');
  await connect(panel, `${github.url}/tree/main/tokens`);
  await expectText(verdict(panel), 'In sync');
  await expect
    .poll(() =>
      designer
        .collection('Semantic')
        .getSharedPluginData('lockstep', 'ledger.0'),
    )
    .not.toBe('');

  setValue('Gap/Card', 9);
  designer.variable('Gap/Page').name = 'Gap/Screen';
  await refresh(panel);
  await expectText(verdict(panel), '2 changed in Figma');
  await openTab(panel, 'Push');
  await expectText(summary(panel), '2 kept as in Figma');
  expect([names(), values('Gap/Card')]).toEqual([
    ['Gap/Card', 'Gap/Screen'],
    [9, 5],
  ]);
});

test('the preview counts the layers that a removal or a retype leaves behind', async () => {
  const { panel, designer } = await openPanel();
  await dropFiles(panel, numbers({ a: 1, b: 2, c: 3, d: 4 }));
  await push(panel);
  const boundVariables = {
    itemSpacing: { type: 'VARIABLE_ALIAS', id: designer.variable('b').id },
  };
  for (const page of [designer.currentPage, designer.addPage('Other')])
    designer.addLayer(page, { type: 'FRAME', boundVariables });

  const next = numbers({ a: 1, d: 4 });
  Object.assign(next['scale.json'], { c: { $type: 'color', $value: '#f00' } });
  await dropFiles(panel, next);
  await button(row(panel, 'b'), 'Count the layers that use it').click();
  await expectText(row(panel, 'b'), '2 layers in this file use it');
  await expectText(row(panel, 'c'), 'No layer in this file uses it');
});
