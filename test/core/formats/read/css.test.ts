import { describe, expect, test } from 'vitest';
import {
  alias,
  codesOf,
  color,
  definitionOf,
  modesOf,
  number,
  px,
  readFiles,
  UNREADABLE,
  valueOf,
} from './reading';

const css = (text: string) => readFiles({ 'app.css': text });
const BLACK = color('srgb', [0, 0, 0]);
const KNOWN =
  '--ink: #000; --raw: 200 50% 40%; --gap: 0.5rem; --dim: 0.3; --veil: rgb(0 0 0 / 0.5);';
const faded = (path: string, opacity: unknown) => ({
  kind: 'composed',
  color: alias(path),
  opacity,
});
const layer = (parts = {}) => ({
  kind: 'composite',
  parts: {
    color: BLACK,
    offsetX: px(0),
    offsetY: px(1),
    blur: px(0),
    spread: px(0),
    ...parts,
  },
});

describe('values', () => {
  test.each([
    ['16PX', 'dimension', px(16)],
    ['1.5 /* tall */', 'number', number(1.5)],
    ['4 / 2', 'number', number(2)],
    ['200 50% 40%', 'color', color('hsl', [200, 50, 40])],
    ['var(--ink)', 'color', alias('ink')],
    ['var(--ink, red)', 'color', alias('ink')],
    ['var(--absent, var(--gap))', 'dimension', alias('gap')],
    ['var(--absent, 2px)', 'dimension', px(2)],
    ['var(--other-file)', 'unknown', alias('other.file')],
    ['hsl(var(--raw))', 'color', alias('raw')],
    ['hsl(var(--raw) / 50%)', 'color', faded('raw', number(0.5))],
    [
      'color-mix(in srgb, var(--ink) 40%, transparent)',
      'color',
      faded('ink', number(0.4)),
    ],
    [
      'color-mix(in srgb, var(--veil) 40%, transparent)',
      'color',
      faded('veil', number(0.2)),
    ],
    [
      'color-mix(in srgb, var(--ink) calc(var(--dim) * 100%), transparent)',
      'color',
      faded('ink', alias('dim')),
    ],
    ['calc(var(--gap) - 2px)', 'dimension', px(6)],
    ['calc((1px + 2px) * -2)', 'dimension', px(-6)],
    ['0 1px #000', 'shadow', layer()],
    [
      'inset 0 1px var(--gap) var(--ink), #000 0 1px',
      'shadow',
      {
        kind: 'list',
        items: [
          layer({
            blur: alias('gap'),
            color: alias('ink'),
            inset: { kind: 'boolean', value: true },
          }),
          layer(),
        ],
      },
    ],
    [
      '"Work Sans",\n serif',
      'fontFamily',
      { kind: 'fontFamily', value: ['Work Sans', 'serif'] },
    ],
    ['"a; b"', 'string', { kind: 'string', value: 'a; b' }],
    ['"4px 8px"', 'string', { kind: 'string', value: '4px 8px' }],
    ['row wrap', 'string', { kind: 'string', value: 'row wrap' }],
  ])('%s', (given, type, want) => {
    const reading = css(`:root { ${KNOWN} --it: ${given}; }`);
    expect(reading.findings).toEqual([]);
    expect([
      reading.tokens.tokens.get('it').type,
      valueOf(reading, 'it'),
    ]).toEqual([type, want]);
  });

  test.each([
    ['#12', 'UNREADABLE_VALUE'],
    ['calc(var(--it) * 2)', 'UNREADABLE_VALUE'],
    ['calc(var(--absent) * 2)', 'UNREADABLE_VALUE'],
    ['calc(100% - 2px)', 'BROWSER_VALUE'],
    ['clamp(1rem, 2vw, 2rem)', 'BROWSER_VALUE'],
    ['currentColor', 'BROWSER_VALUE'],
  ])('%s is listed with its place', (given, code) => {
    const reading = css(`:root {\n  --it: ${given};\n}`);
    expect(reading.findings).toMatchObject([
      { code, path: 'it', file: 'app.css', line: 2, column: 3 },
    ]);
    expect(valueOf(reading, 'it')).toEqual(
      code === 'BROWSER_VALUE' ? { kind: 'raw', text: given } : UNREADABLE,
    );
  });

  test('a rem in a sum follows the config', () => {
    const reading = readFiles({
      'lockstep.config.json': { remBase: 10 },
      'a.css': ':root { --a: calc(1rem + 1px) }',
    });
    expect(valueOf(reading, 'a')).toEqual(px(11));
  });
});

describe('modes', () => {
  test.each([
    ['.dark { --a: 2 }', 'theme', ['light', 'dark']],
    [
      '@layer base { html[data-theme=dark] { --a: 2 } }',
      'theme',
      ['light', 'dark'],
    ],
    [
      '@media (prefers-color-scheme: dark) { :root:not(.light) { --a: 2 } }',
      'theme',
      ['light', 'dark'],
    ],
    [':root { --a: light-dark(1, 2) }', 'theme', ['light', 'dark']],
    ['[data-density="tight"] { --a: 2 }', 'density', ['default', 'tight']],
    ['[data-x="q"] { --a: 2 } :root, [data-x="p"] { --a: 1 }', 'x', ['p', 'q']],
    [
      '[data-__proto__="constructor"] { --a: 2 }',
      '__proto__',
      ['default', 'constructor'],
    ],
  ])('%s', (given, collection, modes) => {
    const reading = css(`:root { --a: 1 } ${given}`);
    expect(modesOf(reading)).toEqual([[collection, modes]]);
    expect(
      modes.map((mode) => valueOf(reading, 'a', { [collection]: mode })),
    ).toEqual([number(1), number(2)]);
  });

  test('sums are worked out for each mode, and aliases stay in the base', () => {
    const reading = css(`
      :root, [data-theme="light"] { --a: 2px; --kept: 1px }
      [data-theme="dark"] { --a: 4px }
      [data-theme="dim"] { --kept: 0 }
      :root, [data-theme] { --b: var(--a); --c: calc(var(--a) * 2) }`);
    expect(modesOf(reading)).toEqual([
      ['base', ['Value']],
      ['theme', ['light', 'dark', 'dim']],
    ]);
    expect(reading.tokens.tokens.get('b').collection).toBe('base');
    expect(valueOf(reading, 'kept', { theme: 'dark' })).toEqual(px(1));
    expect(valueOf(reading, 'kept', { theme: 'dim' })).toEqual(px(0));
    expect(definitionOf(reading, 'c', { theme: 'dark' })).toMatchObject({
      value: px(8),
      expression: 'calc(var(--a) * 2)',
    });
  });

  test('a value may vary with two attributes', () => {
    const reading = css(
      ':root { --a: 1 } .dark { --a: 2 } .dark[data-brand="b"] { --a: 3 }',
    );
    const given = [
      {},
      { brand: 'b' },
      { theme: 'dark' },
      { theme: 'dark', brand: 'b' },
    ];
    expect(given.map((modes) => valueOf(reading, 'a', modes))).toEqual(
      [1, 1, 2, 3].map(number),
    );
  });
});

describe('files', () => {
  test('hyphens make groups', () => {
    const { tokens } = css(
      '@theme { --color-*: initial; --color-red-500: red; --card: 1; --card-edge: 2; --text-s--line-height: 1; --__proto__: 1 }',
    );
    expect([...tokens.tokens.keys()]).toEqual([
      'color.red.500',
      'card.$root',
      'card.edge',
      'text.s.line-height',
      '__proto__',
    ]);
  });

  test.each([
    [{ Tokens: '/* brand */\n:root {\n  --a: #000;\n}' }, []],
    [{ Tokens: '--a: #000;\n--b: 1px;' }, []],
    [{ Tokens: '@theme { --a: #000; }' }, []],
    [
      {
        'a.css': ':root { --a: #000 }',
        'b.css': 'p { --b: 1 }',
        'c.css': 'p {',
        'README.md': '# Hi',
      },
      [],
    ],
    [{ 'a.css': ':root { --a: #000 } .card { --b: 1 }' }, ['SCOPED_PROPERTY']],
    [
      {
        'a.css':
          ':root { --a: #000 } @media (width > 9px) { :root { --a: red } }',
      },
      ['SCOPED_PROPERTY'],
    ],
    [
      { 'a.css': ':root { --a: red }', 'b.css': ':root { --a: #000 }' },
      ['RIVAL_DEFINITIONS'],
    ],
    [
      { 'a.css': ':root { --a: #000 }', 'b.css': ':root { --b: 1' },
      ['SYNTAX_ERROR'],
    ],
    [{ 'a.css': ':root { --a: #000 } .dark { --a: 1px }' }, ['TYPE_VARIES']],
  ])('%j', (files, codes) => {
    const reading = readFiles(files);
    expect(codesOf(reading)).toEqual(codes);
    expect(reading.tokens.incomplete).toBe(codes.includes('SYNTAX_ERROR'));
    expect(valueOf(reading, 'a')).toEqual(BLACK);
  });
});

test.each([
  ['4px 8px', 'several values'],
  ['opacity 200ms ease, color 1s', 'several values'],
  ['700 16px/1.5 Inter', 'several values'],
  ['radial-gradient(#f00, #00f)', 'a gradient'],
  ['repeating-radial-gradient(red, blue)', 'a gradient'],
])('%s is kept as text, with a warning', (value, cause) => {
  const reading = css(`:root {\n--it: ${value}; --same: var(--it) }`);
  expect(valueOf(reading, 'it')).toEqual({ kind: 'string', value });
  expect(reading.findings).toMatchObject([
    {
      code: 'INFERRED_TYPE',
      severity: 'warning',
      message: expect.stringContaining(cause),
      path: 'it',
      line: 2,
    },
  ]);
});
