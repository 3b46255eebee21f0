import { describe, expect, test } from 'vitest';
import {
  alias,
  codesOf,
  faultsOf,
  modesOf,
  number,
  px,
  read,
  readFiles,
  token,
  valueOf,
} from './reading';

const text = (value: string) => ({ kind: 'string', value });

describe('a type in Style Dictionary', () => {
  test('is a category if its tokens hold only single values', () => {
    const reading = read({
      radius: {
        m: { value: '8px', type: 'border' },
        card: { value: '{radius.m}', type: 'border' },
      },
      lineHeight: { m: { value: 1.5, type: 'typography' } },
      font: { body: { value: 'Inter, sans-serif', type: 'typography' } },
    });
    expect(codesOf(reading)).toEqual([]);
    expect(valueOf(reading, 'radius.m')).toEqual(px(8));
    expect(valueOf(reading, 'lineHeight.m')).toEqual(number(1.5));
    expect([...reading.tokens.tokens.values()].map(({ type }) => type)).toEqual(
      ['dimension', 'dimension', 'number', 'fontFamily'],
    );
  });

  test('binds where another token has a whole value of it', () => {
    const reading = read({
      thin: { value: '1px', type: 'border' },
      thick: { value: '2px solid #000', type: 'border' },
    });
    expect(codesOf(reading)).toEqual(['UNREADABLE_VALUE']);
  });
});

test('a colour that a contrast was measured against is no lost mode', () => {
  const reading = read({ ink: { value: '#fff', testedAgainst: '#000' } });
  expect(codesOf(reading)).toEqual([]);
});

describe('a gradient with its stops in an object', () => {
  const stops = [
    { color: '#000', position: 0 },
    { color: '#fff', position: 1 },
  ];
  const gradient = (value: object) => read({ sky: token('gradient', value) });

  test('has its angle, which is told', () => {
    const reading = gradient({ type: 'linear', angle: 45, stops });
    expect(valueOf(reading, 'sky')).toEqual({
      ...valueOf(gradient(stops), 'sky'),
      direction: '45deg',
    });
    expect(codesOf(reading)).toEqual(['INFERRED_TYPE']);
  });

  test('is kept as written if it is not linear', () => {
    const reading = gradient({ type: 'radial', angle: 45, stops });
    expect(valueOf(reading, 'sky')).toMatchObject({ kind: 'raw' });
  });
});

describe('among plain colours', () => {
  const colors = { ink: '#000', paper: '#fff', line: '#ccc' };

  test.each([
    ['lineStyle', 'wavy'],
    ['edge', 'dashed'],
    ['description', 'Brand'],
    ['usage', 'The colour of a card, at rest.'],
  ])('%s: %s is text', (key, value) => {
    const reading = read({ color: { ...colors, zone: { [key]: value } } });
    expect(codesOf(reading)).toEqual([]);
    expect(valueOf(reading, `color.zone.${key}`)).toEqual(text(value));
  });

  test('a tool’s constant is no text', () => {
    const reading = read({
      color: { ...colors, link: { type: 'VARIABLE_ALIAS' } },
    });
    expect(codesOf(reading)).toEqual(['UNREADABLE_VALUE']);
  });

  test.each(['bleu', 'light blue', '#12345'])('%s is a slip', (value) => {
    const reading = read({ color: { ...colors, link: value } });
    expect(codesOf(reading)).toEqual(['UNREADABLE_VALUE']);
  });

  test('a file’s notes on itself are no tokens', () => {
    const $meta = { syntax: 'Write {group.name} for an alias.' };
    const reading = read({ $meta, color: { _comment: 'Ours', ...colors } });
    expect(codesOf(reading)).toEqual([]);
    expect(reading.tokens.tokens.size).toBe(3);
  });
});

describe('Tokens Studio', () => {
  const $metadata = { tokenSetOrder: ['core', 'app'] };

  test('follows a reference that starts with its set’s name', () => {
    const reading = read({
      core: { gap: token('spacing', '8px') },
      app: { inset: token('spacing', '{core.gap}') },
      $metadata,
    });
    expect(valueOf(reading, 'inset')).toEqual(alias('gap'));
  });

  test('leaves it broken if another set has a token of that path', () => {
    const reading = read({
      core: { gap: token('spacing', '8px') },
      app: {
        gap: token('spacing', '4px'),
        inset: token('spacing', '{core.gap}'),
      },
      $metadata,
    });
    expect(valueOf(reading, 'inset')).toEqual(alias('core.gap'));
  });

  test('lets a font family be an alias to a text in one mode', () => {
    const reading = read({
      core: { stack: token('text', 'Inter') },
      light: { body: token('fontFamilies', '{stack}') },
      dark: { body: token('fontFamilies', 'Arial') },
      $metadata: { tokenSetOrder: ['core', 'light', 'dark'] },
    });
    expect(codesOf(reading)).toEqual([]);
    expect(valueOf(reading, 'body')).toEqual(alias('stack'));
  });
});

describe('code', () => {
  const theme = (code: string) =>
    readFiles({
      'theme.ts': `export const colors = { ink: '#112233' }; export const space = { m: '8px' };\n${code}`,
    });

  test.each([
    'for (let i = 0; i <= 4; i += i >= 2 ? 2 : 1) space[`s${i}`] = `${i * 4}px`;',
    'for (let i = 3; i < 5; i++) space[`s${i}`] = `${i * 4}px`;',
    'for (const [key, n] of Object.entries({ s4: 16 })) space[key] = `${n}px`;',
    `for (const key in { s4: 0 }) space[key] = '16px';`,
    `const at = {}; for (let i = 16; i < 18; i++) at[i] = () => i; space.s4 = at[16]() + 'px';`,
    `space.s4 = colors !== null ? '16px' : '0';`,
    `const key = 's4Mobile'; space[key.replace('Mobile', '')] = key.includes('Mob') ? '16px' : '0';`,
  ])('is followed in %s', (code) => {
    const reading = theme(code);
    expect(codesOf(reading)).toEqual([]);
    expect(valueOf(reading, 'space.s4')).toEqual(px(16));
  });

  test.each([
    `for (let i = 0; i < window.count; i++) space.m = '1px';`,
    `for (let i = 0; i >= 0; i++) space.m = '1px';`,
    'for (const n of [1, 2]) { space.m = `${n}px`; break; }',
    'const list = [1]; for (const n of list) { space.m = `${n}px`; if (n < 2) list.push(2); }',
    `space.m = '8px'.replace(/8/, '4');`,
  ])('gives no value after %s', (code) => {
    const reading = theme(code);
    expect(new Set(codesOf(reading))).toEqual(new Set(['NEEDS_RUNNING']));
    expect(valueOf(reading, 'space.m')).toEqual({ kind: 'unreadable' });
  });
});

describe('themes in code', () => {
  test('keep their modes beside a copy that points at custom properties', () => {
    const reading = readFiles({
      'theme.ts': `export const lightColors = { ink: '#000', paper: '#fff' };
        export const darkColors = { ink: '#fff', paper: '#000' };
        export const colors = { ink: 'var(--ink)', paper: 'var(--paper)' };`,
    });
    expect(modesOf(reading)).toEqual([['theme', ['light', 'dark']]]);
  });

  test('are told of if a function makes them for one mode only', () => {
    const code = `const make = (mode) => createTheme({ palette: { mode, divider: mode === 'dark' ? '#333' : '#ddd', text: { primary: '#888' } } });
      export const theme = make('light');`;
    expect(codesOf(readFiles({ 'theme.ts': code }))).toEqual(['UNREAD_CODE']);
    const both = readFiles({
      'theme.ts': `${code} export const darkTheme = make('dark');`,
    });
    expect(codesOf(both)).toEqual([]);
    expect(modesOf(both)).toEqual([['theme', ['light', 'dark']]]);
  });
});

test('a dictionary’s module is named if only running would fill its group', () => {
  const reading = readFiles({
    'config.json': { source: ['tokens/*'], platforms: {} },
    'tokens/color.json': { ink: { value: '#000' } },
    'tokens/space.js': `const space = {}; for (const n of steps()) space[n] = { value: n + 'px' }; export default { space };`,
  });
  expect(faultsOf(reading)).toMatchObject([
    { code: 'NEEDS_RUNNING', file: 'tokens/space.js' },
  ]);
});

test('an id or a label among colours is a text', () => {
  const reading = read({
    colors: {
      id: 'light',
      label: 'Cream',
      page: '#fff',
      ink: '#000',
      line: '#ccc',
    },
  });
  expect(valueOf(reading, 'colors.label')).toEqual(text('Cream'));
  expect(
    faultsOf(reading).filter(({ severity }) => severity === 'error'),
  ).toEqual([]);
});

describe('in Tokens Studio', () => {
  const studio = (type: string, value: string) =>
    read({ global: { a: { type, value } }, $themes: [] });

  test.each([
    ['hsla(0, 0, 0, 0%)', 'hsla(0, 0%, 0%, 0%)'],
    [
      'linear-gradient (90deg, #000 0%, #fff 100%)',
      'linear-gradient(90deg, #000 0%, #fff 100%)',
    ],
  ])('%s is %s', (loose, exact) => {
    const reading = studio('color', loose);
    expect(codesOf(reading)).toEqual([]);
    expect(valueOf(reading, 'a')).toEqual(valueOf(studio('color', exact), 'a'));
  });

  test('a percentage that is typed as a colour is an opacity', () => {
    expect(valueOf(studio('color', '50%'), 'a')).toEqual(number(0.5));
  });

  test.each(['dimension', 'number'])(
    'an angle as a %s is kept as written',
    (type) => {
      const reading = studio(type, '90deg');
      expect(valueOf(reading, 'a')).toMatchObject({
        kind: 'raw',
        text: '90deg',
      });
      expect(faultsOf(reading)[0].message).toContain('is an angle');
    },
  );

  test('theme groups that each give all the same tokens are modes of one collection', () => {
    const pairs = ['app', 'web'].flatMap((group) =>
      ['light', 'dark'].map((name) => ({ group, name })),
    );
    const reading = read({
      ...Object.fromEntries(
        pairs.map(({ group, name }, n) => [
          group + name,
          { gap: { type: 'number', value: n } },
        ]),
      ),
      $themes: pairs.map((theme) => ({
        ...theme,
        selectedTokenSets: { [theme.group + theme.name]: 'enabled' },
      })),
    });
    expect([modesOf(reading), codesOf(reading)]).toEqual([
      [['app, web', ['app light', 'app dark', 'web light', 'web dark']]],
      [],
    ]);
    expect(valueOf(reading, 'gap', { 'app, web': 'app dark' })).toEqual(
      number(1),
    );
  });
});
