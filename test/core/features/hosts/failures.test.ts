import { expect, test } from 'vitest';
import { RepoClient } from '../../../../src/core/features/hosts/client/repo-client';
import { textFile } from '../../../../src/core/formats/input/input-file';
import { changeOf, connect, LOCATION } from './connect';
import { ok, refuse } from './stand-ins/api';
import type { Interference } from './stand-in';

const failure = (code: string, advice: string) => ({
  code,
  message: expect.stringContaining(advice),
});

const spent = {
  'x-ratelimit-remaining': '0',
  get 'x-ratelimit-reset'() {
    return String(Math.floor(Date.now() / 1000) + 1190);
  },
};

test.each<[string, string, Interference]>([
  ['BAD_TOKEN', 'Enter a new one', refuse(401, 'Bad credentials')],
  ['FORBIDDEN', 'SAML', refuse(403, 'Protected by SAML enforcement')],
  ['FORBIDDEN', '“No … here”', refuse(403, 'No test-token here')],
  ['NOT_FOUND', 'token covers', refuse(404, 'Not Found')],
  ['CONFLICT', 'try again', refuse(409, 'Conflict')],
  ['RATE_LIMITED', 'in 20 minutes', { status: 403, headers: spent }],
  ['RATE_LIMITED', 'in a minute', refuse(403, 'A secondary rate limit')],
  [
    'RATE_LIMITED',
    'in 2 minutes',
    { status: 429, headers: { 'retry-after': '90' } },
  ],
  ['UNAVAILABLE', 'in a few minutes', { status: 503 }],
  ['UNAVAILABLE', 'proxy', { status: 200, body: Buffer.from('<html>') }],
  ['OFFLINE', 'Check your connection', 'offline'],
])('%s says "%s", and the next load works', async (code, advice, what) => {
  const { client, github } = await connect();
  github.interfere(/trees/, what);
  await expect(client.load(LOCATION)).rejects.toMatchObject(
    failure(code, advice),
  );
  expect((await client.load(LOCATION)).files).toHaveLength(4);
});

test('gives up on a request that never answers', async () => {
  const { github } = await connect();
  github.interfere(/./, 'hang');
  const client = new RepoClient({
    fetch: github.fetch,
    timeout: 100,
    tokenFor: () => undefined,
  });
  await expect(client.load(LOCATION)).rejects.toMatchObject(
    failure('TIMEOUT', 'Try again'),
  );
});

test('refuses a folder of thousands of files before fetching any', async () => {
  const { client, git, sent } = await connect();
  git.commit(
    Array.from({ length: 2001 }, (_, index) =>
      textFile(`tokens/${index}.json`, '{}'),
    ),
  );
  await expect(client.load(LOCATION)).rejects.toMatchObject(
    failure('TOO_LARGE', 'Choose the folder'),
  );
  expect(sent(/blobs/)).toEqual([]);
});

test('a token pasted with stray characters is not mistaken for being offline', async () => {
  const { github } = await connect();
  const client = new RepoClient({ ...github, tokenFor: () => 'test…token' });
  await expect(client.load(LOCATION)).rejects.toMatchObject(
    failure('BAD_TOKEN', 'Copy it again'),
  );
});

test.each<[string, string, RegExp, Interference]>([
  ['FORBIDDEN', 'write access', /^POST .*refs/, refuse(404, 'Not Found')],
  [
    'REJECTED',
    'Creations are restricted',
    /^POST .*refs/,
    refuse(422, 'Creations are restricted'),
  ],
  [
    'FORBIDDEN',
    'Not accessible',
    /graphql/,
    ok({ errors: [{ type: 'FORBIDDEN', message: 'Not accessible' }] }),
  ],
  [
    'REJECTED',
    'Rule violations',
    /graphql/,
    ok({ data: null, errors: [{ message: 'Rule violations' }] }),
  ],
  [
    'REJECTED',
    'is invalid',
    /^POST .*pulls/,
    refuse(400, { title: ['is invalid'] }),
  ],
])(
  'a refused write is %s and says "%s"',
  async (code, advice, pattern, what) => {
    const { client, github } = await connect();
    github.interfere(pattern, what);
    const change = changeOf({ 'tokens/a.json': 'a2' });
    await expect(
      client.propose(await client.load(LOCATION), change),
    ).rejects.toMatchObject(failure(code, advice));
    expect(github.pulls).toEqual([]);
  },
);
