import { expect, it } from 'vitest';
import { workspace } from '../cli/run-command';
import { connect, refresh, verdict } from '../e2e/drift-panel';
import { button, expectText, openPanel, openTab, push } from '../e2e/panel';
import { jsonFile, nest, type Flat } from '../token-files';
import { useRealGitea } from './real-gitea';

const createRepository = useRealGitea();

const PATH = 'tokens/scale.json';
const scale = (changes: Flat = {}) => [
  jsonFile(PATH, nest({ gap: 4, radius: 2, stroke: 1, ...changes })),
];

/** The plugin as `lockstep manifest` writes it for this server. No request is rerouted. */
async function openCopyFor(url: string) {
  const { run, read } = workspace();
  run('manifest', '--allow-host', url, '--out', '.');
  const opened = await openPanel(undefined, undefined, {
    allowedDomains: JSON.parse(read('manifest.json')).networkAccess
      .allowedDomains,
    bundles: { main: read('build/main.js'), ui: read('build/ui.js') },
  });
  opened.page.setDefaultTimeout(60_000);
  await openTab(opened.panel, 'Drift');
  return opened;
}

it('carries tokens to Figma and a designer’s edits back, past a colleague’s commit', async () => {
  const remote = await createRepository({ files: scale(), private: true });
  const { page, panel, setValue, values } = await openCopyFor(remote.url);
  await connect(panel, `${remote.url}/src/branch/main/tokens`, remote.token);
  await panel.getByText('3 changed in the repo').waitFor();
  await openTab(panel, 'Push');
  await push(panel);
  await openTab(panel, 'Drift');

  setValue('gap', 8);
  await refresh(panel);
  await button(panel, 'Propose 1 from Figma').click();
  await button(panel, 'Open pull request').click();
  await panel.getByText('Opened pull request #1.').waitFor();

  await remote.commit(scale({ stroke: 3 }));
  setValue('radius', 6);
  await refresh(panel);
  await button(panel, 'Take 1 from the repo').click();
  await panel.getByText('Taken from the repo.').waitFor();
  expect(values('stroke')).toEqual([3]);
  await button(panel, 'Propose 1 from Figma').click();
  await button(panel, 'Bring it up to date first').click();
  await button(panel, 'Update pull request #1').click();
  await panel.getByText('Updated pull request #1.').waitFor();

  await remote.merge(1);
  const [merged] = scale({ gap: 8, radius: 6, stroke: 3 });
  expect(await remote.files('main')).toEqual({
    [PATH]: Buffer.from(merged.bytes).toString(),
  });
  await page.reload();
  await openTab(panel, 'Drift');
  await verdict(panel).waitFor();
  await expectText(verdict(panel), 'In sync with main at');
});

it('starts an empty repository from a designer’s variables', async () => {
  const remote = await createRepository({ files: [], private: true });
  const { panel, designer } = await openCopyFor(remote.url);
  const brand = designer.variables.createVariableCollection('Brand');
  designer.variables.createVariable('Row Gap', brand, 'FLOAT');
  await connect(panel, remote.url, remote.token);
  await button(panel, 'Look somewhere else').waitFor();
  await refresh(panel);
  await button(panel, 'Add these variables to the repository').click();
  await panel.getByRole('checkbox', { name: /first commit/ }).check();
  await button(panel, 'Open pull request').click();
  await panel.getByText('is waiting to be merged').waitFor();

  await remote.merge(1);
  await button(panel, 'Check again').click();
  await verdict(panel).waitFor();
  await expectText(verdict(panel), 'In sync with main at');
});
