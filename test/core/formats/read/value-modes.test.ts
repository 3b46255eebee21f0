import { describe, expect, test } from 'vitest';
import type { Reading } from '../../../../src/core/formats/read/read-tokens';
import { readCase } from '../../../cases';
import {
  alias,
  assumedIn,
  readFiles,
  codesOf,
  color,
  number,
  px,
  read,
  token,
  UNREADABLE,
  valueOf,
} from './reading';

const [WHITE, BLACK] = [color('srgb', [1, 1, 1]), color('srgb', [0, 0, 0])];
const ink = { value: '#000' };

/** A token's value in each mode of its collection. */
function byMode(reading: Reading, path: string) {
  const { tokens, collections } = reading.tokens;
  const { name, modes } = collections.find(
    (one) => one.name === tokens.get(path).collection,
  );
  return modes.map((mode) => [mode, valueOf(reading, path, { [name]: mode })]);
}

test('a Style Dictionary value names its modes, or a colour and its alpha', async () => {
  const reading = await readCase('reading/sd-value-light-dark');
  expect(codesOf(reading)).toEqual([]);
  expect(byMode(reading, 'page')).toEqual([
    ['light', alias('core.snow')],
    ['dark', alias('core.ink')],
  ]);
  expect(valueOf(reading, 'veil')).toEqual({
    kind: 'composed',
    color: alias('core.ink'),
    opacity: number(0.5),
  });
});

test.each<[string, object, string[]]>([
  [
    'names of its own',
    { value: { paper: '#fff', slate: '#000' } },
    ['paper', 'slate'],
  ],
  ['darkValue', { value: '#fff', darkValue: '#000' }, ['light', 'dark']],
  [
    'Panda’s conditions',
    { value: { _dark: '#000', base: '#fff' } },
    ['light', 'dark'],
  ],
  [
    'Chakra’s conditions',
    { value: { _light: '#fff', _dark: '#000' } },
    ['light', 'dark'],
  ],
])('a token has modes by %s', (_, page, [first, second]) => {
  const reading = read({ page });
  expect(codesOf(reading)).toEqual([]);
  expect(byMode(reading, 'page')).toEqual([
    [first, WHITE],
    [second, BLACK],
  ]);
});

test('the usual value fills the modes that only other tokens name', () => {
  const reading = read({
    page: { value: '#fff', darkValue: '#000' },
    edge: { value: '#fff', darkValue: '#000', hcValue: '#000' },
  });
  expect(byMode(reading, 'page')).toEqual([
    ['light', WHITE],
    ['dark', BLACK],
    ['hc', WHITE],
  ]);
});

test('plain JSON has conditions too', () => {
  const reading = read({
    colors: { page: { default: '#fff', _dark: '#000' } },
  });
  expect(byMode(reading, 'colors.page')).toEqual([
    ['light', WHITE],
    ['dark', BLACK],
  ]);
});

describe('light and dark in plain JSON', () => {
  const pairs = {
    page: { dark: '#000', light: '#fff' },
    text: { light: '#000', dark: '#fff' },
  };

  test('are assumed to be modes', () => {
    const reading = read({ colors: pairs });
    expect(assumedIn(reading)).toEqual(['modeGroups']);
    expect(byMode(reading, 'colors.page')).toEqual([
      ['light', WHITE],
      ['dark', BLACK],
    ]);
  });

  test.each([
    [
      'other groups have such shades',
      { red: { light: '#f88', main: '#f00' } },
      {},
    ],
    ['the config says so', {}, { modeGroups: {} }],
  ])('stay two tokens where %s', (_, more, config) => {
    const reading = readFiles({
      'a.json': { colors: { ...pairs, ...more } },
      'lockstep.config.json': config,
    });
    expect(valueOf(reading, 'colors.page.dark')).toEqual(BLACK);
    expect(reading.understanding.offers).toMatchObject([
      { setting: 'modeGroups' },
    ]);
  });
});

test('lengths under unknown names are modes where several tokens have them', () => {
  const gap = (phone: string, tv: string) => ({ value: { phone, tv } });
  const reading = read({ ink, s: gap('4px', '8px'), m: gap('8px', '16px') });
  expect(byMode(reading, 'm')).toEqual([
    ['phone', px(8)],
    ['tv', px(16)],
  ]);
});

test('the parts of a text style are no modes', () => {
  const style = { value: { 'font-family': '{sans}', 'font-size': '{m}' } };
  const reading = read({
    ink,
    sans: { value: 'Inter' },
    m: { value: '16px' },
    a: style,
    b: style,
  });
  expect([codesOf(reading), reading.tokens.tokens.get('a').type]).toEqual([
    [],
    'typography',
  ]);
});

test('the sides of a padding are no modes', () => {
  const pad = { value: { top: '4px', left: '8px' } };
  const reading = read({ ink, a: pad, b: pad });
  expect(codesOf(reading)).toEqual(['UNKNOWN_TYPE']);
});

describe('sets', () => {
  const typed = (type: string, value: unknown, rest = {}) => ({
    $schema: `https://example.com/schemas/token-types/${type}.json`,
    value,
    ...rest,
  });

  test('are modes', async () => {
    const reading = await readCase('reading/spectrum-sets');
    const gray = (level: number) =>
      color('srgb', Array(3).fill(expect.closeTo(level / 255)));
    expect(codesOf(reading)).toEqual([]);
    expect(byMode(reading, 'gray-100')).toEqual([
      ['light', gray(240)],
      ['dark', gray(30)],
    ]);
    expect(valueOf(reading, 'page')).toEqual(alias('gray-100'));
  });

  test('within sets vary with a second collection', () => {
    const sizes = (desktop: string, mobile: string) => ({
      sets: { desktop: { value: desktop }, mobile: { value: mobile } },
    });
    const reading = read({
      edge: {
        sets: { spectrum: sizes('1px', '2px'), express: { value: '3px' } },
      },
    });
    const [system, scale] = reading.tokens.collections.map(({ name }) => name);
    expect(valueOf(reading, 'edge')).toEqual(px(1));
    expect(valueOf(reading, 'edge', { [scale]: 'mobile' })).toEqual(px(2));
    expect(
      valueOf(reading, 'edge', { [system]: 'express', [scale]: 'mobile' }),
    ).toEqual(px(3));
  });

  test('come with types, and private and renamed tokens', () => {
    const reading = read({
      heavy: typed('font-weight', 'black', { private: true }),
      old: typed('alias', '{heavy}', { deprecated: true, renamed: 'heavy' }),
      lift: typed('drop-shadow', [
        { x: '0px', y: '2px', blur: '4px', color: '#000' },
      ]),
    });
    const { tokens } = reading.tokens;
    expect(codesOf(reading)).toEqual([]);
    expect(tokens.get('heavy')).toMatchObject({
      type: 'fontWeight',
      figma: { hidden: true },
    });
    expect(tokens.get('old').deprecated).toBe('Use {heavy}.');
    expect(valueOf(reading, 'lift')).toMatchObject({
      items: [{ parts: { offsetY: px(2) } }],
    });
  });

  test('may be the name of a plain group', () => {
    const reading = read({ icon: { sets: { solid: ink, line: ink } } });
    expect([...reading.tokens.tokens.keys()]).toEqual([
      'icon.sets.solid',
      'icon.sets.line',
    ]);
  });
});

describe('a list of references in a colour', () => {
  test('is a pair of modes where their names say so', async () => {
    const reading = await readCase('reading/light-dark-pair');
    expect(codesOf(reading)).toEqual(['INFERRED_TYPE', 'INFERRED_TYPE']);
    expect(byMode(reading, 'color.link.$root')).toEqual([
      ['light', alias('color.link.on-light')],
      ['dark', alias('color.link.on-dark')],
    ]);
    expect(reading.tokens.tokens.get('color.edge.$root').type).toBe('color');
  });

  test('is otherwise left out, and told', () => {
    const reading = read({
      a: token('color', '#000'),
      b: token('color', ['{a}', '{a}']),
    });
    expect(codesOf(reading)).toEqual(['VALUE_NOT_KEPT']);
    expect(valueOf(reading, 'b')).toEqual(UNREADABLE);
  });
});

test.each([
  ['_', '{ink._}', 'ink.$root'],
  ['@', '{ink.@.value}', 'ink.$root'],
  ['DEFAULT', '{ink}', 'ink.DEFAULT'],
])('%s is the group’s own token, which %s reaches', (key, value, path) => {
  const reading = read({ ink: { [key]: ink, soft: ink }, text: { value } });
  expect(valueOf(reading, path)).toEqual(BLACK);
  expect(valueOf(reading, 'text')).toEqual(alias(path));
});

test('a variable that is called _ in Figma keeps that name', () => {
  const $extensions = { 'com.figma.variableId': 'VariableID:1:2' };
  const reading = read({ ink: { _: token('color', '#000', { $extensions }) } });
  expect([...reading.tokens.tokens.keys()]).toEqual(['ink._']);
});
