import { describe, expect, test } from 'vitest';
import { textFile } from '../../../../src/core/formats/input/input-file';
import { changeOf, connect, filesOf, LOCATION, textsOf } from './connect';
import { refuse } from './rest-api';

const A2 = changeOf({ 'tokens/a.json': 'a2' });
const B2 = changeOf({ 'tokens/b.json': 'b2' });
const WRITES = /^(POST|PATCH)/;

async function withProposal() {
  const setup = await connect();
  const before = await setup.client.load(LOCATION);
  await setup.client.propose(before, A2);
  const state = await setup.client.load(LOCATION);
  return { ...setup, before, state, branch: state.proposal!.branch };
}

describe('a first proposal', () => {
  test('three files, one edit: one commit of one file, off the base', async () => {
    const { client, git, github } = await connect();
    const state = await client.load(LOCATION);
    const change = changeOf({ 'tokens/a.json': 'a2', 'tokens/b.json': 'b1' });
    expect(await client.propose(state, change)).toEqual({
      number: 1,
      url: `${github.url}/pull/1`,
      updated: false,
    });
    const { head } = github.pulls[0]!;
    expect(head).toMatch(/^lockstep\/main-tokens-[\da-f]{6}$/);
    expect(git.log(head).slice(1)).toEqual([state.commit]);
    expect(git.changedIn(head)).toEqual(['tokens/a.json']);
    expect(git.log()).toEqual([state.commit]);
  });

  test.each([{}, { 'tokens/a.json': 'a1' }])(
    'no edit, no commit: %j',
    async (texts) => {
      const { client, sent } = await connect();
      await expect(
        client.propose(await client.load(LOCATION), changeOf(texts as never)),
      ).rejects.toMatchObject({ code: 'NO_CHANGES' });
      expect(sent(WRITES)).toEqual([]);
    },
  );

  test('keeps bytes and the spelling of accents, and adds files', async () => {
    const path = 'tokens/thème.json';
    const files = [{ ...textFile(path.normalize('NFD'), '1'), mode: '100755' }];
    const { client, git, github } = await connect({ files, treeLimit: 1 });
    const texts = { [path]: '\ufeff色 🎨\r\n', 'tokens/new/é.json': 'ab' };
    await client.propose(await client.load(LOCATION), changeOf(texts));
    const { head } = github.pulls[0]!;
    const blobs = git.list(head, true).filter(({ type }) => type === 'blob');
    expect(
      blobs.map((it) => [it.path, it.mode, git.read(it.path, head)]),
    ).toEqual([
      ['tokens/new/é.json', '100644', 'ab'],
      [path.normalize('NFD'), '100644', texts[path]],
    ]);
  });

  test.each([
    'tokens/package.json',
    'README.md',
    'tokens/a.json/b.json',
    'tokens/../../x.json',
    '.github/workflows/ci.yml',
  ])('does not touch %s', async (path) => {
    const { client, sent } = await connect();
    await expect(
      client.propose(await client.load(LOCATION), changeOf({ [path]: 'x' })),
    ).rejects.toMatchObject({ code: 'BAD_PATH' });
    expect(sent(WRITES)).toEqual([]);
  });

  test('cuts the title and body to what GitHub takes', async () => {
    const { client, github } = await connect();
    const long = { ...A2, title: '🎨'.repeat(200), body: 'x'.repeat(70_000) };
    await client.propose(await client.load(LOCATION), long);
    expect(github.pulls[0]).toMatchObject({
      title: `${'🎨'.repeat(127)}…`,
      body: `${'x'.repeat(65_535)}…`,
    });
  });

  test.each([
    ['the same edit reuses the branch', A2, 1, 'tokens/a.json'],
    ['another edit leaves the first out', B2, 2, 'tokens/b.json'],
  ])('after a failure to open it, %s', async (_, change, branches, path) => {
    const { client, git, github } = await connect();
    const state = await client.load(LOCATION);
    github.interfere(/^POST .*pulls/, refuse(502, 'Bad Gateway'));
    await expect(client.propose(state, A2)).rejects.toThrow('Try again');
    await client.propose(state, change);
    const { head } = github.pulls[0]!;
    expect(git.branches()).toHaveLength(branches + 1);
    expect(git.log(head)).toHaveLength(2);
    expect(git.changedIn(head)).toEqual([path]);
  });
});

describe('an open proposal', () => {
  test('is updated with one more commit, and new text', async () => {
    const { client, state, git, github, branch, sent } = await withProposal();
    expect(textsOf(state.proposal?.files)['design/tokens/a.json']).toBe('a2');
    expect(textsOf(state.files)['design/tokens/a.json']).toBe('a1');
    const text = { title: 'Again', body: 'More' };
    expect(await client.propose(state, { ...B2, ...text })).toMatchObject({
      number: 1,
      updated: true,
    });
    expect(github.pulls).toMatchObject([text]);
    expect(git.log(branch).slice(1)).toEqual([
      state.proposal?.commit,
      state.commit,
    ]);
    expect(sent(/graphql/)[1]?.body).toContain(state.proposal?.commit);
  });

  test('gets no commit when no file changes', async () => {
    const { client, state, git, branch } = await withProposal();
    await client.propose(state, A2);
    expect(git.log(branch)).toHaveLength(2);
  });

  test('belongs to its base and folder alone', async () => {
    const { client, git } = await withProposal();
    git.commit([], 'main-tokens');
    for (const other of [{ folder: '' }, { branch: 'main-tokens' }]) {
      const state = await client.load({ ...LOCATION, ...other });
      expect(state.proposal).toBeUndefined();
    }
  });

  test('is not a fork’s branch of the same name', async () => {
    const { client, github } = await withProposal();
    github.pulls[0]!.fromFork = true;
    expect((await client.load(LOCATION)).proposal).toBeUndefined();
  });

  test.each(['merged', 'closed'])(
    'once %s, is followed by a numbered branch',
    async (end) => {
      const { client, state, github, branch } = await withProposal();
      if (end === 'merged') github.merge(1);
      else github.pulls[0]!.state = 'closed';
      await expect(client.propose(state, B2)).rejects.toMatchObject({
        code: 'MOVED',
      });
      const change = end === 'merged' ? B2 : A2;
      await client.propose(await client.load(LOCATION), change);
      expect((await client.load(LOCATION)).proposal).toMatchObject({
        number: 2,
        branch: `${branch}-2`,
      });
    },
  );

  test('that is merged during the update does not swallow the edit', async () => {
    const { client, state, github } = await withProposal();
    github.interfere(/^POST .*graphql/, () => github.merge(1));
    await expect(client.propose(state, B2)).rejects.toMatchObject({
      code: 'MOVED',
    });
  });

  test('that was opened since loading asks for a new load', async () => {
    const { client, before } = await withProposal();
    await expect(client.propose(before, B2)).rejects.toMatchObject({
      code: 'MOVED',
    });
  });
});

describe('a colleague commits between loading and proposing', () => {
  const OTHER = filesOf({ 'README.md': 'Theirs' });

  test('to other files: the proposal goes on from their commit', async () => {
    const { client, git, github } = await connect();
    const state = await client.load(LOCATION);
    const theirs = git.commit(OTHER);
    await client.propose(state, A2);
    expect(git.log(github.pulls[0]!.head)[1]).toBe(theirs);
    github.merge(1);
    expect(git.read('README.md')).toBe('Theirs');
    expect(git.read('tokens/a.json')).toBe('a2');
  });

  test.each([
    ['an edit', textFile('tokens/a.json', 'theirs')],
    ['a new token file', textFile('tokens/d.json', 'theirs')],
    ['a deletion', { path: 'tokens/c.json' }],
  ])('%s: nothing is written', async (_, file) => {
    const { client, git, sent } = await connect();
    const state = await client.load(LOCATION);
    git.commit([file]);
    await expect(client.propose(state, A2)).rejects.toMatchObject({
      code: 'MOVED',
    });
    expect(sent(WRITES)).toEqual([]);
  });

  test('to the proposal at the last moment: both commits survive', async () => {
    const { client, state, git, github, branch } = await withProposal();
    github.interfere(/^POST .*graphql/, () => git.commit(OTHER, branch));
    await client.propose(state, B2);
    expect(
      git
        .log(branch)
        .map((sha) => git.changedIn(sha))
        .slice(0, 3),
    ).toEqual([['tokens/b.json'], ['README.md'], ['tokens/a.json']]);
  });

  test('to the proposal’s tokens at the last moment: theirs stays', async () => {
    const { client, state, git, github, branch } = await withProposal();
    const theirs = filesOf({ 'tokens/b.json': 'theirs' });
    github.interfere(/^POST .*graphql/, () => git.commit(theirs, branch));
    await expect(client.propose(state, B2)).rejects.toMatchObject({
      code: 'MOVED',
    });
    expect(git.read('tokens/b.json', branch)).toBe('theirs');
  });
});
