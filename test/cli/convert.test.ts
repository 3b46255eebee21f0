import { existsSync } from 'node:fs';
import { join } from 'node:path';
import { expect, it } from 'vitest';
import { textFile } from '../../src/core/formats/input/input-file';
import { plain } from '../token-files';
import { EXAMPLE, workspace } from './run-command';

it('writes the same files from the tokens and from the Figma file that they were pushed into', () => {
  const { run, read } = workspace();
  run('simulate', EXAMPLE, '--save', 'f.json');
  const direct = run(
    'convert',
    EXAMPLE,
    '--to',
    'dtcg',
    '--out',
    'a',
    '--json',
  );
  expect(direct.status).toBe(0);
  expect(run('convert', 'f.json', '--to', 'dtcg', '--out', 'b').status).toBe(0);
  expect(direct.json.files.length).toBeGreaterThan(3);
  for (const file of direct.json.files)
    expect(read(file.replace(/^a/, 'b'))).toBe(read(file));
});

it('leaves out a broken reference and what depends on it, and exits with 1', () => {
  const { run, read } = workspace(plain({ size: 1, a: '{sise}', b: '{a}' }));
  const { status, stdout } = run(
    'convert',
    'tokens.json',
    '--to',
    'contract',
    '--out',
    'out',
  );
  expect(status).toBe(1);
  expect(stdout).toContain('Did you mean {size}?');
  expect(
    Object.keys(JSON.parse(read('out/variables.tokens.json')).tokens),
  ).toEqual(['$extensions', 'size']);
});

it('writes nothing when a file cannot be parsed, or the format is unknown', () => {
  const { run, folder } = workspace([
    ...plain({ a: 1 }),
    textFile('b.json', '{"b": {"$value"'),
  ]);
  expect(run('convert', '.', '--out', 'out').status).toBe(1);
  expect(
    run('convert', 'tokens.json', '--to', 'pdf', '--out', 'out').status,
  ).toBe(2);
  expect(existsSync(join(folder, 'out'))).toBe(false);
});
