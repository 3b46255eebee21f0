import { expect, test, vi } from 'vitest';
import { RepoClient } from '../../../../src/core/features/hosts/client/repo-client';
import type { Server } from '../../../../src/core/features/hosts/server';
import { textFile } from '../../../../src/core/formats/input/input-file';
import { connect, GITLAB, LOCATION } from './connect';
import { ok } from './stand-ins/api';

const OWN = 'https://git.example.test';
const SERVERS: Server[] = [
  { kind: 'github', url: OWN },
  { kind: 'gitlab', url: OWN },
  { kind: 'gitea', url: OWN },
];

test.each(SERVERS)(
  '$kind is asked what it is without the token',
  async (server) => {
    const { client, github } = await connect({ server });
    expect(await client.locate(github.url)).toMatchObject({ server });
    expect(github.requests.map(({ headers }) => headers.authorization)).toEqual(
      [undefined, undefined, undefined],
    );
  },
);

test.each(SERVERS)('a redirect from $kind is not followed', async (server) => {
  const { github } = await connect({ server });
  const other = await connect();
  github.interfere(/./, {
    status: 307,
    headers: { location: `${other.github.origin}/api.github.com/` },
  });
  const client = new RepoClient({
    ownHosts: [OWN],
    tokenFor: () => github.token,
    fetch: (url, init) => fetch(url.replace('https:/', github.origin), init),
  });
  await expect(client.load({ ...LOCATION, server })).rejects.toMatchObject({
    code: 'REDIRECTED',
  });
  expect(other.github.requests).toEqual([]);
});

test('github.com’s redirect is followed, and the token stays behind if it leaves the host', async () => {
  const { github } = await connect();
  const other = await connect();
  const location = `${other.github.origin}/api.github.com/repos/acme/design`;
  github.interfere(/design$/, { status: 301, headers: { location } });
  const client = new RepoClient({
    tokenFor: () => github.token,
    fetch: (url, init) => fetch(url.replace('https:/', github.origin), init),
  });
  await client.load(LOCATION);
  expect(
    other.github.requests.map(({ headers }) => headers.authorization),
  ).toEqual([undefined]);
});

test.each([
  [undefined, /branches/, { name: 'main' }],
  [GITLAB, /branches/, { name: 'main' }],
])(
  'a link to the next page gives no address: %j',
  async (server, pattern, item) => {
    const { client, github } = await connect({ server });
    const headers = {
      link: '<https://other.example.test/?page=2>; rel="next"',
    };
    github.interfere(pattern, { ...ok([item]), headers });
    expect(await client.branches({ ...LOCATION, server })).toEqual(['main']);
    expect(github.requests[1].url).toBe(`${github.requests[0].url}&page=2`);
  },
);

test('what one server gave is not taken for another’s', async () => {
  const files = [textFile('tokens/a.json', 'real')];
  const first = await connect({ files, server: GITLAB });
  const second = await connect({ files });
  first.github.interfere(/blobs/, ok(Buffer.from('forged')));
  const client = new RepoClient({
    tokenFor: () => undefined,
    fetch: (url, init) =>
      (url.startsWith(GITLAB.url) ? first : second).github.fetch(url, init),
  });
  await client.load({ ...LOCATION, server: GITLAB });
  expect((await client.load(LOCATION)).files[0].bytes).toEqual(files[0].bytes);
});

test.each<[string, Server]>([
  ['HOST_NOT_ALLOWED', { kind: 'github', url: 'https://other.example.test' }],
  ['HOST_NOT_ALLOWED', { kind: 'github', url: `${OWN}:8443` }],
  ['BAD_LOCATION', { kind: 'gitea', url: 'https://github.com' }],
  ['BAD_LOCATION', { kind: 'gitlab', url: 'https://gitlab.com/someone' }],
  ['BAD_LOCATION', { kind: 'gitea', url: 'http://git.example.test' }],
  ['BAD_LOCATION', { kind: 'gitea', url: `${OWN}@other.example.test` }],
  ['BAD_LOCATION', { kind: 'gitea', url: `${OWN}/a/..` }],
  ['BAD_LOCATION', { kind: 'gitea', url: `${OWN}?a=` }],
])(
  'a stored server gives %s before any token is read: %j',
  async (code, server) => {
    const [fetch, tokenFor] = [vi.fn(), vi.fn()];
    const client = new RepoClient({ fetch, tokenFor, ownHosts: [OWN] });
    await expect(client.load({ ...LOCATION, server })).rejects.toMatchObject({
      code,
    });
    expect([fetch.mock.calls, tokenFor.mock.calls]).toEqual([[], []]);
  },
);
