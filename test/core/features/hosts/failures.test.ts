import { expect, test } from 'vitest';
import { RepoClient } from '../../../../src/core/features/hosts/client/repo-client';
import { textFile } from '../../../../src/core/formats/input/input-file';
import { changeOf, connect, LOCATION } from './connect';
import { refuse } from './rest-api';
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

test.each([
  ['NOT_FOUND', 'if it is private', { private: true }, {}],
  ['BRANCH_NOT_FOUND', '“mai”', {}, { branch: 'mai' }],
])('%s says "%s"', async (code, advice, options, location) => {
  const { visitor } = await connect(options);
  await expect(
    visitor.load({ ...LOCATION, ...location }),
  ).rejects.toMatchObject(failure(code, advice));
});

test('refuses a folder of thousands of files before fetching any', async () => {
  const { client, git, sent } = await connect();
  const sha = git.writeBlob(textFile('', '{}').bytes);
  const entries = Array.from({ length: 2001 }, (_, index) => ({
    path: `tokens/${index}.json`,
    mode: '100644',
    sha,
  }));
  const tree = git.writeTree('main', entries);
  git.setBranch('main', git.writeCommit(tree, ['main'], 'Add files'));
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

test('proposing says which access it lacks', async () => {
  const { client, visitor, github } = await connect({ readOnly: true });
  const state = await client.load(LOCATION);
  const change = changeOf({ 'tokens/a.json': 'a2' });
  await expect(visitor.propose(state, change)).rejects.toMatchObject(
    failure('TOKEN_NEEDED', 'write access'),
  );
  const forbidden = failure('FORBIDDEN', 'write access');
  await expect(client.propose(state, change)).rejects.toMatchObject(forbidden);
  github.interfere(/^POST/, refuse(404, 'Not Found'));
  await expect(client.propose(state, change)).rejects.toMatchObject(forbidden);
});

test('a rule against the branch is quoted', async () => {
  const { client, github } = await connect();
  github.interfere(/^POST .*refs/, refuse(422, 'Creations are restricted'));
  const change = changeOf({ 'tokens/a.json': 'a2' });
  await expect(
    client.propose(await client.load(LOCATION), change),
  ).rejects.toMatchObject(failure('REJECTED', 'Creations are restricted'));
});
