import { describe, expect, test } from 'vitest';
import { editTokens } from '../../../../src/core/features/edit/edit-tokens';
import type { TokenEdit } from '../../../../src/core/features/edit/text/token-edit';
import { textFile } from '../../../../src/core/formats/input/input-file';
import {
  add,
  addMode,
  alias,
  rename,
  edited,
  jsonTexts,
  number,
  removeMode,
  renameMode,
  run,
  set,
} from './editing';

const numbers = (values: Record<string, number>) =>
  Object.fromEntries(
    Object.entries(values).map(([name, $value]) => [
      name,
      { $type: 'number', $value },
    ]),
  );
const filesOf = (files: Record<string, Record<string, number>>) =>
  jsonTexts(
    Object.fromEntries(
      Object.entries(files).map(([name, values]) => [
        `t/${name}.json`,
        numbers(values),
      ]),
    ),
  );
const config = (settings: unknown) =>
  jsonTexts({ 't/lockstep.config.json': settings });
const parsed = (texts) => JSON.parse(texts['t/lockstep.config.json']);

describe('files that build on each other', () => {
  const modeFiles = {
    theme: {
      light: [],
      dark: ['dark.json'],
      'dark-hc': ['dark.json', 'dark-hc.json'],
    },
  };
  const FILES = {
    ...filesOf({
      base: { a: 1, b: 1, c: 1 },
      dark: { a: 2, b: 2 },
      'dark-hc': { b: 3 },
    }),
    ...config({ modeFiles }),
  };

  test.each<[string, TokenEdit[], Record<string, Record<string, number>>]>([
    [
      'the last mode overrides in its own file',
      [set('a', number(9), 'dark-hc')],
      { 'dark-hc': { b: 3, a: 9 } },
    ],
    [
      'a mode that another builds on leaves that one its old value',
      [set('a', number(9), 'dark')],
      { dark: { a: 9, b: 2 }, 'dark-hc': { b: 3, a: 2 } },
    ],
    [
      'a mode with no file changes the common one',
      [set('a', number(9), 'light')],
      { base: { a: 9, b: 1, c: 1 } },
    ],
    [
      'a new token goes into the fewest files',
      [
        add(
          'd',
          { light: number(1), dark: number(2), 'dark-hc': number(2) },
          { collection: 'theme' },
        ),
      ],
      { base: { a: 1, b: 1, c: 1, d: 1 }, dark: { a: 2, b: 2, d: 2 } },
    ],
  ])('%s', (_, edits, want) => {
    expect(edited(FILES, ...edits)).toEqual(filesOf(want));
  });

  test('a removed mode takes its own file and its line of the config along', () => {
    const { changed } = editTokens(
      Object.entries(FILES).map(([path, text]) => textFile(path, text)),
      [removeMode('theme', 'dark-hc')],
    );
    expect(
      changed.filter(({ isRemoved }) => isRemoved).map(({ path }) => path),
    ).toEqual(['t/dark-hc.json']);
    expect(
      JSON.parse(changed.find(({ isRemoved }) => !isRemoved).after),
    ).toEqual({
      modeFiles: { theme: { light: [], dark: ['dark.json'] } },
    });
  });
});

describe('a file for each mode', () => {
  const FILES = filesOf({ light: { a: 1, b: 1 }, dark: { a: 2, b: 2 } });

  test('keeps its name when its mode is renamed', () => {
    const texts = edited(FILES, renameMode('t', 'dark', 'Night'));
    expect(Object.keys(texts)).toEqual(['t/lockstep.config.json']);
    expect(parsed(texts)).toEqual({
      modeFiles: { t: { light: ['light.json'], Night: ['dark.json'] } },
    });
  });

  test('joins a config that lists its sources one by one', () => {
    const sources = ['light.json', 'dark.json'];
    const texts = edited(
      {
        ...FILES,
        ...config({
          sources,
          modeFiles: { t: { light: ['light.json'], dark: ['dark.json'] } },
        }),
      },
      addMode('t', 'dim'),
      set('a', number(3), 'dim', 't'),
    );
    expect(parsed(texts).sources).toEqual([...sources, 'dim.json']);
  });

  test('is made for a new collection, which the config names', () => {
    const texts = edited(
      FILES,
      add('gap', { Value: number(4) }, { collection: 'Space' }),
    );
    expect(texts).toMatchObject(filesOf({ space: { gap: 4 } }));
    expect(parsed(texts).modeFiles.Space).toEqual({ Value: ['space.json'] });
  });
});

test('a new mode gets a folder like the others, with each token in the file of its kind', () => {
  const files = filesOf({
    'light/ink': { a: 1 },
    'light/gap': { b: 1 },
    'dark/ink': { a: 2 },
    'dark/gap': { b: 2 },
  });
  expect(
    edited(
      files,
      addMode('t', 'dim'),
      set('a', number(3), 'dim', 't'),
      set('b', number(4), 'dim', 't'),
    ),
  ).toEqual(filesOf({ 'dim/ink': { a: 3 }, 'dim/gap': { b: 4 } }));
});

test('files that repeat a definition go on agreeing', () => {
  const files = filesOf({
    one: { a: 1, b: 2, c: 3 },
    two: { a: 1, d: 4, e: 5 },
  });
  expect(edited(files, set('a', number(9), 'Value', 't'))).toEqual(
    filesOf({ one: { a: 9, b: 2, c: 3 }, two: { a: 9, d: 4, e: 5 } }),
  );
});

describe('where groups are the modes', () => {
  const file = (groups: Record<string, object>) =>
    jsonTexts({ 'tokens.json': { gap: groups } });
  const mode = (name: string, a: number, first = 'a') => ({
    ...numbers({ [first]: a }),
    b: { $type: 'number', $value: `{gap.${name}.${first}}` },
  });
  const [light, dark] = [mode('light', 1), mode('dark', 2)];
  const theme = { light: ['gap.light'], dark: ['gap.dark'] };
  const stating = (table: object) =>
    jsonTexts({ 'lockstep.config.json': { modeGroups: { theme: table } } });
  const FILES = { ...file({ light, dark }), ...stating(theme) };
  const asData = (texts) =>
    Object.entries<string>(texts).map(([path, text]) => [
      path,
      JSON.parse(text),
    ]);

  test.each<[string, TokenEdit[], object]>([
    [
      'a new token goes into each',
      [
        add(
          'gap.c',
          { light: number(5), dark: number(6) },
          { collection: 'theme' },
        ),
      ],
      file({
        light: { ...light, ...numbers({ c: 5 }) },
        dark: { ...dark, ...numbers({ c: 6 }) },
      }),
    ],
    [
      'a token is renamed in each',
      [rename('gap.a', 'gap.z')],
      file({ light: mode('light', 1, 'z'), dark: mode('dark', 2, 'z') }),
    ],
    [
      'a new mode is a new group',
      [
        addMode('theme', 'dim'),
        set('gap.b', alias('gap.a'), 'dim'),
        set('gap.a', number(3), 'dim'),
      ],
      {
        ...file({ light, dark, dim: mode('dim', 3) }),
        ...stating({ ...theme, dim: ['gap.dim'] }),
      },
    ],
    [
      'a removed mode takes its group along',
      [removeMode('theme', 'dark')],
      { ...file({ light }), ...stating({ light: theme.light }) },
    ],
    [
      'a mode is renamed in the config',
      [renameMode('theme', 'light', 'day')],
      stating({ day: theme.light, dark: theme.dark }),
    ],
  ])('%s', (_, edits, want) => {
    expect(asData(edited(FILES, ...edits))).toEqual(asData(want));
  });
});

describe('where a group overrides a part of another', () => {
  const file = (
    base: Record<string, number>,
    dark: Record<string, number>,
    more = {},
  ) =>
    jsonTexts({
      'tokens.json': { base: numbers(base), dark: numbers(dark), ...more },
    });
  const theme = { light: ['base'], dark: ['base', 'dark'] };
  const FILES = {
    ...file({ a: 1, b: 1 }, { a: 2 }),
    ...jsonTexts({ 'lockstep.config.json': { modeGroups: { theme } } }),
  };

  test.each<[string, TokenEdit[], Record<string, string>]>([
    [
      'its mode gets an override',
      [set('b', number(9), 'dark')],
      file({ a: 1, b: 1 }, { a: 2, b: 9 }),
    ],
    [
      'its mode keeps the old value',
      [set('b', number(9), 'light')],
      file({ a: 1, b: 9 }, { a: 2, b: 1 }),
    ],
    [
      'a shared token is renamed',
      [rename('b', 'z')],
      file({ a: 1, z: 1 }, { a: 2 }),
    ],
    [
      'a new token goes into both',
      [
        add(
          'c',
          { light: number(5), dark: number(6) },
          { collection: 'theme' },
        ),
      ],
      file({ a: 1, b: 1, c: 5 }, { a: 2, c: 6 }),
    ],
    [
      'a new mode overrides too',
      [addMode('theme', 'dim'), set('b', number(3), 'dim')],
      file({ a: 1, b: 1 }, { a: 2 }, { dim: numbers({ b: 3 }) }),
    ],
    [
      'a removed mode leaves the shared tokens',
      [removeMode('theme', 'dark')],
      jsonTexts({ 'tokens.json': { base: numbers({ a: 1, b: 1 }) } }),
    ],
  ])('%s', (_, edits, want) => {
    expect(edited(FILES, ...edits)).toMatchObject(want);
  });
});

test('of an input in two formats, the part that can be edited is', () => {
  const files = {
    ...filesOf({ base: { a: 1 } }),
    't/_ink.scss': '$ink: #000;\n$paper: #fff;\n$line: #ccc;\n',
    ...config({ sources: ['base.json', '_ink.scss'] }),
  };
  const { texts, refused } = run(files, [
    set('a', number(2), 'Value', 'base'),
    { kind: 'remove', path: 'ink' },
  ]);
  expect(texts).toEqual(filesOf({ base: { a: 2 } }));
  expect(refused).toEqual([expect.stringMatching(/^1: .*\(Sass/)]);
});
