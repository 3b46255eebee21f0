import { execFileSync } from 'node:child_process';
import { chmodSync, mkdirSync, readFileSync, symlinkSync } from 'node:fs';
import { delimiter, join } from 'node:path';
import { expect, it } from 'vitest';
import { parse } from 'yaml';
import { fileKeyIn } from '../../../src/cli/drift/figma-url';
import { textFile } from '../../../src/core/formats/input/input-file';
import { openSession } from '../../figma-session';
import { plain } from '../../token-files';
import { workspace } from '../run-command';
import { figmaStandIn, refusal, restAnswer, TOKEN } from './figma-stand-in';

const tokens = (flat) =>
  plain(flat).map((file) => ({ ...file, path: `tokens/${file.path}` }));
const call = (key: string) => [
  'drift',
  'tokens',
  '--figma',
  `https://www.figma.com/design/${key}/Name`,
];

async function answerFor(flat) {
  const figma = await openSession();
  await figma.push(tokens(flat));
  return { body: restAnswer(figma.file) };
}

it.each([
  ['https://www.figma.com/file/Abc1/Name?node-id=1-2', 'Abc1'],
  ['https://figma.com/design/Abc1', 'Abc1'],
  ['www.figma.com/design/Abc1/branch', 'Abc1'],
  ['https://www.figma.com/design/Abc1/branch/Def2/Name?t=x', 'Def2'],
  ['dumps/figma.com.json', undefined],
  ['C:\\dumps\\figma.json', undefined],
])('finds the key in %s', (url, key) => {
  expect(fileKeyIn(url)).toBe(key);
});

it.each([
  'https://figma.com.example.test/design/Abc1/Name',
  'https://www.figma.com@example.test/design/Abc1/Name',
  'https://www.figma.com/community/file/123/Name',
  'https://www.figma.com/design/Abc1/branch/De-f/Name',
])('refuses %s', (url) => {
  expect(() => fileKeyIn(url)).toThrow('not that of a Figma design file');
});

it('reads a file with one request, and says that it compares two ways', async () => {
  const { folder } = workspace(tokens({ gap: '4px' }));
  const figma = await figmaStandIn(folder, {
    Key: await answerFor({ gap: '6px' }),
  });
  const { status, stdout } = await figma.run(call('Key'));
  expect(stdout).toContain(
    'differs: gap (tokens, Value): repo 4, Figma 6\nDrift, compared two ways: 1 different.',
  );
  expect(status).toBe(1);
  expect(figma.requests).toEqual(['GET /v1/files/Key/variables/local']);
});

it.each([
  [
    'an echoed token',
    refusal(401, `Bad: ${TOKEN}`),
    /401 \(Bad: \*\*\*\).*expired/,
  ],
  [
    'another plan',
    refusal(403, 'Limited by Figma plan'),
    /403 \(Limited by Figma plan\).*file_variables:read.*Enterprise/,
  ],
  ['no such file', undefined, /404.*Check the URL/],
  [
    'a rate limit',
    refusal(429, 'Rate limit exceeded', { 'Retry-After': '30' }),
    /429.*in 30 seconds/,
  ],
  [
    'a redirect',
    { status: 302, headers: { Location: '/elsewhere' }, body: '' },
    /302.*redirect/,
  ],
  ["a proxy's page", { body: '<html>' }, /holds no variables/],
  ['a dropped connection', { hangsUp: true }, /from https:\/\/api.figma.com: /],
])(
  'explains %s, and neither asks again nor prints the token',
  async (_, answer, message) => {
    const figma = await figmaStandIn(workspace(tokens({ gap: 4 })).folder, {
      Key: answer,
    });
    const { status, stdout, stderr } = await figma.run([
      ...call('Key'),
      '--json',
    ]);
    expect(status).toBe(2);
    expect(JSON.parse(stdout).findings).toMatchObject([
      { code: 'BAD_CALL', message },
    ]);
    expect(stderr).toMatch(message);
    expect(stdout + stderr).not.toContain(TOKEN);
    expect(figma.requests).toHaveLength(1);
  },
);

it.each([
  ['', 'set FIGMA_TOKEN'],
  [`${TOKEN}\nmore`, 'Copy it again'],
])('asks nothing with the token %j', async (FIGMA_TOKEN, message) => {
  const figma = await figmaStandIn(workspace(tokens({ gap: 4 })).folder, {});
  const { status, stderr } = await figma.run(call('Key'), { FIGMA_TOKEN });
  expect([status, figma.requests]).toEqual([2, []]);
  expect(stderr).toContain(message);
  expect(stderr).not.toContain(TOKEN);
});

it.skipIf(process.platform === 'win32')(
  "runs the manual's scheduled job, which opens one pull request and overwrites nobody",
  async () => {
    const [, yaml] = /```yaml\n(.*?)```/s.exec(
      readFileSync('docs/scheduled-drift.md', 'utf8'),
    );
    const steps = parse(yaml).jobs.drift.steps.filter(
      ({ run }) => run && run !== 'npm ci',
    );
    const inRepo = tokens({ gap: '4px' }).map((file) => ({
      ...file,
      path: `repo/${file.path}`,
    }));
    const gh =
      'case $2 in list) [ ! -f "$RUNNER_TEMP/pull.md" ] || echo 1;; create) while [ "$1" != --body-file ]; do shift; done; cp "$2" "$RUNNER_TEMP/pull.md";; *) exit 9;; esac';
    const { folder, read } = workspace([
      ...inRepo,
      textFile('bin/gh', `#!/bin/sh\n${gh}\n`),
    ]);
    const repo = join(folder, 'repo');
    const git = (...args: string[]) =>
      execFileSync(
        'git',
        ['-c', 'user.name=A', '-c', 'user.email=a@example.test', ...args],
        { cwd: repo, encoding: 'utf8', stdio: 'pipe' },
      );
    chmodSync(join(folder, 'bin/gh'), 0o755);
    git('init', '--bare', '../origin.git');
    git('init', '-b', 'main');
    git('remote', 'add', 'origin', '../origin.git');
    git('add', '.');
    git('commit', '-m', 'Tokens');
    mkdirSync(join(repo, 'node_modules'));
    symlinkSync(process.cwd(), join(repo, 'node_modules/lockstep-tokens'));

    const answers = { Key: await answerFor({ gap: '4px' }) };
    const figma = await figmaStandIn(repo, answers);
    let runs = 0;
    async function job(key = 'Key') {
      runs++;
      git('checkout', '-f', 'main');
      const env = {
        PATH: join(folder, 'bin') + delimiter + process.env.PATH,
        RUNNER_TEMP: folder,
        GITHUB_RUN_ID: String(runs),
        GITHUB_RUN_ATTEMPT: '1',
        FIGMA_URL: call(key)[3],
      };
      for (const { run } of steps) {
        const { status } = await figma.exec('bash', ['-e', '-c', run], env);
        if (status !== 0) return status;
      }
      return 0;
    }
    const branches = () =>
      git('ls-remote', 'origin').match(/figma-drift\S*/g) ?? [];

    expect([await job(), await job('Gone'), branches()]).toEqual([0, 2, []]);
    answers.Key = await answerFor({ gap: '6px' });
    expect([await job(), await job(), branches().length]).toEqual([0, 0, 1]);
    expect(git('show', `${branches()[0]}:tokens/tokens.json`)).toContain('6px');
    expect(git('diff', '--name-only', 'main', branches()[0])).toBe(
      'tokens/tokens.json\n',
    );
    expect(read('pull.md')).toMatch(/two ways.*`gap`.*`4px`.*`6px`/s);
  },
  60_000,
);
