import { spawnSync } from 'node:child_process';
import {
  mkdirSync,
  readdirSync,
  readFileSync,
  statSync,
  symlinkSync,
} from 'node:fs';
import { join } from 'node:path';
import { expect, it } from 'vitest';
import { plain } from '../token-files';
import { workspace } from './run-command';

const RUNNER = String.raw`npx|pnpx|bunx|dlx|(?:npm|pnpm|yarn|bun)\W+(?:exec|x|i|install|add)`;

/** A package runner or installer, any flags, and one of our names; also as a JSON list. */
const BY_NAME = new RegExp(
  String.raw`\b(?:${RUNNER})(?:[\s"',:=[\]]+(?:args|-[\w-]*))*[\s"',:=[\]]+lockstep`,
);

it.each([
  'npx lockstep check',
  'npx --no -- lockstep check',
  'npx -y --package=lockstep-tokens lockstep',
  '{ "command": "npx",\n "args": ["-y", "lockstep", "mcp"] }',
  'npm install -D lockstep-tokens',
  'pnpm dlx lockstep',
])('knows that this asks a registry for our name: %s', (text) => {
  expect(text).toMatch(BY_NAME);
});

it('never tells anyone to get the command from a registry by its name', () => {
  const paths = ['docs', 'examples', 'src', 'scripts', '.github', '.ci']
    .flatMap((folder) =>
      readdirSync(folder, { recursive: true }).map((path) =>
        join(folder, path),
      ),
    )
    .filter((path) => statSync(path).isFile());
  const telling = ['README.md', ...paths].filter((path) =>
    BY_NAME.test(readFileSync(path, 'utf8')),
  );
  expect(telling).toEqual([]);
});

it('documents calls that run the installed package, and fail where there is none', () => {
  const config = readFileSync('docs/mcp.md', 'utf8').match(/```json(.*?)```/s);
  const { command, args } = JSON.parse(config[1]).mcpServers.lockstep;
  const recipe = readFileSync('docs/contract.md', 'utf8').match(
    /- run: (.* check tokens.*)/,
  );
  const calls = [[command, ...args], recipe[1].split(' ')];
  expect(calls.map(([program]) => program)).toEqual(['node', 'node']);

  const [{ bytes }] = plain({ gap: 4 });
  const { folder } = workspace([{ path: 'tokens/tokens.json', bytes }]);
  const statuses = () =>
    calls.map(
      ([, ...rest]) =>
        spawnSync(process.execPath, rest, { cwd: folder }).status,
    );
  expect(statuses()).toEqual([1, 1]);
  const { name } = JSON.parse(readFileSync('package.json', 'utf8'));
  mkdirSync(join(folder, 'node_modules'));
  symlinkSync(process.cwd(), join(folder, 'node_modules', name), 'junction');
  expect(statuses()).toEqual([0, 0]);
});
