import { expect, it } from 'vitest';
import { jsonFile, nest, plain } from '../token-files';
import { EXAMPLE, workspace } from './run-command';

it('passes the example under strict', () => {
  const { status, json } = workspace().run(
    'check',
    EXAMPLE,
    '--preset',
    'strict',
    '--json',
  );
  expect({ status, findings: json.findings }).toEqual({
    status: 0,
    findings: [],
  });
});

it('prints the place and a code frame, and groups what repeats', () => {
  const names = Object.fromEntries([...'ABCDEFG'].map((name) => [name, 1]));
  const { status, stdout } = workspace(plain({ a: '{aa}', ...names })).run(
    'check',
    '.',
  );
  expect(status).toBe(1);
  expect(stdout).toMatch(
    /^tokens\.json:3:15: error BROKEN_REFERENCE: a refers to \{aa\}/,
  );
  expect(stdout).toContain('> 3 |     "$value": "{aa}"\n    |               ^');
  expect(stdout).toMatch(
    /7 times in all\. A name is not lower case.*\n +tokens.json:9:3 B\n[^]*and 3 more/,
  );
});

it('prints annotations that no name can break out of', () => {
  const { run } = workspace([
    jsonFile('a,b.json', nest({ 'x\n::error::100%': 1 })),
  ]);
  const { status, stdout } = run('check', '.', '--format', 'github');
  expect(status).toBe(0);
  expect(stdout).toMatch(
    /^::warning file=a%2Cb\.json,line=2,col=3,title=NAME_STYLE::"x%0A::error::100%25"/,
  );
  expect(stdout.trim().split('\n')).toHaveLength(2);
});

it('reads the config beside a named file, and one brand on request', () => {
  const { run } = workspace([
    jsonFile('lockstep.config.json', {
      preset: 'strict',
      brands: { a: ['a.json'], b: ['b.json'] },
    }),
    jsonFile('a.json', nest({ x: 1 })),
    jsonFile('b.json', nest({ x: '{nothing}' })),
    jsonFile('c.json', nest({ Upper: 1 })),
  ]);
  const status = (...args) => run('check', ...args).status;
  expect([
    status('.'),
    status('.', '--brand', 'a'),
    status('.', '--brand', 'c'),
  ]).toEqual([1, 0, 2]);
  expect(run('check', 'c.json', '--json').json.findings).toMatchObject([
    { rule: 'naming', severity: 'error' },
  ]);
});

it('shows every cause of a code once, while the JSON has every place', () => {
  const flood = Object.fromEntries(
    [...'abcdefg'].map((name) => [name, `{gone.${name}}`]),
  );
  const { run } = workspace(plain({ ...flood, z: '{other}' }));
  for (const format of ['text', 'github']) {
    const { stdout } = run('check', '.', '--format', format);
    expect(stdout.match(/BROKEN_REFERENCE/g)).toHaveLength(2);
    expect(stdout).toContain('7 times in all. There is no group "gone".');
    expect(stdout).toContain('z refers to {other}');
  }
  expect(run('check', '.', '--json').json.findings).toHaveLength(8);
});

it('fails under the dtcg preset what it otherwise reads', () => {
  const { run } = workspace([
    jsonFile('t.json', { ink: { $type: 'color', $value: '#000' } }),
  ]);
  expect(run('check', 't.json').status).toBe(0);
  const { status, stdout } = run('check', 't.json', '--preset', 'dtcg');
  expect(status).toBe(1);
  expect(stdout).toMatch(/^t\.json:4:15: error UNREADABLE_VALUE: "#000"/);
});

it('prints missing mode values once, with their modes and each place once', () => {
  const both = { gap: { $type: 'number', $value: 1 } };
  const only = {
    a: { $type: 'number', $value: 2 },
    b: { $type: 'number', $value: 3 },
  };
  const { run } = workspace([
    jsonFile('light.json', { ...both, ...only }),
    jsonFile('dark.json', both),
    jsonFile('dim.json', both),
    jsonFile('lockstep.config.json', {
      modeFiles: {
        Theme: {
          light: ['light.json'],
          dark: ['dark.json'],
          dim: ['dim.json'],
        },
      },
    }),
  ]);
  const { stdout } = run('check', '.');
  expect(stdout.match(/MISSING_MODE_VALUES/g)).toHaveLength(1);
  expect(stdout).toMatch(
    /4 times in all.* In dark \(2\), dim \(2\)\. Also at:\n.* b\n[^ ]/,
  );
});
