import { mkdirSync, mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import path from 'node:path';
import { spawnSync } from 'node:child_process';
import { afterAll, expect, test } from 'vitest';
import { loadInputs } from '../../src/cli/io/load-inputs';
import { casePath } from '../cases';

const folder = mkdtempSync(path.join(tmpdir(), 'lockstep-'));
afterAll(() => rmSync(folder, { recursive: true }));

test("loads of a folder's code only token files, what they import and what the config names", async () => {
  const texts = {
    'lockstep.config.json': '{ "sources": ["src/design/*.ts"] }',
    'src/app.ts': `import { a } from './api';`,
    'src/api.ts': 'api',
    'src/design/brand.ts': 'brand',
    'src/rem.ts': `import { a } from './api';`,
    'src/theme.ts': `import { rem } from './rem';`,
  };
  mkdirSync(path.join(folder, 'app/src/design'), { recursive: true });
  for (const [name, text] of Object.entries(texts))
    writeFileSync(path.join(folder, 'app', name), text);
  const { files } = await loadInputs([path.join(folder, 'app')]);
  const listed = files.filter(({ bytes }) => bytes.length === 0);
  expect(listed.map((file) => file.path).sort()).toEqual([
    'app/src/api.ts',
    'app/src/app.ts',
  ]);
});

test.each([
  ['where no file is named for tokens', {}],
  [
    'that "formats" names by its folder',
    {
      'theme.ts': '',
      'lockstep.config.json': '{ "formats": { "src": "code" } }',
    },
  ],
])('loads other code %s', async (_, more) => {
  const root = mkdtempSync(path.join(folder, 'app'));
  mkdirSync(path.join(root, 'src'));
  for (const [name, text] of Object.entries({
    'src/light.ts': 'light',
    ...more,
  }))
    writeFileSync(path.join(root, name), text);
  const { files } = await loadInputs([root]);
  expect(
    files.find((file) => file.path.endsWith('light.ts'))?.bytes,
  ).toHaveLength(5);
});

test.each([
  ['examples/tokens', false],
  [casePath('reading/code-modules'), true],
])('the command loads the parsers of code for %s: %s', (input, loads) => {
  const { status, stderr } = spawnSync(
    process.execPath,
    ['build/cli.js', 'check', input],
    {
      env: { ...process.env, NODE_DEBUG: 'module' },
      encoding: 'utf8',
      maxBuffer: Infinity,
    },
  );
  expect(status).toBe(0);
  expect(
    ['@babel/parser', 'postcss-scss'].map((name) => stderr.includes(name)),
  ).toEqual([loads, loads]);
});
