import { readdirSync } from 'node:fs';
import { expect, it } from 'vitest';
import { configText } from '../../src/core/features/understanding/config-text';
import { textFile } from '../../src/core/formats/input/input-file';
import { readTokens } from '../../src/core/formats/read/read-tokens';
import { caseFiles, casePath } from '../cases';
import { folderOf } from '../core/features/understanding/load';
import { workspace } from './run-command';

const THEMES = folderOf({
  'light.json': { page: '#ffffff' },
  'dark.json': { page: '#000000' },
});
const codesOf = ({ findings }) => findings.map(({ code }) => code);

it('says how a folder is read, and writes a config that leaves nothing assumed', () => {
  const { run, read } = workspace(THEMES);
  const { status, stdout } = run('init', 'tokens');
  expect(status).toBe(0);
  expect(stdout).toContain('info ASSUMED');
  expect(stdout).toContain(
    'DTCG, from tokens/.\ntokens: light (default), dark.\nWrote ',
  );
  expect(JSON.parse(read('tokens/lockstep.config.json')).modeFiles).toEqual({
    tokens: { light: ['light.json'], dark: ['dark.json'] },
  });
  expect(run('simulate', 'tokens', '--json').json.findings).toEqual([]);
});

it('writes into the current folder, and never overwrites', () => {
  const { run, read, write } = workspace(THEMES);
  expect(run('init', '--json').json.files).toEqual(['lockstep.config.json']);
  write([textFile('lockstep.config.json', '{ "remBase": 10 }')]);
  const { status, json } = run('init', '--json');
  expect([status, json.files, codesOf(json)[0]]).toEqual([2, [], 'BAD_CALL']);
  expect(read('lockstep.config.json')).toBe('{ "remBase": 10 }');
});

it.each([
  ['empty', 'NO_TOKENS'],
  ['absent', 'BAD_CALL'],
  ['empty/notes.txt', 'BAD_CALL'],
])('writes nothing for %s', (input, code) => {
  const { run, folder } = workspace([textFile('empty/notes.txt', 'Soon')]);
  const { status, json } = run('init', input, '--json');
  expect([status, codesOf(json)]).toEqual([2, [code]]);
  expect(readdirSync(`${folder}/empty`)).toEqual(['notes.txt']);
});

it('exits with 1 for a broken token, and writes the config', () => {
  const { run } = workspace(folderOf({ 'a.json': { gap: 1, ink: '#12' } }));
  const { status, json } = run('init', 'tokens', '--json');
  expect([status, json.files.length]).toEqual([1, 1]);
});

it.each(readdirSync(casePath('reading')))(
  'reads %s the same with its config, and assumes nothing',
  async (name) => {
    const files = (await caseFiles(`reading/${name}`)).filter(
      ({ path }) => !path.endsWith('lockstep.config.json'),
    );
    const before = readTokens(files);
    const config = configText(before.understanding.settings);
    const after = readTokens([
      ...files,
      textFile(`${name}/lockstep.config.json`, config),
    ]);
    expect(after.tokens.collections).toEqual(before.tokens.collections);
    expect(after.tokens.tokens).toEqual(before.tokens.tokens);
    expect(codesOf(after)).not.toContain('ASSUMED');
    expect(codesOf(before)).toEqual(expect.arrayContaining(codesOf(after)));
  },
);
