import { execFileSync } from 'node:child_process';
import { expect, it } from 'vitest';
import { textFile } from '../../src/core/formats/input/input-file';
import { jsonFile, nest } from '../token-files';
import { workspace } from './run-command';

it('compares two inputs, and gates on the bump', () => {
  const { run } = workspace([
    jsonFile('a.json', nest({ x: 1 })),
    jsonFile('b.json', nest({ x: 1, y: 2 })),
    textFile('c.json', '{"x": {"$value"'),
  ]);
  expect(
    run('diff', 'a.json', 'b.json', '--json', '--fail-on', 'major'),
  ).toMatchObject({
    status: 0,
    json: {
      bump: 'minor',
      changes: [{ kind: 'added', path: 'y' }],
      findings: [],
    },
  });
  const gated = run('diff', 'b.json', 'a.json', '--fail-on', 'minor');
  expect(gated).toMatchObject({
    status: 1,
    stderr: expect.stringContaining('major release'),
  });
  expect(
    run('diff', 'a.json', 'b.json', '--json', '--fail-on', 'minor'),
  ).toMatchObject({
    status: 1,
    json: { findings: [{ code: 'BUMP_TOO_LARGE' }] },
  });
  expect(gated.stdout).toMatch(/^Bump: \*\*major\*\*/);
  expect([
    run('diff', 'a.json').status,
    run('diff', 'a.json', 'c.json').status,
  ]).toEqual([2, 2]);
});

it('compares with a git revision, through a resolver too', () => {
  const order = [
    { type: 'set', name: 'base', sources: [{ $ref: '../größe.json' }] },
  ];
  const { run, write, folder } = workspace([
    jsonFile('tokens/größe.json', nest({ x: 1 })),
    jsonFile('tokens/r/t.resolver.json', {
      version: '2025.10',
      resolutionOrder: order,
    }),
  ]);
  const git = (...args) =>
    execFileSync(
      'git',
      ['-c', 'user.name=Test', '-c', 'user.email=test@example.com', ...args],
      { cwd: folder },
    );
  git('init', '-q');
  git('commit', '-q', '--allow-empty', '-m', 'Start');
  git('add', '.');
  git('commit', '-q', '-m', 'Add tokens');
  write([jsonFile('tokens/größe.json', nest({ x: 2 }))]);

  const bump = (input, base) =>
    run('diff', input, '--base', base, '--json').json.bump;
  expect([
    bump('tokens', 'HEAD'),
    bump('tokens/r/t.resolver.json', 'HEAD'),
    bump('tokens', 'HEAD~1'),
  ]).toEqual(['patch', 'patch', 'minor']);
  expect(run('diff', 'tokens', '--base', 'nowhere')).toMatchObject({
    status: 2,
    stderr: expect.stringContaining('nowhere'),
  });
});
