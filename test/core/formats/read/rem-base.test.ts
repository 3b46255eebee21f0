import { expect, it } from 'vitest';
import { openSession } from '../../../figma-session';
import { jsonFile, typed } from '../../../token-files';
import { codesOf, readFiles, valueOf } from './reading';

const size = (value) => ({ value, type: 'fontSizes' });
const theme = (name, set) => ({
  id: set,
  name,
  group: 'scale',
  selectedTokenSets: { [set]: 'enabled', type: 'enabled' },
});

it('counts a rem in each mode by the token that remBase names', async () => {
  const figma = await openSession();
  const files = [
    jsonFile('lockstep.config.json', { remBase: 'root' }),
    jsonFile('tokens.json', {
      small: { root: size('14px') },
      large: { root: size('20px') },
      type: {
        h1: size('2rem'),
        h2: size('{h1} - 2px'),
        h3: size('1rem + 2px'),
      },
      $themes: [theme('S', 'small'), theme('L', 'large')],
    }),
  ];
  expect((await figma.push(files)).codes).toEqual([]);
  expect(['h1', 'h2', 'h3'].map((name) => figma.values(name))).toEqual([
    { S: '28', L: '40' },
    { S: '26', L: '38' },
    { S: '16', L: '22' },
  ]);
  expect((await figma.push(files)).writes).toBe(0);
});

const withRoot = (root, remBase = '{font.root}') =>
  readFiles({
    'lockstep.config.json': { remBase },
    'tokens.json': { font: { root }, gap: typed('dimension', '1.6rem') },
  });

it.each(['10px', '62.5%', '0.625rem'])(
  'keeps the rems where the token is %s in every mode',
  (root) => {
    const reading = withRoot(typed('dimension', root));
    expect([reading.config.remBase, codesOf(reading)]).toEqual([10, []]);
    expect(valueOf(reading, 'gap')).toMatchObject({ value: 1.6, unit: 'rem' });
  },
);

it.each([
  [typed('color', '#fff'), 'font.root'],
  [typed('dimension', '10px'), 'font.rot'],
])('is an error where remBase names no length (%j, %s)', (root, name) => {
  const { findings, tokens } = withRoot(root, name);
  expect(findings).toMatchObject([
    { code: 'INVALID_CONFIG', message: expect.stringContaining(name) },
  ]);
  expect(tokens.incomplete).toBe(true);
});

it.each([
  ['$page: 20px;', 'html { font-size: $page; }', {}, 20],
  ['', ':root { font-size: 62.5%; }', {}, 10],
  ['$html-font-size: 20px;', '', {}, 20],
  ['$html-font-size: 20px;', 'html { font-size: 100%; }', {}, 16],
  ['$page: 20px;', 'body { font-size: $page; }', {}, 16],
  ['$html-font-size: 20px;', '', { remBase: 16 }, 16],
])(
  'counts a rem in Sass with %j, %j and %j as %i',
  (size, rule, config, want) => {
    const reading = readFiles({
      'lockstep.config.json': config,
      '_variables.scss': `${size} $ink: #123; $gap: .8rem;`,
      '_base.scss': rule,
    });
    expect(reading.config.remBase).toBe(want);
    expect(codesOf(reading)).toEqual(want === 16 ? [] : ['REM_BASE_ASSUMED']);
  },
);
