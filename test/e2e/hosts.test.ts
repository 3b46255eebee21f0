import { expect, it } from 'vitest';
import { NAMESPACE } from '../../src/core/figma/file/snapshot';
import {
  REPOSITORY_KEY,
  repositoryText,
} from '../../src/core/figma/ledger/repository-record';
import { GITLAB } from '../core/features/hosts/connect';
import { jsonFile, nest } from '../token-files';
import { connect, field, serveGitHub, verdict } from './drift-panel';
import { button, expectText, openPanel, openTab } from './panel';

const files = [jsonFile('tokens/scale.json', nest({ gap: 4 }))];

it('sends a token to its own host alone, whatever the file or the form is changed to', async () => {
  const { page, panel, file } = await openPanel();
  const github = await serveGitHub(page, { files, token: 'for-github' });
  const gitlab = await serveGitHub(page, {
    files,
    token: 'for-gitlab',
    server: GITLAB,
  });
  const tokensAt = ({ requests }: typeof github) => [
    ...new Set(requests.map(({ headers }) => headers.authorization)),
  ];
  await openTab(panel, 'Drift');
  await connect(panel, github.url, github.token);
  await expectText(verdict(panel), '1 changed in the repo');

  const stored = { server: GITLAB, owner: 'acme', repo: 'design', folder: '' };
  file.root.sharedPluginData[NAMESPACE][REPOSITORY_KEY] =
    repositoryText(stored);
  await page.reload();
  await openTab(panel, 'Drift');
  await panel.getByText('gitlab.com/acme/design · main').waitFor();

  await button(panel, 'Change tokens').click();
  await field(panel, 'Repository').fill(github.url);
  await button(panel, 'Forget the token').waitFor();
  await field(panel, 'Access token').fill(github.token);
  await field(panel, 'Repository').fill(gitlab.url);
  await panel.getByText('sent only to GitLab').waitFor();
  expect(await field(panel, 'Access token').inputValue()).toBe('');
  expect(await button(panel, 'Forget the token').count()).toBe(0);
  expect(
    await panel
      .getByRole('link', { name: 'Create a token' })
      .getAttribute('href'),
  ).toMatch(/^https:\/\/gitlab\.com\/.*&scopes=api$/);
  await button(panel, 'Connect').click();
  await verdict(panel).waitFor();
  expect(tokensAt(gitlab)).toEqual([undefined]);

  await button(panel, 'Change tokens').click();
  await connect(panel, gitlab.url, gitlab.token);
  await expect
    .poll(() => Object.fromEntries(file.clientStorage))
    .toMatchObject({
      'github-token': github.token,
      'gitlab-token:https://gitlab.com': gitlab.token,
    });
  expect(tokensAt(github)).toEqual([`Bearer ${github.token}`]);

  await button(panel, 'Change tokens').click();
  await field(panel, 'Repository').fill('https://git.example.test/acme/design');
  await panel
    .getByText('lockstep manifest --allow-host git.example.test --out')
    .waitFor();
});
