import { readFileSync } from 'node:fs';
import { expect, test } from 'vitest';
import { editFile } from '../../src/simulator/api/edit-file';
import { emptyFile, saveFile } from '../../src/simulator/saved-file/rest-file';
import { nest } from '../token-files';
import {
  button,
  checkbox,
  dropFiles,
  expectText,
  openPanel,
  push,
  row,
  summary,
} from './panel';

const text = (fontFamily) => ({
  $type: 'typography',
  $value: {
    fontFamily,
    fontSize: '{size}',
    fontWeight: 700,
    letterSpacing: '0px',
    lineHeight: 1.5,
  },
});

test('previews and pushes styles, and lists the one whose font is missing', async () => {
  const file = emptyFile();
  const { panel } = await openPanel(file);
  await dropFiles(panel, {
    'tokens.json': nest({
      size: '20px',
      title: text('Inter'),
      lost: text('Nowhere'),
    }),
  });
  await expectText(summary(panel), 'Variables: 1 new; Styles: 1 new');
  await expectText(row(panel, 'lost'), 'Nowhere');
  await push(panel);
  await expectText(summary(panel), 'up to date');
  expect(saveFile(file).styles).toMatchObject([
    { name: 'title', fontName: { style: 'Bold' } },
  ]);
});

test('exports hand-made styles on request', async () => {
  const file = emptyFile();
  editFile(file).createTextStyle().name = 'Body';
  const { panel, page } = await openPanel(file);
  await panel.getByRole('tab', { name: 'Export' }).click();
  await panel
    .getByLabel('Format')
    .selectOption({ label: 'Variables contract' });
  await checkbox(panel, 'Include hand-made styles').check();
  const [download] = await Promise.all([
    page.waitForEvent('download'),
    button(panel, /^Download/).click(),
  ]);
  const tokens = JSON.parse(readFileSync(await download.path(), 'utf8'));
  expect(tokens['text-styles'].body.$type).toBe('typography');
});
