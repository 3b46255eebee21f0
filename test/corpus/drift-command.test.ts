import { expect, it } from 'vitest';
import { workspace } from '../cli/run-command';
import { jsonFile } from '../token-files';
import { listCases, loadCase } from './corpus';

// Primer aliases a library, which Tokens Studio's files cannot say.
const CASES = [
  ...listCases('figma-rest').map((name) => [name, 'dtcg']),
  ['figma-rest/canopy', 'tokens-studio'],
];

it.each(CASES)(
  'finds and writes exactly the edits made to %s, as %s',
  (name, format) => {
    const dump = JSON.parse(new TextDecoder().decode(loadCase(name)[0].bytes));
    const { run, write } = workspace([jsonFile('figma.json', dump)]);
    run('convert', 'figma.json', '--to', format, '--out', 'tokens');
    const drift = (...flags) =>
      run('drift', 'tokens', '--figma', 'figma.json', '--json', ...flags).json
        .rows;
    // No export holds an alias whose target the dump lacks, so those differ from the start.
    const before = drift();
    const known = new Set(before.map(({ name }) => name));
    expect(
      before.filter(
        ({ kind, figma }) =>
          kind !== 'only-in-figma' && !figma?.startsWith('{'),
      ),
    ).toEqual([]);

    const edited = Object.values(dump.meta.variables)
      .filter(
        ({ remote, deletedButReferenced, name }) =>
          !remote && !deletedButReferenced && !known.has(name),
      )
      .filter(
        ({ resolvedType }, index) =>
          resolvedType === 'COLOR' && index % 40 === 0,
      );
    for (const { valuesByMode, variableCollectionId } of edited) {
      const { defaultModeId } =
        dump.meta.variableCollections[variableCollectionId];
      valuesByMode[defaultModeId] = { r: 0.2, g: 0.4, b: 0.6, a: 1 };
    }
    write([jsonFile('figma.json', dump)]);
    const written = drift('--write').filter(({ name }) => !known.has(name));
    expect(edited.length).toBeGreaterThan(5);
    expect(
      written.map(({ name, outcome }) => `${name} ${outcome.kind}`).sort(),
    ).toEqual(edited.map(({ name }) => `${name} written`).sort());
    expect(drift().filter(({ name }) => !known.has(name))).toEqual([]);
  },
  240_000,
);
