import { expect, it, vi } from 'vitest';
import { textFile } from '../../src/core/formats/input/input-file';
import { casePath } from '../cases';
import { pinSwitches } from '../pin-switches';
import { layer, shadow } from '../core/figma/styles/composites';
import { fixture } from '../release/releases';
import { jsonFile, plain, resolver, themed, typed } from '../token-files';
import { EXAMPLE, workspace } from './run-command';

const NOTHING = {
  created: 0,
  updated: 0,
  renamed: 0,
  removed: 0,
  unchanged: 0,
  skipped: 0,
  conflicts: 0,
};

it('pushes the example, and writes nothing into the saved file', () => {
  pinSwitches({ motionTypes: true });
  const { run } = workspace();
  const first = run('simulate', EXAMPLE, '--save', 'out/f.json', '--json');
  const { created } = first.json.summary;
  expect(first.status).toBe(0);
  expect(created).toBeGreaterThan(50);
  const second = run(
    'simulate',
    `${EXAMPLE}/example.resolver.json`,
    '--figma',
    'out/f.json',
    '--json',
  );
  expect(second.json).toMatchObject({
    writes: 0,
    summary: { created: 0, unchanged: created },
  });
});

it('pushes the rest when the libraries cannot be listed, and says so', () => {
  pinSwitches({ libraryListing: 'rejects' });
  const { run } = workspace(plain({ gap: 4, bg: '{brand.blue}' }));
  const { status, json } = run('simulate', 'tokens.json', '--json');
  expect(status).toBe(1);
  expect(json.summary).toEqual({ ...NOTHING, created: 1, skipped: 1 });
  expect(json.findings.map(({ code }) => code)).toContain('LIBRARY_NOT_LISTED');
});

it('removes only with --prune', () => {
  const { run, write } = workspace(plain({ a: 1, b: 2 }));
  run('simulate', 'tokens.json', '--save', 'f.json');
  write(plain({ b: 2 }));
  const summary = (...more) =>
    run('simulate', 'tokens.json', '--figma', 'f.json', '--json', ...more).json
      .summary;
  expect(summary()).toEqual({ ...NOTHING, unchanged: 1 });
  expect(summary('--prune')).toEqual({ ...NOTHING, unchanged: 1, removed: 1 });
});

it('exits with 1, names the place, and pushes the rest', () => {
  const { status, stdout } = workspace(plain({ a: '#12', b: 2 })).run(
    'simulate',
    '.',
  );
  expect(status).toBe(1);
  expect(stdout).toMatch(/^tokens\.json:4:15: error UNREADABLE_VALUE/);
  expect(stdout).toContain('1 created');
});

it('reports a mode limit and saves the file as it was', () => {
  const { run, read } = workspace(themed({ a: 1 }, { a: 2 }));
  const { status, json } = run(
    'simulate',
    '.',
    '--max-modes',
    '1',
    '--save',
    'f.json',
    '--json',
  );
  expect(status).toBe(1);
  expect(json).toMatchObject({
    summary: { ...NOTHING, skipped: 1 },
    findings: [{ code: 'MODE_LIMIT' }],
  });
  expect(JSON.parse(read('f.json')).meta.variableCollections).toEqual({});
});

it.each([
  [['missing.json'], 'Cannot read missing.json'],
  [['tokens.json', '--figma', 'notes.txt'], 'Figma file notes.txt'],
  [['tokens.json', '--max-modes', 'many'], 'whole number'],
  [['notes.txt'], 'No tokens'],
  [[], 'missing required argument'],
])('exits with 2 for %j, and still prints JSON', (args, message) => {
  const { run } = workspace([
    ...plain({ a: 1 }),
    textFile('notes.txt', 'Hello'),
  ]);
  const { status, json } = run('simulate', ...args, '--json');
  expect(status).toBe(2);
  expect(json.findings[0].message).toContain(message);
});

it('says after a push what Figma has stored otherwise, once', () => {
  const { run } = workspace(plain({ glow: shadow(layer({ blur: '300px' })) }));
  const first = run('simulate', 'tokens.json', '--save', 'f.json', '--json');
  const again = run('simulate', 'tokens.json', '--figma', 'f.json', '--json');
  for (const { status, json } of [first, again]) {
    expect(status).toBe(0);
    expect(json.findings).toMatchObject([
      { code: 'VALUE_ADJUSTED', file: 'tokens.json', path: 'glow' },
    ]);
  }
  expect(again.json.writes).toBe(0);
});

it.each([
  ['{"nudgeseed":3}', /has no switch "nudgeseed" \(there are .*nudgeSeed/],
  ['{"nudgeSeed":"3"}', /has a wrong value for nudgeSeed/],
  ['{nudgeSeed:3}', /must be a JSON object/],
  ['[]', /must be a JSON object/],
])('exits with 2 and one line for the switches %s', (switches, cause) => {
  vi.stubEnv('LOCKSTEP_SIMULATOR', switches);
  const { run } = workspace(plain({ a: 1 }));
  const { status, stderr, json } = run('simulate', 'tokens.json', '--json');
  expect(status).toBe(2);
  expect(stderr).toMatch(/^error: .*LOCKSTEP_SIMULATOR.*\n$/);
  expect(json.findings).toMatchObject([
    { code: 'BAD_CALL', message: expect.stringMatching(cause) },
  ]);
});

it('says that a push failed, and saves the file as it was', () => {
  pinSwitches({ motionTypes: false });
  const { run, read } = workspace(plain({ fast: typed('duration', '100ms') }));
  const { status, json } = run('simulate', '.', '--save', 'f.json', '--json');
  expect(status).toBe(1);
  expect(json).toMatchObject({
    summary: { ...NOTHING, skipped: 1 },
    findings: [
      { code: 'PUSH_FAILED', message: expect.stringMatching(/timing/i) },
    ],
  });
  expect(JSON.parse(read('f.json')).meta.variableCollections).toEqual({});
});

it('counts the collections and modes that are added, renamed or removed', () => {
  const { run, write } = workspace(themed({ a: 1 }, { a: 2 }, { b: 1 }));
  const args = ['tokens.resolver.json', '--save', 'f.json'];
  expect(run('simulate', ...args).stdout).toContain(
    'Collections: 2 added, 0 renamed, 0 removed.\nModes: 3 added',
  );
  write(resolver(null, { look: { light: { a: 1 }, night: { a: 2 } } }));
  const { json } = run(
    'simulate',
    ...args,
    '--figma',
    'f.json',
    '--prune',
    '--json',
  );
  expect([json.collections, json.modes]).toEqual([
    { added: 0, renamed: 1, removed: 1 },
    { added: 0, renamed: 1, removed: 0 },
  ]);
});

it('syncs a file from an earlier reading as it is, and says how it reads', () => {
  const saved = fixture('e3ad7f4', 'readings/lukas-modes');
  const { run } = workspace([jsonFile('f.json', saved)]);
  const input = casePath('reading/lukas-modes');
  const { status, stdout } = run('simulate', input, '--figma', 'f.json');
  expect(status).toBe(0);
  expect(stdout).toMatch(
    /warning EARLIER_READING: .*Day \(default\).*"formats"/,
  );
  expect(stdout).toMatch(/\nStyle Dictionary, from .*\nNo modes\.\n/);
  expect(stdout).toContain('Simulated writes: 0.');
});

it('takes the newer reading with --yes reading, and then is in step', () => {
  const saved = fixture('e3ad7f4', 'readings/lukas-modes');
  const { run } = workspace([jsonFile('f.json', saved)]);
  const input = casePath('reading/lukas-modes');
  const args = ['simulate', input, '--figma', 'f.json', '--json'];
  const taken = run(...args, '--yes', 'reading', '--save', 'f.json').json;
  expect(taken.modes.added).toBeGreaterThan(0);
  const { writes, findings } = run(...args).json;
  expect(writes).toBe(0);
  expect(findings.map(({ code }) => code)).not.toContain('EARLIER_READING');
});

it('says yes only to the kinds of question that --yes names', () => {
  const { run, write } = workspace(themed({ a: 1 }, { a: 2 }));
  run('simulate', 'tokens.resolver.json', '--save', 'f.json');
  write(resolver(null, { theme: { light: { a: 1 }, night: { a: 3 } } }));
  const args = ['simulate', 'tokens.resolver.json', '--figma', 'f.json'];

  const open = run(...args, '--yes', 'source,part', '--json').json;
  expect(open.questions).toMatchObject([{ kind: 'mode', answer: false }]);
  expect(open.findings[0].message).toContain('add --yes mode.');
  expect(run(...args, '--yes', 'mode', '--json').json).toMatchObject({
    questions: [{ kind: 'mode', answer: true }],
    modes: { added: 0, renamed: 1 },
  });
  expect(run(...args, '--yes', 'all')).toMatchObject({
    status: 2,
    stderr: expect.stringContaining('source, part, collection, mode, reading'),
  });
});
