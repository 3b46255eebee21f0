import { expect, test } from 'vitest';
import { textFile } from '../../../../src/core/formats/input/input-file';
import { changeOf, connect, filesOf, GITLAB, LOCATION } from './connect';
import { ok, refuse } from './stand-ins/api';
import type { StandInOptions } from './stand-in';

// What holds on every host is in contract.ts.

const A2 = changeOf({ 'tokens/a.json': 'a2' });
const WRITES = /^(POST|PUT|PATCH|DELETE)/;

async function withProposal(options: Partial<StandInOptions> = {}) {
  const setup = await connect(options);
  const load = () => setup.client.load({ ...LOCATION, server: options.server });
  await setup.client.propose(await load(), A2);
  return { ...setup, load };
}

test.each([{}, { 'tokens/a.json': 'a1' }, { 'tokens/gone.json': null }])(
  'no edit, no commit: %j',
  async (texts) => {
    const { client, sent } = await connect();
    await expect(
      client.propose(await client.load(LOCATION), changeOf(texts)),
    ).rejects.toMatchObject({ code: 'NO_CHANGES' });
    expect(sent(WRITES)).toEqual([]);
  },
);

test('keeps the spelling of accents in a path', async () => {
  const path = 'tokens/thème.json';
  const files = [textFile(path.normalize('NFD'), '1')];
  const { client, git, github } = await connect({ files, treeLimit: 1 });
  await client.propose(await client.load(LOCATION), changeOf({ [path]: '2' }));
  expect(git.changedIn(github.pulls[0].head)).toEqual([path.normalize('NFD')]);
});

test.each([
  'tokens/a.json/b.json',
  'tokens/../../x.json',
  '.github/workflows/ci.yml',
])('does not add %s', async (path) => {
  const { client, sent } = await connect();
  await expect(
    client.propose(await client.load(LOCATION), changeOf({ [path]: 'x' })),
  ).rejects.toMatchObject({ code: 'BAD_PATH' });
  expect(sent(WRITES)).toEqual([]);
});

test('makes no first commit for a change that it would refuse', async () => {
  const { client, sent } = await connect({ files: [] });
  const change = {
    ...changeOf({ 'tokens/run.sh': 'x' }),
    mayMakeFirstCommit: true,
  };
  await expect(
    client.propose(await client.load(LOCATION), change),
  ).rejects.toMatchObject({ code: 'BAD_PATH' });
  expect(sent(WRITES)).toEqual([]);
});

test('commits to GitHub in the one way that it signs', async () => {
  const { sent } = await withProposal();
  const [branch, commit, pull, ...others] = sent(WRITES);
  expect([branch.url, pull.url, others]).toEqual([
    expect.stringMatching(/git\/refs$/),
    expect.stringMatching(/pulls$/),
    [],
  ]);
  expect(JSON.parse(commit.body).query).toContain('createCommitOnBranch');
});

test('a proposal belongs to its base and folder alone', async () => {
  const { client, git } = await withProposal();
  git.commit([], 'main-tokens');
  for (const other of [{ folder: '' }, { branch: 'main-tokens' }]) {
    const state = await client.load({ ...LOCATION, ...other });
    expect(state.proposal).toBeUndefined();
  }
});

test.each([undefined, GITLAB])(
  'a fork’s branch of the same name is no proposal: %j',
  async (server) => {
    const { github, load } = await withProposal({ server });
    github.pulls[0].fromFork = true;
    expect((await load()).proposal).toBeUndefined();
  },
);

test.each([
  [
    'allows only rebases',
    /design$/,
    ok({ merge_method: 'ff' }),
    'only a rebase or a squash',
  ],
  [
    'always squashes',
    /design$/,
    ok({ squash_option: 'always' }),
    'only a rebase or a squash',
  ],
  [
    'wants an approval first',
    /^PUT .*merge$/,
    refuse(405, 'Method Not Allowed'),
    'Method Not Allowed',
  ],
])(
  'a GitLab project that %s is left as it was, with a way on',
  async (_, pattern, reply, reason) => {
    const { client, git, github, load } = await withProposal({
      server: GITLAB,
    });
    git.commit(filesOf({ 'tokens/b.json': 'theirs' }));
    const state = await load();
    const heads = git.heads();
    github.interfere(pattern, reply);
    await expect(client.catchUp(state)).rejects.toMatchObject({
      code: 'CANNOT_CATCH_UP',
      message: expect.stringMatching(
        `^Merge request !1 .*${reason}.*start over`,
      ),
    });
    expect(git.heads()).toEqual(heads);
    expect(github.pulls.filter(({ state }) => state === 'open')).toHaveLength(
      1,
    );
  },
);

test('a GitLab project loads though it hides its merge requests', async () => {
  const { visitor, github } = await connect({ server: GITLAB });
  github.interfere(/merge_requests/, refuse(403, '403 Forbidden'));
  expect(
    (await visitor.load({ ...LOCATION, server: GITLAB })).files,
  ).toHaveLength(4);
});

test('catching up on GitLab goes on after it was cut off', async () => {
  const { client, git, github, load } = await withProposal({ server: GITLAB });
  git.commit(filesOf({ 'tokens/b.json': 'theirs' }));
  github.interfere(/^(PUT|DELETE)/, refuse(502, 'Bad Gateway'), 3);
  await expect(client.catchUp(await load())).rejects.toThrow('Try again');
  await client.catchUp(await load());
  expect(github.pulls).toMatchObject([{ state: 'open' }, { merged: true }]);
});

test('starting over names the old pull request, and says so if it stays open', async () => {
  const { client, github, load } = await withProposal();
  github.interfere(/^PATCH/, refuse(502, 'Bad Gateway'));
  await expect(
    client.propose(await load(), { ...A2, startsOver: true }),
  ).rejects.toThrow('#2 was opened, but #1 could not be closed');
  expect(github.pulls[1].body).toMatch(/^Replaces #1/);
  expect((await load()).proposal?.number).toBe(2);
});
