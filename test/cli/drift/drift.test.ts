import { execFileSync } from 'node:child_process';
import { zipSync } from 'fflate';
import { describe, expect, it } from 'vitest';
import { textFile } from '../../../src/core/formats/input/input-file';
import { readTokens } from '../../../src/core/formats/read/read-tokens';
import { keeping } from '../../../src/core/features/understanding/kept-settings';
import { planPush } from '../../../src/core/sync/plan/plan-push';
import { takeSnapshot } from '../../../src/core/features/protocol/take-snapshot';
import { saveFile } from '../../../src/simulator/saved-file/rest-file';
import { openSession } from '../../figma-session';
import {
  jsonFile,
  nest,
  plain,
  resolver,
  themed,
  typed,
} from '../../token-files';
import { workspace } from '../run-command';
import { restAnswer } from './figma-stand-in';

const inFolder = (files) =>
  files.map((file) => ({ ...file, path: `tokens/${file.path}` }));
const linesOf = ({ json }) =>
  json.rows
    .map(({ kind, name, outcome }) =>
      [kind, name, outcome?.kind].filter(Boolean).join(' '),
    )
    .sort();
const codesOf = ({ json }) => json.findings.map(({ code }) => code);

/** A repository with some files, and a Figma file that others were pushed to, saved and as REST shows it. */
async function setUp(pushed, files = pushed, start = undefined) {
  const figma = await openSession({}, start);
  if (pushed.length > 0) await figma.push(inFolder(pushed));
  const space = workspace(inFolder(files));
  const variable = (name: string) =>
    [...figma.file.variables.values()].find((one) => one.name === name);
  function drift(side: 'saved' | 'rest', ...flags: string[]) {
    const data =
      side === 'rest' ? restAnswer(figma.file) : saveFile(figma.file);
    // Inside the input's folder, where it must not be read as tokens.
    space.write([jsonFile('tokens/figma.json', data)]);
    return space.run(
      'drift',
      'tokens',
      '--figma',
      'tokens/figma.json',
      ...flags,
    );
  }
  function set(name: string, value: unknown) {
    const { valuesByMode } = variable(name);
    valuesByMode[Object.keys(valuesByMode)[0]] = value;
  }
  const tokens = (path = 'tokens.json') =>
    JSON.parse(space.read(`tokens/${path}`));
  return { ...space, figma, variable, drift, set, tokens };
}

describe('three ways', () => {
  it('tells who changed what, and writes only the changes of Figma', async () => {
    const team = await setUp(
      plain({ a: 1, b: 1, c: 1 }),
      plain({ a: 2, b: 1, c: 1, d: 9 }),
    );
    team.set('b', 3);
    team.variable('c').name = 'e';
    const found = team.drift('saved', '--json');
    expect([found.status, found.json.comparison]).toEqual([1, 'three-way']);
    expect(linesOf(found)).toEqual([
      'changed-in-figma b',
      'changed-in-repo a',
      'only-in-repo d',
      'renamed-in-figma c',
    ]);
    expect(team.tokens().b.$value).toBe(1);

    const written = team.drift('saved', '--write', '--json');
    expect([written.status, written.json.files]).toEqual([
      0,
      ['tokens/tokens.json'],
    ]);
    expect(team.tokens()).toEqual(nest({ a: 2, b: 3, e: 1, d: 9 }));
  });

  it('refuses a conflict, and writes the rest', async () => {
    const team = await setUp(plain({ a: 1, b: 1 }), plain({ a: 2, b: 1 }));
    team.set('a', 3);
    team.set('b', 4);
    const { status, stdout } = team.drift('saved', '--write');
    expect(stdout).toContain(
      'conflict: a (tokens, Value): was 1, repo 2, Figma 3 [refused]',
    );
    expect([status, team.tokens()]).toEqual([1, nest({ a: 2, b: 4 })]);
  });

  it('says first which formula it replaces', async () => {
    const global = {
      unit: { type: 'spacing', value: '4' },
      wide: { type: 'spacing', value: '{unit} * 2' },
    };
    const team = await setUp([
      jsonFile('tokens.json', { global, $themes: [] }),
    ]);
    team.set('wide', 10);
    const { status, stdout } = team.drift('saved', '--write');
    expect(stdout).toMatch(
      /^A value replaces the formula of wide \(Value\): \{unit\} \* 2\n/,
    );
    expect([status, team.tokens().global.wide.value]).toEqual([0, '10']);
  });

  it('keeps a formula whose result only followed an earlier change', async () => {
    const global = {
      unit: { type: 'spacing', value: '4' },
      wide: { type: 'spacing', value: '{unit} * 2' },
    };
    const team = await setUp([
      jsonFile('tokens.json', { global, $themes: [] }),
    ]);
    team.set('unit', 5);
    team.drift('rest', '--write');
    expect(team.drift('rest', '--write').stdout).toContain(
      '[kept: it is a formula',
    );
    expect(team.tokens().global).toEqual({
      ...global,
      unit: { type: 'spacing', value: '5' },
    });
  });

  it('deletes the file of a mode that is gone', async () => {
    const team = await setUp([
      jsonFile('light.json', nest({ a: 1 })),
      jsonFile('dark.json', nest({ a: 2 })),
      jsonFile('dim.json', nest({ a: 3 })),
    ]);
    const [collection] = team.figma.file.collections.values();
    collection.modes = collection.modes.filter(({ name }) => name !== 'dim');
    const { status, json } = team.drift('saved', '--write', '--json');
    expect([status, json.removed]).toEqual([0, ['tokens/dim.json']]);
    expect(() => team.tokens('dim.json')).toThrow('ENOENT');
    expect(team.drift('saved').stdout).toContain(
      'No drift, compared three ways.',
    );
  });

  it('reads the files with the settings that the Figma file keeps', async () => {
    const files = inFolder(
      plain({ 'light.a': 1, 'light.b': 3, 'dark.a': 2, 'dark.b': 4 }),
    );
    const team = await setUp([]);
    const { figma } = team;
    team.write(files);
    const settings = { modeGroups: {} };
    const reading = keeping(readTokens(files, { settings }), settings);
    await figma.apply(
      planPush({ ...reading, snapshot: await takeSnapshot(figma.client) }),
    );
    team.set('dark/a', 7);
    expect(linesOf(team.drift('saved', '--write', '--json'))).toEqual([
      'changed-in-figma dark/a written',
    ]);
    expect(team.tokens().dark.a.$value).toBe(7);
  });

  it('refuses to write to a format that it cannot edit, or into a zip', async () => {
    const team = await setUp([
      textFile('tokens.scss', '$gap: 4px;\n$ink: #112233;\n$pad: 2px;'),
    ]);
    team.set('gap', 6);
    const refused = team.drift('saved', '--write', '--json');
    expect([refused.status, codesOf(refused)]).toEqual([
      1,
      ['FORMAT_NOT_EDITABLE'],
    ]);

    team.write([
      {
        path: 'a.zip',
        bytes: zipSync({ 'tokens.json': plain({ gap: '4px' })[0].bytes }),
      },
      jsonFile('rest.json', restAnswer(team.figma.file)),
    ]);
    const zipped = team.run(
      'drift',
      'a.zip',
      '--figma',
      'rest.json',
      '--write',
    );
    expect([zipped.status, zipped.stderr]).toEqual([
      2,
      expect.stringContaining('zip'),
    ]);
  });
});

describe('two ways', () => {
  const fallback = {
    $extensions: { lockstep: { fallbackReason: 'fallback to dim' } },
  };

  it('takes nothing that REST cannot hold or show for drift', async () => {
    const base = {
      size: '2.1rem',
      opacity: 0.33,
      wide: typed('color', 'oklch(0.6 0.1 200)'),
      font: typed('fontFamily', ['system-ui', 'Inter', 'serif']),
      weight: typed('fontWeight', 'bold'),
      quick: typed('duration', '100ms'),
      lift: typed('shadow', {
        color: '#000000',
        offsetX: '0px',
        offsetY: '1px',
        blur: '2px',
        spread: '0px',
      }),
    };
    const theme = {
      light: { a: 1, b: 1 },
      dim: { a: typed('number', 2, fallback), b: 2, c: 3 },
      dark: { b: 4 },
    };
    const team = await setUp(resolver({ ...base, moved: 1 }, { theme }));
    const files = inFolder(
      resolver(
        { ...base, moved: 1 },
        { theme: { ...theme, dark: { b: 4, moved: 2 } } },
      ),
    );
    await team.figma.push(files);
    team.write(files);
    const found = team.drift('rest', '--json');
    expect(found.json).toMatchObject({
      comparison: 'two-way',
      rows: [],
      inSync: false,
    });
    expect(found.json.notCompared.sort()).toEqual(['lift', 'quick']);
    expect(codesOf(found)).toEqual(
      expect.arrayContaining(['TWO_WAY_COMPARISON', 'NOT_COMPARED']),
    );
    expect(found.status).toBe(0);
  });

  it("does not call a file free of drift while an extended collection's overrides go unseen", async () => {
    const team = await setUp(plain({ a: 1 }));
    const answer = restAnswer(team.figma.file);
    const [parent] = Object.values(answer.meta.variableCollections);
    answer.meta.variableCollections.brand = {
      ...parent,
      id: 'brand',
      key: 'brand',
      name: 'Brand',
      isExtension: true,
      parentVariableCollectionId: parent.id,
      defaultModeId: 'own',
      modes: [
        { modeId: 'own', name: 'Value', parentModeId: parent.defaultModeId },
      ],
      variableOverrides: { [parent.variableIds[0]]: { own: 2 } },
    };
    team.write([jsonFile('rest.json', answer)]);
    expect(
      team.run('drift', 'tokens', '--figma', 'rest.json').stdout,
    ).toContain('Only partly compared two ways: some modes were not compared.');
  });

  it('finds the colour profile that REST does not tell', async () => {
    const team = await setUp(plain({ a: '#ff0000', b: '#3366cc' }), undefined, {
      variables: {},
      documentColorProfile: 'DISPLAY_P3',
    });
    const found = team.drift('rest', '--json');
    expect([found.json.inSync, codesOf(found)]).toEqual([
      true,
      ['TWO_WAY_COMPARISON', 'ASSUMED'],
    ]);
  });

  it("writes values in the files' notation, and keeps what only the repository has", async () => {
    const shared = {
      size: '1rem',
      opacity: 0.5,
      font: typed('fontFamily', ['Inter', 'serif']),
    };
    const own = {
      fresh: 5,
      user: '{fresh}',
      told: typed('number', 1, { $description: 'Ours' }),
      'soft-green': 7,
    };
    const team = await setUp(
      plain({ ...shared, user: 1, told: 1, 'Soft Green': 7, drawn: '#ff0000' }),
      plain({ ...shared, ...own }),
    );
    team.set('size', 24);
    team.set('opacity', 60);
    team.set('font', 'Roboto');
    const written = team.drift('rest', '--write', '--json');
    expect(written.status).toBe(0);
    const { drawn, ...rest } = team.tokens();
    expect(drawn.$type).toBe('color');
    expect(rest).toEqual(
      nest({
        size: '1.5rem',
        opacity: 0.6,
        font: typed('fontFamily', ['Roboto', 'serif']),
        ...own,
      }),
    );
  });

  it('refuses an alias to a variable that is gone', async () => {
    const team = await setUp(plain({ a: 1 }));
    team.set('a', { type: 'VARIABLE_ALIAS', id: 'VariableID:9:9' });
    const { status, stdout } = team.drift('rest', '--write');
    expect([status, stdout]).toEqual([
      1,
      expect.stringContaining('Mend it in Figma'),
    ]);
  });

  it('does not scale an opacity that Figma may count to 1', async () => {
    const team = await setUp(plain({ 'opacity.a': 0.5, 'opacity.b': 0.5 }));
    team.set('opacity/a', 0.5);
    team.set('opacity/b', 0.6);
    const written = team.drift('rest', '--write', '--json');
    expect([written.status, linesOf(written)]).toEqual([
      1,
      ['differs opacity/b refused'],
    ]);
  });

  it('keeps what the repository has changed since --base', async () => {
    const team = await setUp(plain({ a: 1, b: 1, c: 1, gone: 8 }));
    const git = (...args) =>
      execFileSync(
        'git',
        ['-c', 'user.name=A', '-c', 'user.email=a@example.test', ...args],
        { cwd: team.folder, stdio: 'pipe' },
      );
    git('init');
    git('add', '.');
    git('commit', '-m', 'Pushed');
    team.write(inFolder(plain({ a: 2, b: 1, c: 2 })));
    team.set('b', 3);
    team.set('c', 3);
    expect(
      linesOf(team.drift('rest', '--write', '--base', 'HEAD', '--json')),
    ).toEqual([
      'differs a kept',
      'differs b written',
      'differs c refused',
      'only-in-figma gone kept',
    ]);
    expect(team.tokens()).toEqual(nest({ a: 2, b: 3, c: 2 }));
  });
});

describe('an input with faults', () => {
  it.each(['saved', 'rest'])(
    'is never called free of drift, nor mended from a %s file',
    async (side) => {
      const broken = plain({
        a: 1,
        ink: typed('color', 'nonsense'),
        user: '{nowhere}',
      });
      const team = await setUp(
        plain({ a: 1, ink: '#112233', user: 2 }),
        broken,
      );
      const { status, stdout } = team.drift(side, '--write');
      expect(stdout).toMatch(
        /Only partly compared \w+ ways: 2 tokens were not compared/,
      );
      expect([status, team.read('tokens/tokens.json')]).toEqual([
        1,
        new TextDecoder().decode(broken[0].bytes),
      ]);
    },
  );

  it('is not compared while a file cannot be read', async () => {
    const team = await setUp(themed({ a: 1 }, { a: 2 }), [
      textFile('tokens.resolver.json', '{"version": "2025.10", '),
    ]);
    const { status, stdout } = team.drift('saved', '--write');
    expect(stdout).toContain('Nothing was compared');
    expect(status).not.toBe(0);
  });
});
