import { expect, test } from 'vitest';
import type { TokenEdit } from '../../../../src/core/features/edit/text/token-edit';
import {
  add,
  addMode,
  alias,
  color,
  edited,
  faded,
  px,
  remove,
  removeMode,
  rename,
  renameMode,
  run,
  set,
} from './editing';

const SHEET = `/* Colours */
:root {
  --color-page: #FFFFFF; /* paper */
  --color-ink: rgb(0 0 0);

  --gap-s: 0;
  --gap-m: 1rem;
  --gap-l: calc(var(--gap-m) * 2);
}

[data-theme='dark'] {
  --color-page: #000000;
  --color-ink: rgb(255 255 255);
}

@media (prefers-color-scheme: dark) {
  :root:not([data-theme='light']) {
    --color-page: #000000;
    --color-ink: rgb(255 255 255);
  }
}

p {
  margin: var(--gap-m, 1rem) var(--gap-medium);
}
`;
const grey = color('#80808a');
const inTheme = { collection: 'theme' };
const sheet = (text: string) => ({ 'tokens.css': text });

test.each<[string, TokenEdit[], string]>([
  [
    'the default mode’s value changes at the root',
    [set('color.page', grey, 'light')],
    SHEET.replace('#FFFFFF', '#80808A'),
  ],
  [
    'a mode’s value changes in every rule that repeats it',
    [set('color.ink', grey, 'dark')],
    SHEET.replaceAll('255 255 255', '128 128 138'),
  ],
  [
    'a length keeps its unit, and a zero gets one',
    [
      set('gap.m', px(20), 'Value', 'base'),
      set('gap.s', px(2), 'Value', 'base'),
    ],
    SHEET.replace('1rem;', '1.25rem;').replace(' 0;', ' 2px;'),
  ],
  [
    'a reference at another opacity is a mix',
    [set('color.ink', faded('color.page', 0.4), 'light')],
    SHEET.replace(
      'rgb(0 0 0)',
      'color-mix(in srgb, var(--color-page) 40%, transparent)',
    ),
  ],
  [
    'a new token stands beside its kin, in each mode',
    [
      add(
        'color.soft-line',
        { light: alias('color.ink'), dark: grey },
        { ...inTheme, type: 'color' },
      ),
    ],
    SHEET.replace(
      'rgb(0 0 0);',
      '$&\n  --color-soft-line: var(--color-ink);',
    ).replace(
      /( +)--color-ink: rgb\(255 255 255\);/g,
      '$&\n$1--color-soft-line: rgb(128 128 138);',
    ),
  ],
  [
    'a rename reaches every use, and no longer name',
    [rename('gap.m', 'gap.md')],
    SHEET.replace(/--gap-m\b/g, '--gap-md'),
  ],
  [
    'a removal takes the comment on its line along',
    [remove('color.page')],
    SHEET.replace(/ +--color-page.*\n/g, ''),
  ],
  [
    'a new mode is a rule like the others',
    [addMode('theme', 'dim'), set('color.page', grey, 'dim')],
    SHEET.replace(
      '\np {',
      // Where the system is dark, the query holds in this mode too.
      "\n[data-theme='dim'], :root[data-theme='dim'] {\n  --color-page: #80808A;\n  --color-ink: rgb(0 0 0);\n}\n\np {",
    ),
  ],
])('%s', (_, edits, want) => {
  expect(edited(sheet(SHEET), ...edits)).toEqual(sheet(want));
  const withCrlf = (text: string) => sheet(text.replaceAll('\n', '\r\n'));
  expect(edited(withCrlf(SHEET), ...edits)).toEqual(withCrlf(want));
});

const THREE =
  ':root { --a: #111; --b: #222; }\n.theme-sea { --a: #333; }\n.theme-sun { --b: #444; }\n';
const NEGATED =
  '[data-theme=light], :root:not([data-theme=dark]) { --a: #fff; }\n[data-theme=dark] { --a: #000; }\n[data-theme="dark"] img { opacity: 0.8; }';
const CHANNELS =
  ':root { --a: 0 0% 100%; --b: 0 0% 0%; --c: #fff; --d: #000; }';

test.each<[string, string, TokenEdit[], string]>([
  [
    'a mode that relied on the root keeps its value',
    THREE,
    [set('a', grey, 'default')],
    THREE.replace('#111', '#80808a').replace('#444;', '#444; --a: #111;'),
  ],
  [
    'a mode that relied on the root gets its own',
    THREE,
    [set('a', grey, 'sun')],
    THREE.replace('#444;', '#444; --a: #80808a;'),
  ],
  [
    'a new token that some modes lack is still at the root',
    THREE,
    [add('c', { default: grey, sea: alias('a') }, inTheme)],
    THREE.replace('#222;', '#222; --c: #80808a;')
      .replace('#333;', '#333; --c: var(--a);')
      .replace('#444;', '#444; --c: #80808a;'),
  ],
  [
    'a removed mode takes its rules along',
    `${THREE}.theme-fog { --a: #555; }\n`,
    [removeMode('theme', 'fog')],
    THREE,
  ],
  [
    'a renamed mode changes wherever a selector names it',
    NEGATED,
    [renameMode('theme', 'dark', 'night')],
    NEGATED.replaceAll('dark', 'night'),
  ],
  [
    'a renamed mode changes its selector',
    THREE,
    [renameMode('theme', 'sun', 'sand')],
    THREE.replace('sun', 'sand'),
  ],
  [
    'the root follows the default mode that it repeats',
    ':root { --a: #111; }\n.light { --a: #111; }\n.dark { --a: #222; }',
    [set('a', grey, 'light')],
    ':root { --a: #80808a; }\n.light { --a: #80808a; }\n.dark { --a: #222; }',
  ],
  [
    'one side of light-dark() changes',
    ':root { --a: light-dark(#111, #222); }',
    [
      set('a', grey, 'dark'),
      add('b', { light: grey, dark: alias('a') }, inTheme),
    ],
    ':root { --a: light-dark(#111, #80808a); --b: light-dark(#80808a, var(--a)); }',
  ],
  [
    'bare channels stay channels, and are wrapped for others',
    CHANNELS,
    [
      set('a', color('#f00'), 'Value', 'base'),
      set('c', alias('b'), 'Value', 'base'),
    ],
    CHANNELS.replace('0 0% 100%', '0 100% 50%').replace(
      '#fff',
      'hsl(var(--b))',
    ),
  ],
  [
    'a text cannot end its rule',
    ':root { --a: #111; --label: "x"; }',
    [set('label', { kind: 'string', value: 'a;} b' }, 'Value', 'base')],
    ':root { --a: #111; --label: "a;} b"; }',
  ],
])('%s', (_, given, edits, want) => {
  expect(edited(sheet(given), ...edits)).toEqual(sheet(want));
});

test('where a sheet is a mode, a new mode is a new sheet', () => {
  const files = {
    't/light.css': ':root {\n\t--a: #111;\n\t--b: #222;\n}\n',
    't/dark.css': ':root {\n\t--a: #333;\n\t--b: #444;\n}\n',
  };
  expect(
    edited(
      files,
      addMode('theme', 'dim'),
      set('a', grey, 'dim'),
      set('b', grey, 'dim'),
    ),
  ).toEqual({
    't/dim.css': ':root {\n\t--a: #80808a;\n\t--b: #80808a;\n}\n',
  });
});

test.each<[string, TokenEdit, RegExp]>([
  [
    `${CHANNELS} p { color: var(--c) }`,
    remove('c'),
    /"color" on line 1 still uses --c/,
  ],
  [
    CHANNELS,
    set('a', alias('c'), 'Value', 'base'),
    /holds the channels for hsl\(\)/,
  ],
  [
    CHANNELS,
    add('e', { Value: grey }, { collection: 'More' }),
    /no place for the name of a collection/,
  ],
  [SHEET, removeMode('theme', 'dark'), /only one left/],
  [
    `${CHANNELS} @media (width > 9px) { :root { --d: #111 } }`,
    remove('d'),
    /still declares --d/,
  ],
  [CHANNELS, addMode('base', 'dark'), /can have no second one/],
])('refuses what would break the page: %#', (given, edit, reason) => {
  expect(run(sheet(given), [edit])).toEqual({
    texts: {},
    refused: [expect.stringMatching(reason)],
  });
});
