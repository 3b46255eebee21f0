import { expect, test } from 'vitest';
import { readCase } from '../../../cases';
import { assumedIn, codesOf, modesOf, px, readFiles, valueOf } from './reading';

const props = (n: number) => `--a: ${n}px; --b: ${n}px;`;
const root = (n: number) => `:root { ${props(n)} }`;

function row(reading) {
  const [name, modes] = modesOf(reading).at(-1);
  return modes.map((mode) => [
    mode,
    valueOf(reading, 'a', { [name]: mode })?.value,
  ]);
}

test('a light and a dark sheet are modes', async () => {
  const reading = await readCase('reading/css-dark-file');
  expect([modesOf(reading), codesOf(reading)]).toEqual([
    [['theme', ['light', 'dark']]],
    [],
  ]);
  expect(valueOf(reading, 'page')).toMatchObject({ components: [1, 1, 1] });
});

test.each<[string, Record<string, string>, string[], string?]>([
  [
    'sheets of any name',
    { 'moss.css': root(0), 'sand.css': root(1) },
    ['moss', 'sand'],
    'modeFiles',
  ],
  [
    'a dark sheet beside the plain one',
    { 'vars.css': root(0), 'vars.dark.css': root(1) },
    ['light', 'dark'],
    'modeFiles',
  ],
  [
    'a class that sets the root’s properties',
    { 'a.css': `${root(0)} .ocean { ${props(1)} }` },
    ['default', 'ocean'],
    'modeGroups',
  ],
  [
    'a class with a prefix',
    { 'a.css': `${root(0)} .acme-theme-dark { --a: 1px }` },
    ['light', 'dark'],
    'modeGroups',
  ],
  [
    'a custom media query',
    {
      'a.css': `${root(0)} @media (--night) { ${root(1)} }`,
      'b.css': '@custom-media --night (prefers-color-scheme: dark);',
    },
    ['light', 'dark'],
  ],
  [
    'a list inside :where()',
    { 'a.css': `${root(0)} :where(.dark, [data-theme="dark"]) { --a: 1px }` },
    ['light', 'dark'],
  ],
])('%s gives modes', (_, files, modes, setting) => {
  const reading = readFiles(files);
  expect(row(reading)).toEqual(modes.map((mode, n) => [mode, n]));
  expect([codesOf(reading), assumedIn(reading)]).toEqual([
    [],
    setting ? [setting] : [],
  ]);
});

test('classes that set the same properties are modes, with no root', () => {
  const reading = readFiles({
    'a.css': `.moss { ${props(1)} } .sand { ${props(2)} }`,
  });
  expect(row(reading)).toEqual([
    ['moss', 1],
    ['sand', 2],
  ]);
});

test('a component’s variants are no modes', () => {
  const reading = readFiles({
    'a.css': `${root(0)} .btn-ok { --fill: red; --ink: red } .btn-no { --fill: tan; --ink: tan }`,
  });
  expect(modesOf(reading)).toEqual([['base', ['Value']]]);
  expect(new Set(codesOf(reading))).toEqual(new Set(['SCOPED_PROPERTY']));
});

test('the config names any selector as a mode, or none', () => {
  const css = `${root(0)} .ocean { ${props(1)} } .card > p { --a: 2px }`;
  const withGroups = (modeGroups) =>
    readFiles({ 'a.css': css, 'lockstep.config.json': { modeGroups } });
  const named = withGroups({ size: { big: ['.card > p'] } });
  expect(valueOf(named, 'a', { size: 'big' })).toEqual(px(2));
  expect(modesOf(withGroups({}))).toEqual([['base', ['Value']]]);
});

test('classes that are combined with light and dark are a collection of their own', () => {
  const reading = readFiles({
    'theme.css': `
      :root, .dark { --accent-a: 1px; --accent-b: 2px; --page: 8px; }
      :root, .dark, .red-theme, .green-theme { --fill: var(--accent-a); }
      .red-theme { --accent-a: 3px; --accent-b: 4px; }
      .green-theme { --accent-a: 1px; --accent-b: 2px; }
      .light { --page: 9px; }
      .light, .light .red-theme, .light .green-theme { --fill: var(--accent-b); }`,
  });
  expect(Object.fromEntries(modesOf(reading))).toMatchObject({
    theme: ['dark', 'light'],
    accent: ['green', 'red'],
  });
  const lightRed = { theme: 'light', accent: 'red' };
  expect(
    ['page', 'accent.b', 'fill'].map((path) =>
      valueOf(reading, path, lightRed),
    ),
  ).toEqual([px(9), px(4), { kind: 'alias', path: 'accent.b' }]);
});

test('a lone light rule that repeats the root does not make the root dark', () => {
  const reading = readFiles({
    'a.css': `${root(1)} [data-roles="light"] { ${props(1)} }`,
  });
  expect(row(reading)).toEqual([['light', 1]]);
});
