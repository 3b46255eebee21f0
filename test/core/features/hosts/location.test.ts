import { expect, test, vi } from 'vitest';
import { RepoClient } from '../../../../src/core/features/hosts/client/repo-client';
import { parseRepositoryUrl } from '../../../../src/core/features/hosts/repository-url';
import { connect, GITLAB, LOCATION } from './connect';

const WEB = 'https://github.com/acme/design';

test.each([
  [WEB, {}],
  [` ${WEB}.git/ `, {}],
  [`${WEB}?tab=readme#top`, {}],
  [`${WEB}/pull/3`, {}],
  ['www.github.com/acme/design', {}],
  ['git@github.com:acme/design.git', {}],
  ['ssh://git@github.com/acme/design.git', {}],
  ['acme/design', {}],
  [`${WEB}/tree/main`, { branch: 'main' }],
  [`${WEB}/tree/HEAD/a`, { folder: 'a' }],
  [`${WEB}/tree/refs/heads/main/a/`, { branch: 'main', folder: 'a' }],
  [`${WEB}/tree/v%232/th%C3%A8me%20a`, { branch: 'v#2', folder: 'thème a' }],
  [`${WEB}/blob/main/a/b.json#L3`, { branch: 'main', folder: 'a/b.json' }],
])('reads %s', (text, want) => {
  expect(parseRepositoryUrl(text)).toEqual({
    ...LOCATION,
    folder: '',
    ...want,
  });
});

const CODEBERG = { kind: 'gitea', url: 'https://codeberg.org' };

test.each([
  ['https://gitlab.com/acme/design', { server: GITLAB }],
  ['git@gitlab.com:acme/web/design.git', { server: GITLAB, owner: 'acme/web' }],
  [
    'gitlab.com/acme/a.b/design/-/merge_requests/3',
    { server: GITLAB, owner: 'acme/a.b' },
  ],
  [
    'https://GitLab.com:443/acme/design/-/tree/main/a?ref_type=heads',
    { server: GITLAB, branch: 'main', folder: 'a' },
  ],
  [
    'https://gitlab.com/acme/design/blob/main/a.json',
    { server: GITLAB, branch: 'main', folder: 'a.json' },
  ],
  ['http://codeberg.org/acme/design/pulls', { server: CODEBERG }],
  [
    'https://codeberg.org/acme/design/src/branch/main/a',
    { server: CODEBERG, branch: 'main', folder: 'a' },
  ],
  [
    'https://codeberg.org/acme/design/raw/branch/main/a.json',
    { server: CODEBERG, branch: 'main', folder: 'a.json' },
  ],
  [
    'https://github.com/acme/design/blame/main/a.json',
    { branch: 'main', folder: 'a.json' },
  ],
])('reads %s', (text, want) => {
  expect(parseRepositoryUrl(text)).toEqual({
    ...LOCATION,
    folder: '',
    ...want,
  });
});

test.each([
  [
    'gitea',
    'https://example.test:3000/tools/git',
    'example.test:3000/tools/git/acme/design/src/branch/main',
  ],
  [
    'gitlab',
    'https://example.test',
    'ssh://git@example.test:2222/acme/design.git',
  ],
] as const)('finds %s at %s from %s', async (kind, url, pasted) => {
  const { client } = await connect({ server: { kind, url } });
  expect(await client.locate(pasted)).toMatchObject({
    server: { kind, url },
    owner: 'acme',
    repo: 'design',
  });
});

test.each([
  [
    'UNKNOWN_HOST',
    'Check the URL',
    { status: 200, body: Buffer.from('<html>') },
  ],
  ['OFFLINE', '[cors]', 'offline'],
] as const)(
  'a server that is none of them gives %s',
  async (code, advice, what) => {
    const { client, github } = await connect({
      server: { kind: 'gitea', url: 'https://example.test' },
    });
    github.interfere(/./, what, 100);
    await expect(client.locate(github.url)).rejects.toMatchObject({
      code,
      message: expect.stringContaining(advice),
    });
  },
);

test.each([
  '',
  'acme',
  'https://example.com/acme/design',
  'example.com/acme/design',
  'git@example.com:acme/design.git',
  'https://github.com.example.com/acme/design',
  'https://github.com@example.com/acme/design',
  'https://github.com/acme',
  `${WEB}/tree/main/%2e%2e/x`,
  `${WEB}/tree/main/%zz`,
])('does not take %j for a repository', (text) => {
  expect(parseRepositoryUrl(text)).toBeUndefined();
});

test.each([
  { owner: '..' },
  { owner: 'acme/other' },
  { repo: '..' },
  { repo: 'design?x=' },
  { branch: '../../other' },
  { branch: 'a/./b' },
  { branch: 'a\\b' },
  { branch: '\ud800' },
  { folder: '../other' },
])('a stored location with %j makes no request', async (fault) => {
  const fetch = vi.fn();
  const client = new RepoClient({ fetch, tokenFor: () => 'test-token' });
  const location = { ...LOCATION, branch: 'main', ...fault };
  const state = { location, commit: '', files: [] };
  const change = { changed: [], title: '', body: '' };
  const error = { code: 'BAD_LOCATION' };
  await expect(client.load(location)).rejects.toMatchObject(error);
  await expect(client.propose(state, change)).rejects.toMatchObject(error);
  expect(fetch).not.toHaveBeenCalled();
});
