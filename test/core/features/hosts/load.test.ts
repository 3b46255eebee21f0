import { expect, test } from 'vitest';
import { RepoClient } from '../../../../src/core/features/hosts/client/repo-client';
import { textFile } from '../../../../src/core/formats/input/input-file';
import { readTokens } from '../../../../src/core/formats/read/read-tokens';
import { changeOf, connect, filesOf, LOCATION, textsOf } from './connect';

const FIFTY = Array.from({ length: 50 }, (_, index) =>
  textFile(`tokens/${index}.json`, `${index}`),
);

test('loads the folder from the default branch, and only lists package.json', async () => {
  const { client, git, sent } = await connect({ defaultBranch: 'trunk' });
  const progress: string[] = [];
  const state = await client.load(LOCATION, (done, total) =>
    progress.push(`${done}/${total}`),
  );
  expect({ ...state, files: textsOf(state.files) }).toEqual({
    location: { ...LOCATION, branch: 'trunk' },
    commit: git.log()[0],
    files: {
      'design/tokens/a.json': 'a1',
      'design/tokens/b.json': 'b1',
      'design/tokens/c.json': 'c1',
      'design/tokens/package.json': '',
    },
  });
  expect(sent(/blobs/)).toHaveLength(3);
  expect(progress).toEqual(['0/3', '1/3', '2/3', '3/3']);
});

test.each([100, 2])(
  'takes the config and what a resolver names, in trees cut at %i entries',
  async (treeLimit) => {
    const sources = ['../shared/x.json', '../../out.json', 'gone.json'].map(
      ($ref) => ({ $ref }),
    );
    const files = filesOf({
      'shared/x.json': 'x',
      'shared/y.json': 'y',
      'tokens-old/a.json': 'old',
      'tokens/.cache/a.json': 'hidden',
      'tokens/deep/er/a.yaml': 'a',
      'tokens/deep/package.json': '{}',
      'tokens/lockstep.config.json': '{}',
      'tokens/logo.png': 'image',
      'tokens/node_modules/p/lockstep.config.json': 'installed',
      'tokens/r.json': JSON.stringify({ resolutionOrder: [{ sources }] }),
    });
    const links = [
      { ...textFile('tokens/link.json', 'r.json'), mode: '120000' },
      { ...textFile('tokens/submodule', 'commit'), mode: '160000' },
    ];
    const { client } = await connect({
      files: [...files, ...links],
      treeLimit,
    });
    expect(Object.keys(textsOf((await client.load(LOCATION)).files))).toEqual([
      'design/shared/x.json',
      'design/tokens/deep/er/a.yaml',
      'design/tokens/deep/package.json',
      'design/tokens/lockstep.config.json',
      'design/tokens/r.json',
    ]);
  },
);

test('loads one file, or the whole repository', async () => {
  const { client } = await connect();
  const one = await client.load({ ...LOCATION, folder: 'tokens/b.json' });
  expect(textsOf(one.files)).toEqual({ 'design/tokens/b.json': 'b1' });
  expect((await client.load({ ...LOCATION, folder: '/' })).files).toHaveLength(
    5,
  );
});

test.each(['client', 'visitor'] as const)(
  'a %s gets large files, and non-ASCII paths and content',
  async (who) => {
    const path = 'tokens/色 #1 100%.json';
    const text = '色🎨\r\n'.repeat(200_000);
    const setup = await connect({ files: [textFile(path, text)] });
    const { files } = await setup[who].load(LOCATION);
    expect(textsOf(files)[`design/${path}`] === text).toBe(true);
  },
);

test('fetches only what changed, also between base and proposal', async () => {
  const { client, git, github, sent } = await connect();
  await client.propose(
    await client.load(LOCATION),
    changeOf({ 'tokens/a.json': 'a2' }),
  );
  git.commit(filesOf({ 'tokens/b.json': 'b2' }));
  await client.load(LOCATION);
  expect(sent(/^GET .*blobs/)).toHaveLength(5);
  await new RepoClient({ ...github, tokenFor: () => github.token }).load(
    LOCATION,
  );
  expect(sent(/^GET .*blobs/)).toHaveLength(5 + 5);
});

test('without a token, fifty files cost four API requests, six at a time', async () => {
  const { github, git, sent } = await connect({ files: FIFTY });
  let running = 0;
  let most = 0;
  const visitor = new RepoClient({
    tokenFor: () => undefined,
    fetch(url, init) {
      most = Math.max(most, ++running);
      return github.fetch(url, init).finally(() => running--);
    },
  });
  expect((await visitor.load(LOCATION)).files).toHaveLength(50);
  expect(sent(/api\.github/)).toHaveLength(4);
  expect(sent(new RegExp(`raw.*/${git.log()[0]}/`))).toHaveLength(50);
  expect(most).toBe(6);
});

test('with a token, every request goes to the API', async () => {
  const { client, github, sent } = await connect({ private: true });
  await client.load(LOCATION);
  expect(sent(/ https:\/\/api\.github\.com\//)).toEqual(github.requests);
});

test('pages through branches and pull requests', async () => {
  const { client, git, github } = await connect({ pageSize: 2 });
  const change = changeOf({ 'tokens/a.json': 'a2' });
  await client.propose(await client.load(LOCATION), change);
  for (const [index, head] of ['x', 'y', 'z'].entries()) {
    git.commit([], head);
    github.pulls.push({ ...github.pulls[0]!, head, number: index + 2 });
  }
  expect(await client.branches(LOCATION)).toEqual(git.branches());
  expect((await client.load(LOCATION)).proposal?.number).toBe(1);
});

test("takes of a root's code only token files and what they import", async () => {
  const files = filesOf({
    'src/app.ts': `import './theme'; import { a } from './lib/api';`,
    'src/components/card/theme.ts': 'component',
    'src/lib/api.ts': 'api',
    'src/lib/rem.ts': `import { a } from './api';`,
    'src/theme.ts': `import { rem } from './lib/rem';`,
  });
  const { client } = await connect({ files });
  const state = await client.load({ ...LOCATION, folder: '' });
  expect(Object.keys(textsOf(state.files))).toEqual([
    'design/src/lib/rem.ts',
    'design/src/theme.ts',
  ]);
});

test.each([
  [100, 100],
  [101, 0],
])(
  'of %i files of code with no name for tokens, loads %i',
  async (count, loaded) => {
    const files = Array.from({ length: count }, (_, index) =>
      textFile(`src/part${index}.ts`, `${index}`),
    );
    const { client } = await connect({ files });
    const state = await client.load({ ...LOCATION, folder: '' });
    expect(state.files).toHaveLength(count);
    expect(state.files.filter(({ bytes }) => bytes.length > 0)).toHaveLength(
      loaded,
    );
  },
);

test('only lists code where there is too much of it, and loads the rest', async () => {
  const themes = Array.from({ length: 301 }, (_, index) =>
    textFile(`themes/${index}.js`, `${index}`),
  );
  const { client, sent } = await connect({
    files: [...themes, textFile('tokens.json', '{}')],
  });
  const state = await client.load({ ...LOCATION, folder: '' });
  expect(sent(/blobs/)).toHaveLength(1);
  expect(readTokens(state.files).findings).toContainEqual(
    expect.objectContaining({ code: 'UNREAD_CODE' }),
  );
});
