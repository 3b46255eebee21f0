import { textFile } from '../../../../src/core/formats/input/input-file';
import { readTokens } from '../../../../src/core/formats/read/read-tokens';
import { describe, expect, test } from 'vitest';
import type { TokenEdit } from '../../../../src/core/features/edit/text/token-edit';
import type { TokenValue } from '../../../../src/core/model/tokens/token-value';
import {
  add,
  addMode,
  alias,
  color,
  edited,
  faded,
  jsonTexts,
  number,
  px,
  remove,
  removeMode,
  rename,
  renameMode,
  set,
} from './editing';

const token = (value: unknown, type = 'color', rest = {}) => ({
  value,
  type,
  ...rest,
});
const modify = (type: string, value: string) => ({
  $extensions: { 'studio.tokens': { modify: { type, value, space: 'srgb' } } },
});
const theme = (name: string, set: string) => ({
  id: set,
  name,
  group: 'Theme',
  selectedTokenSets: { core: 'source', [set]: 'enabled' },
  $figmaModeId: `${set}:1`,
  $figmaVariableReferences: { page: 'key-page', hover: 'key-hover' },
});

function given() {
  return {
    core: {
      blue: token('#0000FF'),
      space: { s: token('4', 'spacing'), m: token('{space.s} * 2', 'spacing') },
      body: token(
        {
          fontFamily: 'Inter',
          fontWeight: 'Regular',
          fontSize: '16',
          lineHeight: '150%',
        },
        'typography',
      ),
      lift: token(
        {
          x: '0',
          y: '1',
          blur: '2',
          spread: '0',
          color: '#000000',
          type: 'dropShadow',
        },
        'boxShadow',
      ),
    },
    'theme/light': {
      page: token('#FFFFFF'),
      hover: token('{blue}', 'color', modify('darken', '0.2')),
    },
    'theme/dark': {
      page: token('{blue}'),
      hover: token('{blue}', 'color', modify('alpha', '0.5')),
    },
    $themes: [theme('Light', 'theme/light'), theme('Dark', 'theme/dark')],
    $metadata: { tokenSetOrder: ['core', 'theme/light', 'theme/dark'] },
  };
}

const text = (value: string): TokenValue => ({ kind: 'string', value });
const parts = (given: Record<string, TokenValue>): TokenValue => ({
  kind: 'composite',
  parts: given,
});
const id = expect.stringMatching(/^[\da-f]{40}$/);

const CASES: [string, TokenEdit[], (sets: ReturnType<typeof given>) => void][] =
  [
    [
      'a value changes in its theme’s set',
      [set('page', color('#123abc'), 'Light', 'Theme')],
      (sets) => {
        sets['theme/light'].page.value = '#123ABC';
      },
    ],
    [
      'a sum gives way to a bare number',
      [set('space.m', px(12), 'Value', 'core')],
      (sets) => {
        sets.core.space.m.value = '12';
      },
    ],
    [
      'a modifier goes with the colour that it made',
      [set('hover', alias('blue'), 'Light', 'Theme')],
      (sets) => {
        sets['theme/light'].hover = token('{blue}');
      },
    ],
    [
      'an opacity stays a modifier, or becomes rgba()',
      [
        set('hover', faded('blue', 0.25), 'Dark', 'Theme'),
        set('page', faded('blue', 0.1), 'Dark', 'Theme'),
      ],
      (sets) => {
        sets['theme/dark'] = {
          page: token('rgba({blue}, 0.1)'),
          hover: token('{blue}', 'color', modify('alpha', '0.25')),
        };
      },
    ],
    [
      'a text style keeps the names and notation of its parts',
      [
        set(
          'body',
          parts({
            fontFamily: { kind: 'fontFamily', value: 'Inter' },
            fontWeight: { kind: 'fontWeight', value: 700 },
            fontSize: px(18),
            lineHeight: number(1.25),
            textCase: text('uppercase'),
          }),
          'Value',
          'core',
        ),
      ],
      (sets) => {
        sets.core.body.value = {
          fontFamily: 'Inter',
          fontWeight: 'Bold',
          fontSize: '18',
          lineHeight: '125%',
          textCase: 'uppercase',
        };
      },
    ],
    [
      'a shadow keeps x, y and its kind',
      [
        set(
          'lift',
          parts({
            offsetX: px(0),
            offsetY: px(3),
            blur: px(2),
            spread: px(0),
            color: color('#000'),
            inset: { kind: 'boolean', value: true },
          }),
          'Value',
          'core',
        ),
      ],
      (sets) => {
        Object.assign(sets.core.lift.value, { y: '3', type: 'innerShadow' });
      },
    ],
    [
      'a rename reaches references, sums and variable keys',
      [rename('space.s', 'space.xs'), rename('page', 'paper')],
      (sets) => {
        sets.core.space = {
          xs: sets.core.space.s,
          m: token('{space.xs} * 2', 'spacing'),
        };
        for (const name of ['theme/light', 'theme/dark'])
          sets[name] = { paper: sets[name].page, hover: sets[name].hover };
        for (const one of sets.$themes)
          one.$figmaVariableReferences = {
            paper: 'key-page',
            hover: 'key-hover',
          };
      },
    ],
    [
      'a removal takes the variable’s key along',
      [remove('hover')],
      (sets) => {
        for (const name of ['theme/light', 'theme/dark'])
          delete sets[name].hover;
        for (const one of sets.$themes)
          delete one.$figmaVariableReferences.hover;
      },
    ],
    [
      'a new token has its group’s type, or one for its purpose, and its variable’s key',
      [
        add('space.l', { Value: px(16) }, { collection: 'core' }),
        add('radius', { Value: px(2) }, { collection: 'core' }),
        add(
          'ink',
          { Light: alias('blue'), Dark: color('#eee') },
          { collection: 'Theme', type: 'color', figma: { key: 'key-ink' } },
        ),
      ],
      (sets) => {
        sets.core.space.l = token('16', 'spacing');
        sets.core.radius = token('2', 'borderRadius');
        sets['theme/light'].ink = token('{blue}');
        sets['theme/dark'].ink = token('#EEEEEE');
        for (const one of sets.$themes)
          one.$figmaVariableReferences.ink = 'key-ink';
      },
    ],
    [
      'a new mode is a theme with a set',
      [addMode('Theme', 'Dim'), set('page', color('#333'), 'Dim', 'Theme')],
      (sets) => {
        sets['theme/dim'] = { page: token('#333333') };
        sets.$themes.push({
          ...theme('Dim', 'theme/dim'),
          id,
          $figmaModeId: undefined,
        });
        sets.$metadata.tokenSetOrder.splice(2, 0, 'theme/dim');
      },
    ],
    [
      'a removed mode takes its theme and set along',
      [removeMode('Theme', 'Dark')],
      (sets) => {
        delete sets['theme/dark'];
        sets.$themes.pop();
        sets.$metadata.tokenSetOrder.pop();
      },
    ],
    [
      'a theme and its group are renamed',
      [
        renameMode('Theme', 'Dark', 'Night'),
        { kind: 'rename-collection', collection: 'Theme', name: 'Look' },
      ],
      (sets) => {
        sets.$themes[1].name = 'Night';
        for (const one of sets.$themes) one.group = 'Look';
      },
    ],
    [
      'a new collection is a group of themes',
      [add('gap', { S: px(1), L: px(2) }, { collection: 'Size' })],
      (sets) => {
        for (const [name, value] of [
          ['S', '1'],
          ['L', '2'],
        ]) {
          sets[`Size/${name}`] = { gap: token(value, 'spacing') };
          sets.$themes.push({
            id,
            name,
            group: 'Size',
            selectedTokenSets: { [`Size/${name}`]: 'enabled' },
          });
          sets.$metadata.tokenSetOrder.push(`Size/${name}`);
        }
      },
    ],
  ];

const asFolder = (sets: object) =>
  Object.fromEntries(
    Object.entries(sets).map(([name, data]) => [`t/${name}.json`, data]),
  );

describe.each([
  ['a folder', asFolder],
  ['one file', (sets: object) => ({ 'tokens.json': sets })],
])('in %s', (_, layOut) => {
  test.each(CASES)('%s', (_, edits, change) => {
    const texts = jsonTexts(layOut(given()));
    const want = given();
    change(want);
    const after = Object.entries({ ...texts, ...edited(texts, ...edits) });
    // JSON.parse, as Tokens Studio takes no more than plain JSON.
    expect(
      Object.fromEntries(
        after.flatMap(([path, text]) =>
          text ? [[path, JSON.parse(text)]] : [],
        ),
      ),
    ).toEqual(layOut(want));
  });
});

test('DTCG’s keys and a set’s name in a reference stay as the files have them', () => {
  const sets = (ink: string, more = {}) =>
    jsonTexts({
      'tokens.json': {
        core: {
          red: { $value: '#f00', $type: 'color' },
          [ink]: { $value: '#00f', $type: 'color' },
        },
        use: { link: { $value: `{core.${ink}}`, $type: 'color' }, ...more },
        $metadata: { tokenSetOrder: ['core', 'use'] },
      },
    });
  expect(
    edited(
      sets('blue'),
      rename('blue', 'navy'),
      add(
        'alert',
        { Value: alias('red') },
        { collection: 'use', type: 'color' },
      ),
    ),
  ).toEqual(sets('navy', { alert: { $value: '{core.red}', $type: 'color' } }));
});

test('a collection of sets with no themes keeps its name when it gains a mode', () => {
  const ink = (value: string) => ({
    ink: token(value),
    gap: token('1', 'spacing'),
  });
  const texts = jsonTexts({
    't/theme/light.json': ink('#000'),
    't/theme/dark.json': ink('#fff'),
    't/$metadata.json': { tokenSetOrder: ['theme/light', 'theme/dark'] },
  });
  const after = {
    ...texts,
    ...edited(texts, addMode('theme', 'dim'), set('ink', color('#888'), 'dim')),
  };
  const files = Object.entries(after).map(([path, text]) =>
    textFile(path, text),
  );
  expect(readTokens(files).tokens.collections).toMatchObject([
    { name: 'theme' },
  ]);
});

test('a theme whose sets are all shared gets one under its own name', () => {
  const themes = [
    ['All', 'source'],
    ['Light', 'enabled'],
    ['Dark', 'enabled'],
  ].map(([name, status]) => ({
    name,
    group: 'Look',
    selectedTokenSets: Object.fromEntries(
      ['light', 'dark']
        .filter((set) => name === 'All' || name.toLowerCase() === set)
        .map((set) => [`all/${set}`, status]),
    ),
  }));
  const texts = jsonTexts({
    't/all/light.json': { ink: token('#000') },
    't/all/dark.json': { ink: token('#fff') },
    't/$themes.json': themes,
  });
  expect(
    Object.keys(edited(texts, set('ink', color('#888'), 'Dark', 'Look'))),
  ).toContain('t/Look/Dark.json');
});
