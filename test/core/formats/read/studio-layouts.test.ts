import { describe, expect, test } from 'vitest';
import { caseFiles, readCase } from '../../../cases';
import { readTokens } from '../../../../src/core/formats/read/read-tokens';
import { UNNAMED_MODE } from '../../../../src/core/model/tokens/token-set';
import {
  alias,
  assumedIn,
  codesOf,
  modesOf,
  number,
  px,
  read,
  readFiles,
  valueOf,
} from './reading';

const gap = (value: string) => ({ gap: { type: 'spacing', value } });
const theme = (name: string, selectedTokenSets: object) => ({
  name,
  selectedTokenSets,
});

describe('themes with no group', () => {
  test('are alternatives only where they share tokens', async () => {
    const reading = await readCase('reading/ungrouped-themes');
    expect(reading.findings).toEqual([]);
    expect(modesOf(reading)).toEqual([
      ['Shared', ['Shared']],
      ['Themes', ['Light', 'Dark']],
    ]);
    expect(reading.tokens.tokens.get('gap').collection).toBe('Shared');
  });

  test('hand on the keys of their variables', () => {
    const $figmaVariableReferences = { gap: 'abc' };
    const reading = read({
      a: gap('1'),
      $themes: [{ ...theme('A', { a: 'enabled' }), $figmaVariableReferences }],
    });
    expect(reading.tokens.tokens.get('gap').figma).toEqual({ key: 'abc' });
  });

  test('are not tied together by a source set', () => {
    const pad = (value: string) => ({ pad: gap(value).gap });
    const sets = { a: gap('1'), b: gap('2'), c: pad('3'), d: pad('4') };
    const reading = read({
      core: { unit: gap('4').gap },
      ...sets,
      $themes: Object.keys(sets).map((set) =>
        theme(set, { core: 'source', [set]: 'enabled' }),
      ),
    });
    expect(modesOf(reading).slice(1)).toEqual([
      ['Themes', ['a', 'b']],
      ['Themes (c, d)', ['c', 'd']],
    ]);
  });
});

test('a first theme that is dark is told as the default, and the config can name another', async () => {
  const files = await caseFiles('reading/dark-first-default');
  const reading = readTokens(files);
  expect([assumedIn(reading), modesOf(reading)]).toEqual([
    ['defaultModes'],
    [['Scheme', ['Dark', 'Light']]],
  ]);
  const stated = readTokens(files, {
    settings: { defaultModes: { Scheme: 'Light' } },
  });
  expect([stated.findings, modesOf(stated)]).toEqual([
    [],
    [['Scheme', ['Light', 'Dark']]],
  ]);
});

describe('sets with no themes', () => {
  test('are no modes where they complete one another, and the base is the default', async () => {
    const files = await caseFiles('reading/sd-layers-as-modes');
    const reading = readTokens(files);
    expect([codesOf(reading), assumedIn(reading)]).toEqual([[], ['modeFiles']]);
    expect(modesOf(reading)).toEqual([
      ['base.reference', [UNNAMED_MODE]],
      ['Modes', ['base.system', 'theme/light']],
      ['extra.typography', [UNNAMED_MODE]],
    ]);

    const stated = readTokens(files, {
      settings: reading.understanding.settings,
    });
    expect(stated.findings).toEqual([]);
    expect(stated.tokens.collections).toEqual(reading.tokens.collections);
    expect(stated.tokens.tokens).toEqual(reading.tokens.tokens);
  });

  test('take from a base what they do not override', () => {
    const pad = { pad: gap('1').gap, edge: gap('2').gap };
    const reading = read({
      base: { ...gap('8'), ...pad },
      tight: { ...gap('4'), pad: pad.pad },
      $themes: [],
    });
    expect(valueOf(reading, 'edge', { Modes: 'tight' })).toEqual(px(2));
  });

  test('are modes by their paths, where a small dark set would win in all', () => {
    const card = { ...gap('8'), pad: gap('1').gap, edge: gap('2').gap };
    const reading = read({ card, 'dark/card': gap('4'), $themes: [] });
    expect([codesOf(reading), modesOf(reading)]).toEqual([
      [],
      [['Modes', ['default', 'dark']]],
    ]);
    expect([
      valueOf(reading, 'gap'),
      valueOf(reading, 'gap', { Modes: 'dark' }),
    ]).toEqual([px(8), px(4)]);
  });

  const bundle = { wide: gap('8'), tight: gap('4'), $themes: [] };
  const stating = (modeFiles: object) =>
    readFiles({ 'a.json': bundle, 'lockstep.config.json': { modeFiles } });

  test('are named after their file in the settings', () => {
    expect(
      readFiles({ 'a.json': bundle }).understanding.settings.modeFiles,
    ).toEqual({
      Modes: { wide: ['a.json#wide'], tight: ['a.json#tight'] },
    });
  });

  test('are the modes that the config names', () => {
    const reading = stating({
      Density: { S: ['a.json#tight'], L: ['a.json#wide'] },
    });
    expect([codesOf(reading), modesOf(reading)]).toEqual([
      [],
      [['Density', ['S', 'L']]],
    ]);
    expect(valueOf(reading, 'gap', { Density: 'L' })).toEqual(px(8));
  });

  test('are no modes where the config names none, and are offered as such', () => {
    const reading = stating({});
    expect([codesOf(reading), valueOf(reading, 'gap')]).toEqual([
      ['SET_OVERRIDDEN'],
      px(4),
    ]);
    expect(reading.understanding.offers).toMatchObject([
      { collection: 'Modes' },
    ]);
  });
});

test.each<[string, object]>([
  [
    'a manifest’s folder',
    {
      'a/$metadata.json': { tokenSetOrder: ['core'] },
      'a/core.json': gap('8'),
      'b/core.json': gap('4'),
    },
  ],
  [
    'a single file',
    { 'a/all.json': { core: gap('8'), $themes: [] }, 'a/old.json': gap('4') },
  ],
  [
    'marked files',
    { 'a/core.json': gap('8'), 'b/form.json': { gap: { value: '4' } } },
  ],
])('files outside %s are not among its sets', (_, files) => {
  const reading = readFiles({ ...files });
  expect(modesOf(reading)).toEqual([['core', [UNNAMED_MODE]]]);
  expect(valueOf(reading, 'gap')).toEqual(px(8));
});

test('the older $name is a reference, and a price is not', () => {
  const reading = read({
    lineHeights: { 0: { type: 'lineHeights', value: '150%' } },
    body: { type: 'typography', value: { lineHeight: '$lineHeights.0' } },
    loose: { type: 'lineHeights', value: '$lineHeights.0 * 2' },
    price: { type: 'text', value: '$4.50' },
  });
  expect(codesOf(reading)).toEqual([]);
  expect(valueOf(reading, 'body')).toMatchObject({
    parts: { lineHeight: alias('lineHeights.0') },
  });
  expect(valueOf(reading, 'loose')).toEqual(number(3));
  expect(valueOf(reading, 'price')).toEqual({ kind: 'string', value: '$4.50' });
});

test('a set in no theme names the themes that nothing tells apart', () => {
  const reading = read({
    core: gap('1'),
    dark: { edge: { type: 'spacing', value: '2' } },
    $themes: ['Light', 'Dark'].map((name) => theme(name, { core: 'enabled' })),
  });
  expect(reading.findings).toMatchObject([
    {
      code: 'SET_IN_NO_THEME',
      message: expect.stringContaining(
        '"Light" and "Dark" select the same sets',
      ),
    },
  ]);
});

test('a set that is missing is one finding, however many themes use it', () => {
  const reading = read({
    core: gap('1'),
    $themes: ['A', 'B'].map((name) =>
      theme(name, { core: 'enabled', gone: 'source' }),
    ),
  });
  expect(codesOf(reading)).toEqual(['MISSING_SOURCE']);
});
