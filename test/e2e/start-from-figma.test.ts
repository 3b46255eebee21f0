import { expect, it } from 'vitest';
import { textFile } from '../../src/core/formats/input/input-file';
import { editFile } from '../../src/simulator/api/edit-file';
import { emptyFile } from '../../src/simulator/saved-file/rest-file';
import { connect, field, refresh, serveGitHub, verdict } from './drift-panel';
import { button, expectText, openPanel, openTab, row } from './panel';

const ADD = 'Add these variables to the repository';

function handMade() {
  const file = emptyFile();
  const { variables } = editFile(file);
  const brand = variables.createVariableCollection('Brand');
  variables
    .createVariable('Row Gap', brand, 'FLOAT')
    .setValueForMode(brand.defaultModeId, 4);
  return file;
}

it('starts an empty repository, after asking for its first commit', async () => {
  const { page, panel, setValue } = await openPanel(handMade());
  const github = await serveGitHub(page, { files: [] });
  await openTab(panel, 'Drift');
  await connect(panel, github.url, github.token);
  await button(panel, ADD).click();
  await field(panel, 'Folder').fill('design/tokens');
  expect(await button(panel, 'Open pull request').isDisabled()).toBe(true);
  await panel.getByRole('checkbox', { name: /first commit/ }).check();
  await button(panel, 'Open pull request').click();
  await panel.getByText('Pull request #1 is waiting to be merged').waitFor();
  const { repository, pulls } = github;
  expect(repository.changedIn(repository.log(pulls[0].head)[0])).toEqual([
    'design/tokens/brand.tokens.json',
    'design/tokens/lockstep.config.json',
    'design/tokens/tokens.resolver.json',
  ]);

  // The file remembers the folder, and knows an edit made before the merge as its own.
  await page.reload();
  await openTab(panel, 'Drift');
  await panel.getByText('is waiting to be merged').waitFor();
  setValue('Row Gap', 6);
  await refresh(panel);
  await button(panel, 'Propose 1 more from Figma').click();
  await button(panel, 'Update pull request #1').click();
  await panel.getByText('Updated pull request #1.').waitFor();
  expect(pulls[0].body).toContain('| `brand.row-gap` | Added |  |  | `6` |');

  github.merge(1);
  await button(panel, 'Check again').click();
  await expectText(verdict(panel), 'In sync with main at');
  setValue('Row Gap', 8);
  await refresh(panel);
  await expectText(row(panel, 'Row Gap'), 'Changed in Figma');
});

it('offers the variables again once the first pull request is closed', async () => {
  const { page, panel } = await openPanel(handMade());
  const github = await serveGitHub(page, { files: [textFile('a.txt', '')] });
  await openTab(panel, 'Drift');
  await connect(panel, github.url, github.token);
  await button(panel, ADD).click();
  await button(panel, 'Open pull request').click();
  await panel.getByText('is waiting to be merged').waitFor();

  github.pulls[0].state = 'closed';
  github.repository.commit([textFile('tokens/own.css', ':root { --a: 1px }')]);
  await button(panel, 'Check again').click();
  await expectText(row(panel, 'Row Gap'), 'Only in Figma');
});

it('adds nothing to a folder that turns out to hold tokens', async () => {
  const { page, panel } = await openPanel(handMade());
  const files = [textFile('web/theme.css', ':root { --gap: 4px; }')];
  const github = await serveGitHub(page, { files });
  await openTab(panel, 'Drift');
  await connect(panel, `${github.url}/tree/main/tokens`, github.token);
  await button(panel, ADD).click();
  await field(panel, 'Folder').fill('web');
  await button(panel, 'Open pull request').click();
  await expectText(panel.getByRole('alert'), 'It has token files already');
  expect(github.pulls).toEqual([]);

  await field(panel, 'Folder').fill('tokens');
  await button(panel, 'Open pull request').click();
  await panel.getByText('is waiting to be merged').waitFor();
  github.merge(1);
  await refresh(panel);
  await expectText(verdict(panel), 'In sync with main at');
});
