import { expect, it } from 'vitest';
import { saveFile } from '../../src/simulator/saved-file/rest-file';
import { jsonFile, nest, type Flat } from '../token-files';
import { connect, field, refresh, serveGitHub, verdict } from './drift-panel';
import {
  button,
  expectText,
  openPanel,
  openTab,
  push,
  row,
  summary,
} from './panel';

const PATH = 'tokens/scale.json';
const START = { gap: 4, radius: 2, stroke: 1, width: 100, inset: '{gap}' };
const scale = (changes: Flat = {}) => [
  jsonFile(PATH, nest({ ...START, ...changes })),
];

async function connectAndPush() {
  const opened = await openPanel();
  const { page, panel } = opened;
  const github = await serveGitHub(page, { files: scale(), private: true });
  await openTab(panel, 'Drift');
  await connect(panel, `${github.url}/tree/main/tokens`, github.token);
  await expectText(verdict(panel), '5 changed in the repo');
  await openTab(panel, 'Push');
  await push(panel);
  await openTab(panel, 'Drift');
  await expectText(verdict(panel), 'In sync with main at');
  const valueIn = (name: string, branch?: string) =>
    JSON.parse(github.repository.read(PATH, branch))[name].$value;
  return { ...opened, github, valueIn };
}

it('settles edits on both sides through one pull request', async () => {
  const { panel, github, values, setValue, valueIn } = await connectAndPush();
  github.repository.commit(scale({ gap: 6, radius: 3 }));
  setValue('gap', 8);
  setValue('stroke', 2);
  await refresh(panel);
  await expectText(
    verdict(panel),
    '1 changed in the repo, 1 in Figma, 1 conflict',
  );
  expect(await row(panel, 'gap').innerText()).toMatch(
    /affects 1 other\s+Last sync\s+4\s+Repo\s+6\s+Figma\s+8/,
  );

  await button(panel, 'Take 1 from the repo').click();
  await panel.getByText('Taken from the repo.').waitFor();
  expect(['radius', 'gap', 'stroke'].flatMap(values)).toEqual([3, 8, 2]);

  await button(row(panel, 'gap'), "Propose Figma's").click();
  await expectText(
    panel.getByRole('list', { name: 'Before and after' }),
    '6\n→\n8',
  );
  await field(panel, 'Title').fill('Wider gaps');
  await field(panel, 'Reason').fill('Rows felt cramped');
  await openTab(panel, 'Diff');
  const diff = panel.getByRole('region', { name: 'Changed lines' });
  await expectText(diff, '-    "$value": 6\n+    "$value": 8');
  await panel.getByText('Bump: patch').waitFor();
  expect(github.pulls).toEqual([]);
  await button(panel, 'Open pull request').click();
  await expectText(row(panel, 'gap'), 'Proposed');
  await expectText(verdict(panel), '1 changed in Figma, 1 proposed');

  await openTab(panel, 'Push');
  await expectText(summary(panel), 'This file is up to date');
  await openTab(panel, 'Drift');

  await button(panel, 'Propose 1 from Figma').click();
  await field(panel, 'Reason').fill('To match');
  github.pulls[0].body += '\n\nLooks good so far.';
  await button(panel, 'Update pull request #1').click();
  await expectText(verdict(panel), '2 proposed');
  expect(github.pulls).toHaveLength(1);
  const { head, title, body } = github.pulls[0];
  expect(title).toBe('Wider gaps');
  expect(body).toMatch(
    /^> Rows felt cramped\s+> To match[^]+`gap`[^]+`stroke`[^]+Looks good so far\.$/,
  );
  expect([valueIn('gap', head), valueIn('stroke', head)]).toEqual([8, 2]);
  expect(valueIn('gap')).toBe(6);

  const merged = github.merge(1);
  await refresh(panel);
  await expectText(
    verdict(panel),
    `In sync with main at ${merged.slice(0, 7)}`,
  );

  // The merge was recorded, so going back is the repo's change and not Figma's.
  github.repository.commit(scale({ gap: 8, radius: 3 }));
  await refresh(panel);
  await expectText(row(panel, 'stroke'), 'Changed in repo');
});

it("shows a fresh diff after a colleague's commit, and keeps that commit", async () => {
  const { panel, github, setValue, valueIn } = await connectAndPush();
  setValue('gap', 8);
  await refresh(panel);
  await button(panel, 'Propose 1 from Figma').click();
  github.repository.commit(scale({ width: 200 }));
  await button(panel, 'Open pull request').click();
  await panel.getByText('The repository changed meanwhile.').waitFor();
  expect(github.pulls).toEqual([]);

  await button(panel, 'Open pull request').click();
  await panel.getByText('Opened pull request #1.').waitFor();
  github.merge(1);
  expect([valueIn('gap'), valueIn('width')]).toEqual([8, 200]);
});

it('brings a proposal up to date, or starts over if the two conflict', async () => {
  const { panel, github, setValue, valueIn } = await connectAndPush();
  setValue('gap', 8);
  await refresh(panel);
  await button(panel, 'Propose 1 from Figma').click();
  await field(panel, 'Reason').fill('More air');
  await button(panel, 'Open pull request').click();
  await expectText(verdict(panel), '1 proposed');
  const { head } = github.pulls[0];

  github.repository.commit(scale({ width: 200 }));
  await refresh(panel);
  await panel.getByText('Pull request #1 is behind main.').waitFor();
  await button(panel, 'Bring it up to date').click();
  await panel.getByText('Pull request #1 is up to date.').waitFor();
  expect([valueIn('gap', head), valueIn('width', head)]).toEqual([8, 200]);

  github.repository.commit(scale({ width: 200, gap: 5 }));
  await refresh(panel);
  await button(panel, "Propose Figma's").click();
  await button(panel, 'Bring it up to date first').click();
  await button(panel.getByRole('dialog'), 'Start over').waitFor();
  await button(panel, 'Cancel').click();
  await button(panel, 'Start over').click();
  await button(panel, 'Open pull request').click();
  await panel.getByText('Opened pull request #2.').waitFor();
  expect(github.pulls[1].body).toContain('More air');
  github.merge(2);
  expect([valueIn('gap'), valueIn('width')]).toEqual([8, 200]);
});

it('renames a variable on both sides when its conforming name is taken', async () => {
  const { panel, github, designer, names, valueIn } = await connectAndPush();
  designer.variable('stroke').name = 'Line Width';
  await refresh(panel);
  await button(panel, 'Propose 1 from Figma').click();
  await button(panel, 'Use line-width, in Figma too').click();
  await button(panel, 'Open pull request').click();
  await expectText(verdict(panel), '1 proposed');
  expect(names()).toContain('line-width');
  github.merge(1);
  expect(valueIn('line-width')).toBe(1);
  await refresh(panel);
  await expectText(verdict(panel), 'In sync');
});

it('remembers the location in the file, and the token only on this computer', async () => {
  const { page, panel, file, github } = await connectAndPush();
  expect(JSON.stringify(saveFile(file))).not.toContain(github.token);

  await page.reload();
  await openTab(panel, 'Drift');
  await expectText(verdict(panel), 'In sync with main at');
  await button(panel, 'Change tokens').click();
  expect(await field(panel, 'Folder').inputValue()).toBe('tokens');
  expect(await field(panel, 'Access token').inputValue()).toBe('');
  const stored = () => JSON.stringify([...file.clientStorage]);
  expect(stored()).toContain(github.token);
  await button(panel, 'Forget the token').click();
  await expect.poll(stored).not.toContain(github.token);

  await page.reload();
  await openTab(panel, 'Drift');
  await expectText(panel.getByRole('alert'), 'token');
  expect(github.requests.at(-1).headers.authorization).toBeUndefined();

  await button(panel, 'Disconnect this file').click();
  await expect.poll(() => JSON.stringify(saveFile(file))).not.toContain('acme');
});
