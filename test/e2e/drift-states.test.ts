import { readFileSync } from 'node:fs';
import { expect, it } from 'vitest';
import { textFile } from '../../src/core/formats/input/input-file';
import { saveFile } from '../../src/simulator/saved-file/rest-file';
import { plain } from '../token-files';
import { connect, field, refresh, serveGitHub, verdict } from './drift-panel';
import {
  atSmallest,
  button,
  dropFiles,
  expectText,
  numbers,
  openPanel,
  openTab,
  push,
  row,
} from './panel';

const utf16 = (text: string) => Buffer.from(`\ufeff${text}`, 'utf16le');

const YAML = `# The scale.
gap:
  $type: number
  $value: 4 # Between rows.
`;

it('downloads dropped files with only the changed line edited, in their own encoding', async () => {
  const { page, panel, setValue } = await openPanel();
  await dropFiles(panel, { 'scale.yaml': utf16(YAML) });
  await push(panel);
  setValue('gap', 8);
  await openTab(panel, 'Drift');
  await expectText(verdict(panel), '1 changed in Figma');

  await button(row(panel, 'gap'), "Propose Figma's").press('Enter');
  const [saved] = await Promise.all([
    page.waitForEvent('download'),
    button(panel, 'Download edited files').press('Enter'),
  ]);
  expect(saved.suggestedFilename()).toBe('scale.yaml');
  expect(readFileSync(await saved.path())).toEqual(
    utf16(YAML.replace('4', '8')),
  );
  await panel.getByText('Sent scale.yaml to your downloads.').waitFor();
});

it('says first which formula goes and which file is to be deleted', async () => {
  const { panel, designer, setValue } = await openPanel();
  const spacing = (value: string) => ({ type: 'spacing', value });
  const theme = (name: string) => ({
    id: name,
    name,
    group: 'Size',
    selectedTokenSets: { [name]: 'enabled' },
  });
  const sets = ['roomy', 'tight', 'tiny'];
  await dropFiles(panel, {
    '$themes.json': sets.map(theme),
    ...Object.fromEntries(
      sets.map((name, index) => [
        `${name}.json`,
        { gap: spacing(`${8 - index}`), inset: spacing('{gap} * 2') },
      ]),
    ),
  });
  await push(panel);
  setValue('inset', 20);
  const size = designer.collection('Size');
  size.removeMode(size.modes[2].modeId);
  await openTab(panel, 'Drift');
  await button(panel, 'Propose 2 from Figma').click();
  const sheet = panel.getByRole('dialog');
  await expectText(sheet, 'inset in roomy is {gap} * 2');
  await expectText(sheet, 'Delete tiny.json yourself');
});

it('asks before it removes a variable', async () => {
  const { panel, names } = await openPanel();
  await dropFiles(panel, numbers({ gap: 4, old: 1 }));
  await push(panel);
  await dropFiles(panel, numbers({ gap: 4 }));
  await openTab(panel, 'Drift');
  await expectText(row(panel, 'old'), 'Deleted in repo');

  await button(panel, "Take the repo's").click();
  await panel.getByRole('dialog').press('Escape');
  expect(names()).toEqual(['gap', 'old']);
  await button(panel, "Take the repo's").click();
  await button(panel, 'Take and remove 1').click();
  await expectText(verdict(panel), 'In sync with scale.json');
  expect(names()).toEqual(['gap']);
});

it('says what is wrong with a link, a token or the network', async () => {
  const { page, panel, file } = await openPanel();
  const github = await serveGitHub(page, { files: plain({ gap: 4 }) });
  await openTab(panel, 'Drift');
  await connect(panel, 'not a link');
  await panel.getByText('Paste a link such as').waitFor();

  await connect(panel, github.url, 'expired-secret');
  const alert = panel.getByRole('alert');
  await expectText(alert, 'token');
  expect(await alert.innerText()).not.toContain('expired-secret');
  expect(JSON.stringify([...file.clientStorage])).not.toContain(
    'expired-secret',
  );

  await field(panel, 'Access token').fill('');
  await field(panel, 'Access token').press('Enter');
  await expectText(verdict(panel), '1 changed in the repo');

  const asked = github.requests.length;
  await verdict(panel).evaluate(() => window.dispatchEvent(new Event('focus')));
  await button(panel, 'Take 1 from the repo').click();
  await expectText(verdict(panel), 'In sync');
  expect(github.requests).toHaveLength(asked);

  github.interfere(/GET/, { status: 503, body: {} }, 100);
  await refresh(panel);
  await expectText(alert, 'This may be out of date');
  await expectText(verdict(panel), 'In sync');
});

it('offers an export for a format that it does not edit', async () => {
  const { panel, file, setValue } = await openPanel();
  await dropFiles(panel, numbers({ gap: 4 }));
  await push(panel);
  await dropFiles(panel, { 'variables.json': saveFile(file) });
  setValue('gap', 8);
  await openTab(panel, 'Drift');
  await panel.getByText('1 change cannot be proposed.').waitFor();
  expect(await button(panel, 'Propose from Figma').isDisabled()).toBe(true);
  await button(panel, 'Export instead').click();
  await panel.getByRole('status', { name: 'Export summary' }).waitFor();
});

it('keeps a reviewer’s value, withdraws its own, and drops notices that no longer hold', async () => {
  const { page, panel, setValue, values } = await openPanel();
  const scale = (changes = {}) => plain({ gap: 4, radius: 2, ...changes });
  const github = await serveGitHub(page, { files: scale() });
  await openTab(panel, 'Drift');
  await connect(panel, github.url, github.token);
  await button(panel, 'Take 2 from the repo').click();
  await expectText(verdict(panel), 'In sync');
  setValue('gap', 8);
  setValue('radius', 3);
  await refresh(panel);
  await button(panel, 'Propose 2 from Figma').click();
  await button(panel, 'Open pull request').click();
  await panel.getByText('Opened pull request #1.').waitFor();

  github.repository.commit(scale({ gap: 6, radius: 3 }), github.pulls[0].head);
  setValue('radius', 2);
  await refresh(panel);
  await expectText(row(panel, 'gap'), 'Changed in review');
  await expectText(row(panel, 'radius'), 'Outdated in review');
  await button(row(panel, 'gap'), "Propose Figma's").click();
  await panel.getByText('This undoes 1 change made in review').waitFor();
  await button(panel, 'Cancel').click();
  await button(panel, 'Propose 1 from Figma').click();
  await button(panel, 'Update pull request #1').click();
  await panel.getByText('Updated pull request #1.').waitFor();

  github.merge(1);
  await refresh(panel);
  await expectText(verdict(panel), '1 conflict');
  expect(await panel.getByText('Updated pull request').count()).toBe(0);
  expect(values('gap')).toEqual([8]);
});

it('keeps Title and Reason in sight in the smallest panel, under many notices', async () => {
  const { page, panel, setValue, designer } = await openPanel(atSmallest());
  const files = [
    textFile(
      'theme.css',
      ':root { --gap: 4px; --inset: calc(var(--gap) * 2) }',
    ),
  ];
  const github = await serveGitHub(page, { files });
  await openTab(panel, 'Drift');
  await connect(panel, github.url, github.token);
  await button(panel, 'Take 2 from the repo').click();
  await expectText(verdict(panel), 'In sync');
  setValue('inset', 20);
  const [home] = await designer.variables.getLocalVariableCollectionsAsync();
  designer.variables.createVariable('Row Gap', home, 'FLOAT');
  designer.variables.createVariable('Outer Stroke', home, 'FLOAT');
  await refresh(panel);
  await button(panel, 'Propose 3 from Figma').click();
  const reason = await field(panel, 'Reason').boundingBox();
  const notice = await panel
    .getByRole('dialog')
    .getByRole('status')
    .first()
    .boundingBox();
  expect(reason.y + reason.height).toBeLessThanOrEqual(notice.y);
});
