import { describe, expect, it } from 'vitest';
import { openSession, SAME_PLACE } from '../../../figma-session';
import { jsonFile, nest, plain } from '../../../token-files';
import { Team } from '../../features/drift/team';
import { body, saved } from '../../figma/styles/composites';
import { exportFrom } from '../export/exporting';
import { answering, forgetSources, PRUNE, structureOf } from './sync-cases';

const file = (path, flat) => jsonFile(path, nest(flat));
const LIGHT = { bg: 1, fg: 2, line: 3 };
const DARK = { bg: 11, fg: 12, line: 13 };
const FOLDER = [
  file('tokens/light.json', LIGHT),
  file('tokens/dark.json', DARK),
];

/** Twenty tokens, named by a letter and valued from `first` on. */
const many = (letter, first) =>
  Object.fromEntries(
    Array.from({ length: 20 }, (_, n) => [`${letter}${n}`, first + n]),
  );

/** One mode of a collection, as Figma's Export modes writes it. */
function exported(path, modeName, variables) {
  const tokens = Object.entries(variables).map(([name, [$value, target]]) => [
    name,
    {
      $type: 'number',
      $value,
      $extensions: {
        'com.figma.variableId': `VariableID:${name}`,
        'com.figma.aliasData': target && {
          targetVariableId: `VariableID:${target}`,
          targetVariableName: target,
          targetVariableSetName: 'Base',
        },
      },
    },
  ]);
  return jsonFile(path, {
    ...Object.fromEntries(tokens),
    $extensions: { 'com.figma.modeName': modeName },
  });
}

async function synced(files) {
  const figma = await openSession();
  await figma.push(files);
  return figma;
}

describe('a part of a source', () => {
  it.each([
    ['dark.json', false],
    ['dark.json', true],
    ['pasted.json', false],
  ])('updates its own mode as %s (unrecorded: %s)', async (name, isOld) => {
    const figma = await synced(FOLDER);
    if (isOld) forgetSources(figma);
    const before = structureOf(figma);
    const part = [file(name, { bg: 21, fg: 12, glow: 4, line: 13 })];
    await figma.push(part, PRUNE);
    expect(structureOf(figma)).toEqual(before);
    expect(figma.values('bg')).toEqual({ light: '1', dark: '21' });
    expect(await figma.states('glow')).toEqual({
      light: 'missing',
      dark: 'explicit',
    });
    expect((await figma.push(part, PRUNE)).writes).toBe(0);
    const whole = await figma.push(
      [FOLDER[0], { ...part[0], path: 'tokens/dark.json' }],
      PRUNE,
    );
    expect(whole.summary).toMatchObject({ unchanged: 4, conflicts: 0 });
  });

  it('does not write a value that another of its files overrides', async () => {
    const source = (path) => ({ $ref: path });
    const figma = await synced([
      jsonFile('t/t.resolver.json', {
        version: '2025.10',
        resolutionOrder: [
          {
            type: 'set',
            name: 'base',
            sources: [source('base.json'), source('ours.json')],
          },
          {
            type: 'modifier',
            name: 'theme',
            contexts: { light: [], dark: [source('night.json')] },
          },
        ],
      }),
      file('t/base.json', { a: 1, b: 1, c: 1 }),
      file('t/ours.json', { b: 5 }),
      file('t/night.json', { c: 9 }),
    ]);
    const { findings } = await figma.push(
      [file('base.json', { a: 2, b: 2, c: 2, d: '{b}' })],
      PRUNE,
    );
    expect(['a', 'b', 'd'].map((name) => figma.resolve(name))).toEqual([
      2, 5, 5,
    ]);
    expect(figma.values('c')).toEqual({ light: '2', dark: '9' });
    expect(findings).toContainEqual(
      expect.objectContaining({ code: 'NEEDS_WHOLE_SOURCE', path: 'b' }),
    );
  });

  it("keeps an alias that Figma's export of one mode gives as a plain value", async () => {
    const dark = (path, fg) =>
      exported(path, 'Dark', { bg: [7, 'unit'], fg: [fg] });
    const figma = await synced([
      exported('t/Base/Value.tokens.json', 'Value', { unit: [7] }),
      exported('t/Theme/Light.tokens.json', 'Light', { bg: [1], fg: [2] }),
      dark('t/Theme/Dark.tokens.json', 3),
    ]);
    const [before, bg] = [structureOf(figma), figma.values('bg')];
    const { codes } = await figma.push([dark('Dark.tokens.json', 4)], PRUNE);
    expect(codes).toContain('NEEDS_WHOLE_SOURCE');
    expect([structureOf(figma), figma.values('bg')]).toEqual([before, bg]);
    expect(figma.values('fg')).toEqual({ Light: '2', Dark: '4' });
  });

  it('is known by its aliases to the rest, with no source on record', async () => {
    const links = { bg: '{a0}', fg: '{a1}', line: '{a2}' };
    const modes = ['light', 'dark'].map((mode) =>
      file(`t/theme/${mode}.json`, links),
    );
    const figma = await synced([
      jsonFile('t/t.resolver.json', {
        version: '2025.10',
        resolutionOrder: [
          { type: 'set', name: 'base', sources: [{ $ref: 'base.json' }] },
          {
            type: 'modifier',
            name: 'theme',
            contexts: {
              Light: [{ $ref: 'theme/light.json' }],
              Dark: [{ $ref: 'theme/dark.json' }],
            },
          },
        ],
      }),
      file('t/base.json', many('a', 0)),
      ...modes,
    ]);
    forgetSources(figma);
    const before = structureOf(figma);
    const { questions } = await figma.push(modes, PRUNE);
    expect([questions[0]?.kind, structureOf(figma)]).toEqual(['part', before]);
  });

  it('is all the files of a resolver, when they come without it', async () => {
    const figma = await synced([
      jsonFile('t.resolver.json', {
        version: '2025.10',
        resolutionOrder: [
          {
            type: 'modifier',
            name: 'theme',
            contexts: {
              day: [{ $ref: 'tokens/light.json' }],
              night: [{ $ref: 'tokens/dark.json' }],
            },
          },
        ],
      }),
      ...FOLDER,
    ]);
    const before = structureOf(figma);
    await figma.push(
      [FOLDER[0], file('tokens/dark.json', { ...DARK, bg: 21 })],
      PRUNE,
    );
    expect(structureOf(figma)).toEqual(before);
    expect(figma.values('bg')).toEqual({ day: '1', night: '21' });
  });

  it('leaves a token that may be a rename to the whole source', async () => {
    const figma = await synced(FOLDER);
    const id = figma.id('line');
    const renamed = ({ line, ...rest }) => ({ ...rest, rule: line });
    const dark = file('tokens/dark.json', renamed(DARK));
    expect((await figma.push([dark])).codes).toContain('NEEDS_WHOLE_SOURCE');
    await figma.push([file('tokens/light.json', renamed(LIGHT)), dark], PRUNE);
    expect(figma.id('rule')).toBe(id);
  });

  it('is not asked about again once the user has called it one', async () => {
    const figma = await synced(FOLDER);
    const part = [file('dark.json', DARK)];
    await figma.push(part, answering(await figma.preview(part), false));
    expect(await figma.push(part)).toMatchObject({ writes: 0, codes: [] });
  });

  it("is the whole on the user's word", async () => {
    const figma = await synced([
      file('t/a.json', { a: 1 }),
      file('t/b.json', { b: 2 }),
    ]);
    const rest = [file('t/a.json', { a: 1 })];
    await figma.push(rest, answering(await figma.preview(rest), true, PRUNE));
    expect(figma.names()).toEqual(['a']);
    expect(await figma.push(rest)).toMatchObject({ writes: 0, questions: [] });
  });

  it('is not assumed of a folder that has lost a file', async () => {
    const figma = await synced([
      ...FOLDER,
      file('tokens/dim.json', { bg: 5, fg: 6, line: 7 }),
    ]);
    const { questions, structure } = await figma.push(FOLDER, PRUNE);
    expect([questions, structure.modes.removed]).toEqual([[], 1]);
  });
});

describe('another source', () => {
  it('leaves the styles of the first alone', async () => {
    const figma = await synced([
      file('web.json', { a: 1, b: 2, title: body(), own: body() }),
    ]);
    const { codes } = await figma.push(
      [file('app.json', { x: 1, y: 2, title: body({ fontSize: '9px' }) })],
      PRUNE,
    );
    expect(codes).toEqual(['NAME_TAKEN']);
    expect([
      saved(figma, 'title').fontSize,
      saved(figma, 'own').fontSize,
    ]).toEqual([16, 16]);
  });

  it('is asked about when it has most names from one template, and values of its own', async () => {
    const figma = await synced(plain({ ...many('a', 0), ...many('b', 20) }));
    const { questions } = await figma.push(
      plain({ ...many('a', 100), own: 200 }),
      PRUNE,
    );
    expect(questions.map(({ kind }) => kind)).toEqual(['source']);
    expect(
      figma.collections().map(({ variableIds }) => variableIds.length),
    ).toEqual([40, 21]);
  });

  it('is asked about when it has taken the place of the first', async () => {
    const figma = await openSession();
    await figma.push(plain(many('a', 0)), {}, SAME_PLACE);
    const { questions } = await figma.push(
      plain(many('b', 100)),
      PRUNE,
      SAME_PLACE,
    );
    expect([questions.length, figma.names().length]).toEqual([1, 40]);
  });

  it('is told apart by its repository, though it has the same paths', async () => {
    const figma = await openSession();
    await figma.push(plain({ a: 1, b: 2 }), {}, { repository: 'acme/web' });
    const { questions } = await figma.push(plain({ a: 3, b: 4 }), PRUNE, {
      repository: 'acme/app',
    });
    expect([questions[0].kind, figma.collections().length]).toEqual([
      'source',
      2,
    ]);
  });

  it("takes over on the user's word, which is remembered", async () => {
    const figma = await synced(plain({ a: 1 }));
    const next = plain({ b: 2 });
    await figma.push(next, answering(await figma.preview(next), true, PRUNE));
    expect([figma.names(), figma.collections().length]).toEqual([['b'], 1]);
    expect(await figma.push(next)).toMatchObject({ writes: 0, questions: [] });
  });
});

it('records what agrees in a collection that was never pushed to', async () => {
  const figma = await openSession();
  figma.addCollection('Sizes');
  figma.addVariable('Sizes', 'Gap', 'FLOAT', 4);
  figma.addVariable('Sizes', 'Pad', 'FLOAT', 8);
  const team = new Team(figma, (await exportFrom(figma)).files);
  expect(await team.lines()).toEqual([]);
  figma.edit('Gap', 5);
  figma.variable('Pad').name = 'Inset';
  expect((await team.drift()).rows.map(({ kind }) => kind)).toEqual([
    'changed-in-figma',
    'renamed-in-figma',
  ]);
  await figma.push(team.files);
  expect([figma.names(), figma.resolve('Gap')]).toEqual([['Gap', 'Inset'], 5]);
});
