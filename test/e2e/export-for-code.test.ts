import { expect, test } from 'vitest';
import { WRITERS } from '../../src/core/formats/write/writers';
import { jsonFile, nest } from '../token-files';
import { button, checkbox, expectText, openPanel, push } from './panel';

async function openExport(format: string) {
  const tokens = nest({
    'base.blue': '#0000ff',
    'semantic.primary': '{base.blue}',
  });
  const { page, panel } = await openPanel(undefined, [
    jsonFile('tokens.json', tokens),
  ]);
  await push(panel);
  await panel.getByRole('tab', { name: 'Export' }).click();
  await panel
    .getByLabel('Format', { exact: true })
    .selectOption({ label: WRITERS[format].label });
  return { page, panel, text: panel.getByRole('region', { name: 'Text of' }) };
}

test('shows CSS with its aliases, or without the base tokens', async () => {
  const { panel, text } = await openExport('css');
  await expectText(text, 'var(--base-blue)');
  await checkbox(panel, 'Hide base tokens').click();
  await expectText(text, '--semantic-primary: #');
  expect(await text.innerText()).not.toContain('--base');
});

test("updates the designer's own DESIGN.md", async () => {
  const { page, panel, text } = await openExport('design-md');
  const [chooser] = await Promise.all([
    page.waitForEvent('filechooser'),
    button(panel, /^Update your/).click(),
  ]);
  await chooser.setFiles({
    name: 'DESIGN.md',
    mimeType: 'text/markdown',
    buffer: Buffer.from('---\nname: Harbour\n---\n\n## Overview\n\nCalm.\n'),
  });
  await expectText(text, 'Calm.');
  await expectText(text, 'primary');
  await button(panel, 'Start afresh').click();
  await expect.poll(() => text.innerText()).not.toContain('Calm.');
});

test("offers Tokens Studio's files", async () => {
  const { text } = await openExport('tokens-studio');
  await expectText(text, 'selectedTokenSets');
});
