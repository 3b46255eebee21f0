import { describe, expect, test } from 'vitest';
import { RepoClient } from '../../../../src/core/features/hosts/client/repo-client';
import type { FetchInit } from '../../../../src/core/features/hosts/http/fetch';
import { textFile } from '../../../../src/core/formats/input/input-file';
import { changeOf, filesOf, textsOf } from './connect';
import type { FileChange } from './stand-ins/git-repository';
import type { Pull } from './stand-ins/project';

type Later<T> = T | Promise<T>;

export interface RepositoryOptions {
  /** None makes an empty repository. */
  files: FileChange[];
  private?: boolean;
  /** The token may only read. */
  readOnly?: boolean;
}

/** A repository called `design`, on `main`, as a colleague sees and changes it. */
export interface TestRepository {
  url: string;
  /** What follows `url` in the link to a folder, up to the branch. */
  treePath: string;
  token: string;
  fetch(url: string, init: FetchInit): Promise<Response>;
  /** A new branch starts from `main`. */
  commit(files: FileChange[], branch?: string): Later<string>;
  /** Each file's text, by path. */
  files(branch: string): Later<Record<string, string>>;
  /** Newest first. */
  log(branch: string): Later<string[]>;
  branches(): Later<string[]>;
  /** Oldest first. */
  pulls(): Later<Pull[]>;
  merge(number: number): Later<unknown>;
  close(number: number): Later<unknown>;
}

const START = {
  'README.md': 'Read me',
  'tokens/a.json': 'a1',
  'tokens/b.json': 'b1',
  'tokens/package.json': '{}',
};
const A2 = changeOf({ 'tokens/a.json': 'a2' });
const B2 = changeOf({ 'tokens/b.json': 'ours' });
const NEW = changeOf({ 'tokens/c.json': 'ours' });
const REMOVAL = changeOf({ 'tokens/b.json': null });
const OTHER = filesOf({ 'README.md': 'Theirs' });

const isCommit = (_: string, { body = '' }: FetchInit) =>
  body.includes('"tokens/');
const isNewPull = (url: string, { method }: FetchInit) =>
  method === 'POST' && /(pulls|merge_requests)$/.test(url);
const isWrite = (_: string, { method }: FetchInit) => method !== 'GET';

const fails = (pending: Promise<unknown>, code: string, advice = '') =>
  expect(pending).rejects.toMatchObject({
    code,
    message: expect.stringContaining(advice),
  });

/** What Lockstep does on every host. */
export function hostContract(
  create: (options: RepositoryOptions) => Promise<TestRepository>,
) {
  async function connect(options: Partial<RepositoryOptions> = {}) {
    const remote = await create({ files: filesOf(START), ...options });
    let plan: { when: typeof isWrite; act: () => unknown } | undefined;
    const writes: string[] = [];
    const clientWith = (token?: string) =>
      new RepoClient({
        ownHosts: [new URL(remote.url).origin],
        tokenFor: () => token,
        async fetch(url, init) {
          const due = plan?.when(url, init) ? plan : undefined;
          if (due) plan = undefined;
          await due?.act();
          if (isWrite(url, init)) writes.push(url);
          return remote.fetch(url, init);
        },
      });
    const client = clientWith(remote.token);
    const location = await client.locate(
      `${remote.url}/${remote.treePath}/main/tokens`,
    );
    return {
      remote,
      client,
      clientWith,
      location,
      writes,
      load: () => client.load(location),
      /** Acts once, at the last moment before such a request. */
      before(when: typeof isWrite, act: () => unknown) {
        plan = { when, act };
      },
    };
  }

  async function withProposal() {
    const setup = await connect();
    const earlier = await setup.load();
    await setup.client.propose(earlier, A2);
    const state = await setup.load();
    return { ...setup, earlier, state, branch: state.proposal!.branch };
  }

  describe('loading', () => {
    test('a pasted link is enough, with or without a token', async () => {
      const { remote, client, clientWith, location } = await connect();
      const state = await clientWith().load(location);
      expect({ ...state, files: textsOf(state.files) }).toEqual({
        location: { ...location, branch: 'main', folder: 'tokens' },
        commit: (await remote.log('main'))[0],
        files: {
          'design/tokens/a.json': 'a1',
          'design/tokens/b.json': 'b1',
          'design/tokens/package.json': '',
        },
      });
      const root = await client.load(await client.locate(`${remote.url}.git`));
      expect(root.location).toMatchObject({ branch: 'main', folder: '' });
    });

    test('settles where a branch with slashes ends, and proposes to it', async () => {
      const { remote, client } = await connect();
      const branch = 'release/2/é#';
      await remote.commit(OTHER, 'release/2/é');
      const commit = await remote.commit(
        filesOf({ 'tokens/a.json': 'a3' }),
        branch,
      );
      const location = await client.locate(
        `${remote.url}/${remote.treePath}/release/2/é%23/tokens`,
      );
      const state = await client.load(location);
      expect(state).toMatchObject({
        location: { branch, folder: 'tokens' },
        commit,
      });
      await client.propose(state, A2);
      expect(await remote.pulls()).toMatchObject([{ base: branch }]);
      expect((await client.load(location)).proposal?.number).toBe(1);
      expect(await client.branches(location)).toContain(branch);
    });

    test('lists a folder of more than one page', async () => {
      const images = Array.from({ length: 1100 }, (_, index) =>
        textFile(`tokens/art/${index}.png`, 'image'),
      );
      const { load } = await connect({
        files: [...images, textFile('tokens/z/z.json', 'z')],
      });
      expect(textsOf((await load()).files)).toEqual({
        'design/tokens/z/z.json': 'z',
      });
    });

    test('says what is missing: the token, the repository, the branch or the access', async () => {
      const { client, clientWith, location, load } = await connect({
        private: true,
        readOnly: true,
      });
      await fails(clientWith().load(location), 'NOT_FOUND', 'is private or');
      await fails(
        clientWith('wrong').load(location),
        'BAD_TOKEN',
        'Enter a new one',
      );
      await fails(
        client.load({ ...location, repo: 'other' }),
        'NOT_FOUND',
        'token covers',
      );
      await fails(
        client.load({ ...location, branch: 'mai' }),
        'BRANCH_NOT_FOUND',
        '“mai”',
      );
      await fails(clientWith().propose(await load(), A2), 'TOKEN_NEEDED');
      await fails(
        client.propose(await load(), A2),
        'FORBIDDEN',
        'Use an access token',
      );
    });
  });

  describe('with no tokens yet', () => {
    test('a folder that is not there loads as empty, and gets files', async () => {
      const { remote, client, load } = await connect({ files: OTHER });
      const state = await load();
      expect(state).toMatchObject({ files: [], isFolderMissing: true });
      await client.propose(state, NEW);
      const files = { 'design/tokens/c.json': 'ours' };
      expect(textsOf((await load()).proposal?.files)).toEqual(files);
      await remote.merge(1);
      expect(textsOf((await load()).files)).toEqual(files);
    });

    test.each(['tokens', ''])(
      'an empty repository gets a first commit only by consent: /%s',
      async (folder) => {
        const { remote, client, location, writes } = await connect({
          files: [],
        });
        const state = await client.load({
          ...location,
          branch: undefined,
          folder,
        });
        expect(state).toEqual({ location: { ...location, folder }, files: [] });
        await fails(client.propose(state, NEW), 'EMPTY_REPOSITORY');
        expect(writes).toEqual([]);

        await client.propose(state, { ...NEW, mayMakeFirstCommit: true });
        expect(await remote.files('main')).toEqual({
          'README.md': '# design\n',
        });
        await remote.merge(1);
        expect(await remote.files('main')).toMatchObject({
          'tokens/c.json': 'ours',
        });
      },
    );

    test('a colleague’s first commit, at the last moment, is built on', async () => {
      const { remote, client, load, before } = await connect({ files: [] });
      before(isWrite, () => remote.commit(OTHER));
      await client.propose(await load(), { ...NEW, mayMakeFirstCommit: true });
      await remote.merge(1);
      expect(await remote.files('main')).toEqual({
        'README.md': 'Theirs',
        'tokens/c.json': 'ours',
      });
    });
  });

  describe('a first proposal', () => {
    test('edits, adds and deletes in one commit, off the base', async () => {
      const { remote, client, load } = await connect();
      const state = await load();
      const texts = {
        'tokens/a.json': '\ufeff色 🎨\r\n',
        'tokens/new/色 #1 100%.json': 'new',
      };
      const proposed = await client.propose(
        state,
        changeOf({ ...texts, 'tokens/b.json': null }),
      );
      expect(proposed).toEqual({
        number: 1,
        url: expect.stringContaining(remote.url),
        updated: false,
      });
      const [{ head, ...pull }] = await remote.pulls();
      expect(pull).toMatchObject({
        title: 'Update tokens',
        body: 'Notes',
        base: 'main',
      });
      expect(head).toMatch(/^lockstep\/main-tokens-[\da-f]{6}$/);
      expect(await remote.files(head)).toEqual({
        ...START,
        ...texts,
        'tokens/b.json': undefined,
      });
      expect((await remote.log(head)).slice(1)).toEqual([state.commit]);
      expect(await remote.log('main')).toEqual([state.commit]);
      expect(textsOf((await load()).proposal?.files)).toMatchObject(
        textsOf(changeOf(texts).changed),
      );
    });

    test('replaces and deletes nothing that was not loaded', async () => {
      const { client, load, writes } = await connect();
      const state = await load();
      for (const path of ['tokens/package.json', 'README.md'])
        for (const text of ['x', null])
          await fails(
            client.propose(state, changeOf({ [path]: text })),
            'BAD_PATH',
            path,
          );
      expect(writes).toEqual([]);
    });

    test('has its text cut to what the host takes, and none of it is a command', async () => {
      const { remote, client, load } = await connect();
      const text = {
        title: '🎨'.repeat(200),
        body: `/close\n${'x'.repeat(300_000)}`,
      };
      await client.propose(await load(), { ...A2, ...text });
      const [{ state, title, body }] = await remote.pulls();
      expect(state).toBe('open');
      // Gitea cuts it again, by bytes.
      expect(title).toMatch(/^🎨{60,127}…$/u);
      expect(body).toMatch(/^\\?\/close\nx+…$/);
    });

    test.each([
      ['the commit, the branch is reused', isCommit, A2, 2],
      ['the request, the same edit reuses the branch', isNewPull, A2, 2],
      ['the request, another edit leaves the first out', isNewPull, B2, 3],
    ])('after going offline before %s', async (_, when, change, branches) => {
      const { remote, client, load, before } = await connect();
      const state = await load();
      before(when, () => Promise.reject(new TypeError('Offline')));
      await fails(client.propose(state, A2), 'OFFLINE');
      await client.propose(state, change);
      const [{ head }] = await remote.pulls();
      expect(await remote.branches()).toHaveLength(branches);
      expect(await remote.log(head)).toHaveLength(2);
      expect((await remote.files(head))['tokens/a.json']).toBe(
        change === A2 ? 'a2' : 'a1',
      );
    });
  });

  describe('an open proposal', () => {
    test('gets one more commit and new text, and no commit for no change', async () => {
      const { remote, client, load, state, branch } = await withProposal();
      expect(state.proposal?.behind).toBeUndefined();
      const text = { title: 'Again', body: 'More' };
      expect(await client.propose(state, { ...B2, ...text })).toMatchObject({
        number: 1,
        updated: true,
      });
      expect(await remote.pulls()).toMatchObject([text]);
      await client.propose(await load(), {
        ...B2,
        revise: ({ title, body }) => ({ title, body: `${body} still` }),
      });
      expect(await remote.pulls()).toMatchObject([
        { title: 'Again', body: 'More still' },
      ]);
      expect((await remote.log(branch)).slice(1)).toEqual([
        state.proposal?.commit,
        state.commit,
      ]);
    });

    test.each(['merge', 'close'] as const)(
      'after a %s, is followed by a numbered branch',
      async (end) => {
        const { remote, client, load, earlier, state, branch } =
          await withProposal();
        await fails(client.propose(earlier, B2), 'MOVED', 'was opened');
        await remote[end](1);
        await fails(client.propose(state, B2), 'MOVED', 'merged or closed');
        await client.propose(await load(), end === 'merge' ? B2 : A2);
        expect((await load()).proposal).toMatchObject({
          number: 2,
          branch: `${branch}-2`,
        });
      },
    );

    test('that is merged during the update does not swallow the edit', async () => {
      const { remote, client, state, before } = await withProposal();
      before(isCommit, () => remote.merge(1));
      await fails(client.propose(state, B2), 'MOVED');
    });
  });

  describe('a colleague’s commit', () => {
    test('to the base: is built on, unless it changes the tokens', async () => {
      const { remote, client, load, writes } = await connect();
      const first = await load();
      await remote.commit(filesOf({ 'tokens/d.json': 'theirs' }));
      await fails(client.propose(first, A2), 'MOVED');
      expect(writes).toEqual([]);

      const second = await load();
      const theirs = await remote.commit(OTHER);
      await client.propose(second, A2);
      const [{ head }] = await remote.pulls();
      expect((await remote.log(head))[1]).toBe(theirs);
    });

    test('to another file of the proposal, at the last moment: both survive', async () => {
      const { remote, client, state, branch, before } = await withProposal();
      before(isCommit, () => remote.commit(OTHER, branch));
      await client.propose(state, B2);
      expect(await remote.files(branch)).toMatchObject({
        'README.md': 'Theirs',
        'tokens/a.json': 'a2',
        'tokens/b.json': 'ours',
      });
    });

    test.each([
      ['edits what is being edited', B2, textFile('tokens/b.json', 'theirs')],
      [
        'edits what is being deleted',
        REMOVAL,
        textFile('tokens/b.json', 'theirs'),
      ],
      ['deletes what is being edited', B2, { path: 'tokens/b.json' }],
      ['adds what is being added', NEW, textFile('tokens/c.json', 'theirs')],
    ])('that %s, at the last moment, stays', async (_, change, file) => {
      const { remote, client, state, branch, before } = await withProposal();
      let theirs: string | undefined;
      before(
        isCommit,
        async () => (theirs = await remote.commit([file], branch)),
      );
      await fails(client.propose(state, change), 'MOVED');
      expect((await remote.log(branch))[0]).toBe(theirs);
    });

    test('in a proposal of their own, at the last moment, gets no rival', async () => {
      const { remote, client, clientWith, load, before } = await connect();
      const state = await load();
      before(isWrite, () => clientWith(remote.token).propose(state, B2));
      await fails(client.propose(state, A2), 'MOVED');
      const [{ head }, ...rivals] = await remote.pulls();
      expect(rivals).toEqual([]);
      expect(await remote.files(head)).toEqual({
        ...START,
        'tokens/b.json': 'ours',
      });
    });
  });

  describe('a proposal whose base has moved', () => {
    test('catches up by a merge that keeps every commit, time and again', async () => {
      const { remote, client, load, branch } = await withProposal();
      const reviewer = await remote.commit(
        filesOf({ 'notes.txt': 'x' }),
        branch,
      );
      await remote.commit(OTHER);
      expect((await load()).proposal?.behind).toBe('other-files');
      const theirs = await remote.commit(
        filesOf({ 'tokens/b.json': 'theirs' }),
      );
      expect((await load()).proposal?.behind).toBe('tokens');

      await client.catchUp(await load());
      const { proposal } = await load();
      expect([proposal?.number, proposal?.behind]).toEqual([1, undefined]);
      expect(textsOf(proposal?.files)).toMatchObject({
        'design/tokens/a.json': 'a2',
        'design/tokens/b.json': 'theirs',
      });
      expect(await remote.log(branch)).toEqual(
        expect.arrayContaining([reviewer, theirs]),
      );
      expect((await remote.log('main'))[0]).toBe(theirs);

      await remote.commit(filesOf({ 'README.md': 'Later' }));
      expect((await load()).proposal?.behind).toBe('other-files');
      await client.catchUp(await load());
      expect((await load()).proposal?.behind).toBeUndefined();
      expect(await remote.branches()).toHaveLength(2);
      expect(
        (await remote.pulls()).filter(({ state }) => state === 'open'),
      ).toHaveLength(1);
    });

    test('is up to date if a colleague catches it up at the last moment', async () => {
      const { remote, client, clientWith, load, before } = await withProposal();
      await remote.commit(OTHER);
      const state = await load();
      before(isWrite, () => clientWith(remote.token).catchUp(state));
      await client.catchUp(state);
      expect((await load()).proposal).not.toHaveProperty('behind');
    });

    test('catches up before it takes an edit of stale tokens', async () => {
      const { remote, client, load, branch } = await withProposal();
      await remote.commit(filesOf({ 'tokens/b.json': 'theirs' }));
      await fails(client.propose(await load(), B2), 'MOVED');
      expect((await remote.files(branch))['tokens/b.json']).toBe('theirs');
      await client.propose(await load(), B2);
      await remote.merge(1);
      expect(await remote.files('main')).toMatchObject({
        'tokens/a.json': 'a2',
        'tokens/b.json': 'ours',
      });
    });

    test('says so when the two conflict, and can start over', async () => {
      const { remote, client, load, branch } = await withProposal();
      const log = await remote.log(branch);
      const theirs = await remote.commit(
        filesOf({ 'tokens/a.json': 'theirs' }),
      );
      const state = await load();
      await fails(
        client.catchUp(state),
        'CANNOT_CATCH_UP',
        'conflicts with newer commits on main',
      );
      await fails(client.propose(state, B2), 'CANNOT_CATCH_UP', 'start over');

      await client.propose(state, { ...A2, startsOver: true });
      expect(await remote.pulls()).toMatchObject([
        { state: 'closed' },
        { state: 'open' },
      ]);
      expect(await remote.log(branch)).toEqual(log);
      expect((await remote.log(`${branch}-2`))[1]).toBe(theirs);
      expect((await load()).proposal).toMatchObject({ number: 2 });
    });
  });
}
