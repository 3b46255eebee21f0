import { expect, it } from 'vitest';
import { createClient } from '../../../src/core/features/protocol/client';
import { saveFile } from '../../../src/simulator/saved-file/rest-file';
import { connect, serveGitHub, verdict } from '../../e2e/drift-panel';
import { expectText, openPanel, openTab, push } from '../../e2e/panel';
import { nest } from '../../token-files';
import { tokenFiles } from '../file-views';
import { writeFixture } from './write-fixture';

it('records what the panel stores', async () => {
  const tokens = { 'tokens/scale.json': nest({ gap: 4, inset: '{gap}' }) };
  const { page, panel, plugin, file } = await openPanel();
  const files = tokenFiles(tokens);
  const github = await serveGitHub(page, { files, private: true });
  await openTab(panel, 'Drift');
  await connect(panel, `${github.url}/tree/main/tokens`, github.token);
  await expectText(verdict(panel), '2 changed in the repo');
  await openTab(panel, 'Push');
  await push(panel);
  await openTab(panel, 'Export');
  const format = panel.getByLabel('Format', { exact: true });
  await format.selectOption({ index: 4 });
  const formatLabel = await format.locator('option:checked').textContent();
  await createClient(plugin).call('resize', { width: 700, height: 610 });
  await expect.poll(() => file.clientStorage.size).toBeGreaterThanOrEqual(3);
  const storage = Object.fromEntries(file.clientStorage);
  writeFixture('client-storage', {
    storage,
    formatLabel,
    tokens,
    file: saveFile(file),
  });
});
