import { expect, it } from 'vitest';
import { loadFile } from '../../src/simulator/saved-file/rest-file';
import { serveGitHub, verdict } from '../e2e/drift-panel';
import { openPreview } from '../e2e/open-preview';
import { expectText, openTab } from '../e2e/panel';
import { tokenFiles } from './file-views';
import { fixture, RELEASES } from './releases';

it.for(RELEASES)(
  'opens the panel with the size, access token, repository and format that %s stored',
  async (release, { onTestFinished }) => {
    const stored = fixture(release, 'client-storage');
    const { storage, formatLabel, tokens } = stored;
    const file = loadFile(stored.file);
    // The panel must not learn of the repository before its requests go to the stand-in.
    const records = file.root.sharedPluginData;
    file.root.sharedPluginData = {};
    const { page, panel, preview, close } = await openPreview({ file });
    onTestFinished(close);
    page.setDefaultTimeout(15_000);
    const github = await serveGitHub(page, {
      files: tokenFiles(tokens),
      private: true,
      token: storage['github-token'],
    });
    file.root.sharedPluginData = records;
    for (const [key, value] of Object.entries(storage))
      file.clientStorage.set(key, value);
    await page.reload();

    await openTab(panel, 'Drift');
    await expectText(verdict(panel), 'In sync with main at');
    expect(github.requests.at(-1).headers.authorization).toContain(
      storage['github-token'],
    );
    expect(preview.plugin.size).toEqual(storage.size);
    await openTab(panel, 'Export');
    const format = panel.getByLabel('Format', { exact: true });
    expect(await format.locator('option:checked').textContent()).toBe(
      formatLabel,
    );
  },
);
