import { describe, expect, it } from 'vitest';
import { textFile } from '../../../../../src/core/formats/input/input-file';
import { pushCase, readCase } from '../../../../cases';
import { codesOf, faultsOf, modesOf, readFiles } from '../reading';
import { inApp } from './in-app';
import { valuesOf } from './values-of';

const theme = (text: string) =>
  readFiles({ 'app/src/theme.ts': text, 'app/README': '' });

describe('the cases', () => {
  it('reads a theme, a Tailwind config and Sass together', async () => {
    const reading = await readCase('reading/code-modules');
    expect(valuesOf(reading)).toEqual({
      'colors.ink': '#112233',
      'colors.sea': '#0055aa',
      'space.m': '8px',
      sun: '#ffaa00',
      gap: '8px',
    });
    expect(reading.findings).toEqual([]);
  });

  it("prefers a theme to the docs' CSS, and names that", async () => {
    const reading = await readCase('reading/code-beside-css');
    expect(Object.keys(valuesOf(reading))).toEqual([
      'colors.ink',
      'colors.sea',
      'space.m',
    ]);
    expect(reading.findings).toMatchObject([
      { file: 'code-beside-css/docs/site.css' },
    ]);
  });
});

describe('a theme in code', () => {
  it.each([
    [
      'a default export',
      `export default { colors: { ink: '#112233' } } satisfies Theme;`,
    ],
    [
      'CommonJS',
      `module.exports = Object.freeze({ colors: { ink: '#112233' } });`,
    ],
    [
      'named CommonJS exports',
      `const theme = { colors: { ink: '#112233' } };\nmodule.exports = { theme };`,
    ],
    ['a group by its name', `export const colors = <const>{ ink: '#112233' };`],
    ['an enum', `export enum colors { ink = '#112233' }`],
    [
      'a wrapper',
      `import { createTheme } from 'x'; export default createTheme({ colors: { ink: '#000' } }, { colors: { ink: '#112233' } });`,
    ],
    [
      'a spread',
      `const base = { ink: '#000' }; export const colors = { ...base, ink: '#112233' };`,
    ],
    [
      'a template and a computed key',
      "const [k, h] = ['ink', 11]; export const colors = { [k]: `#${h}${h * 2}33` };",
    ],
    [
      'a function',
      `function hex(n = 0) { if (n > 0) return '#' + n; return '#000'; } export const colors = { ink: hex(112233) };`,
    ],
    [
      'a later assignment',
      `export const colors = { ink: '#000', old: '#fff' }; colors.ink = '#112233'; delete colors.old;`,
    ],
    [
      'Object.assign',
      `export const colors = { ink: '#000' }; Object.assign(colors, { ink: '#112233' });`,
    ],
    [
      'a list of entries',
      `export const colors = Object.fromEntries([['ink', 112233]].map(([k, v]) => [k, '#' + v]));`,
    ],
    [
      'a group and the theme that has it',
      `export const palette = { ink: '#112233' }; export const theme = { colors: palette };`,
    ],
  ])('is read from %s', (_, text) => {
    const reading = theme(text);
    expect(valuesOf(reading)).toEqual({ 'colors.ink': '#112233' });
    expect(reading.findings).toEqual([]);
  });

  it('is read when pasted, also in a fence', () => {
    const text =
      "```ts\nconst theme = { color: { ink: { $value: '#123', $type: 'color' } } };\n```";
    expect(valuesOf(readFiles({ Pasted: text }))).toEqual({
      'color.ink': '#112233',
    });
  });

  it('makes an alias of a constant that is a token too, across files', () => {
    const reading = inApp({
      'src/theme/colors.ts': `export default { blue: { 500: '#0055aa' } };`,
      'src/lib/rem.ts': 'export const rem = (px: number) => `${px / 16}rem`;',
      'src/theme/index.ts': `
        import colors from './colors.js';
        import { rem } from '@/lib/rem';
        const hidden = '#ffffff';
        export const theme = {
          colors: { primary: colors.blue, blue: colors.blue, link: colors.blue[500], page: hidden, card: hidden },
          space: { m: rem(24) },
        };`,
    });
    expect(valuesOf(reading)).toEqual({
      'colors.blue.500': '#0055aa',
      'colors.primary.500': '{colors.blue.500}',
      'colors.link': '{colors.blue.500}',
      'colors.page': '#ffffff',
      'colors.card': '#ffffff',
      'space.m': '1.5rem',
    });
    expect(reading.tokens.tokens.get('space.m')?.source).toMatchObject({
      file: 'app/src/theme/index.ts',
      line: 7,
    });
  });

  it("follows Material UI's alpha()", () => {
    const reading = theme(
      `import { alpha } from '@mui/material/styles'; export const colors = { veil: alpha('#ff0000', 0.2) };`,
    );
    expect(valuesOf(reading)).toEqual({ 'colors.veil': '#ff000033' });
  });
});

describe('modes', () => {
  const LIGHT = `{ colors: { page: '#ffffff', text: '#000000' } }`;
  const both = {
    'colors.page': '#ffffff | #111111',
    'colors.text': '#000000 | #ffffff',
  };
  const dark = (light: string) =>
    `{ colors: { page: '#111111', text: ${light}.colors.page } }`;

  it.each([
    [
      'two exports',
      {
        'theme.ts': `export const lightTheme = ${LIGHT}; export const darkTheme = ${dark('lightTheme')};`,
      },
    ],
    [
      'a plain and a dark export',
      {
        'theme.ts': `export const theme = ${LIGHT}; export const darkTheme = ${dark('theme')};`,
      },
    ],
    [
      'a table of themes',
      {
        'theme.ts': `const light = ${LIGHT}; export const themes = { light, dark: ${dark('light')} }; export default light;`,
      },
    ],
    [
      'colours of which a theme takes the light',
      {
        'colors.ts': `export const lightColors = (${LIGHT}).colors, darkColors = { page: '#111111', text: lightColors.page };`,
        'theme.ts': `import { lightColors } from './colors'; export const theme = { colors: lightColors };`,
      },
    ],
    [
      'two files',
      {
        'themes/light.ts': `export default ${LIGHT};`,
        'themes/dark.ts': `import light from './light'; export default ${dark('light')};`,
      },
    ],
    [
      'two files and an index',
      {
        'themes/light.ts': `export const lightTheme = ${LIGHT};`,
        'themes/dark.ts': `import { lightTheme } from './light'; export const darkTheme = ${dark('lightTheme')};`,
        'themes/index.ts': `export * from './light'; export { darkTheme } from './dark';`,
      },
    ],
  ])(
    "come from %s, and no alias leads to the other mode's value",
    (_, files) => {
      const reading = inApp(files);
      expect(valuesOf(reading)).toEqual(both);
      expect(modesOf(reading).map(([, modes]) => modes)).toEqual([
        ['light', 'dark'],
      ]);
    },
  );

  it('come from themes of any name', () => {
    const reading = theme(
      `export const seaTheme = ${LIGHT}, woodTheme = ${dark('seaTheme')};`,
    );
    expect(modesOf(reading).map(([, modes]) => modes)).toEqual([
      ['sea', 'wood'],
    ]);
    expect(valuesOf(reading)).toEqual(both);
  });

  it('do not come from a colour called lightBlue', () => {
    const reading = theme(
      `export const lightBlue = { 500: '#0055aa' }, darkBlue = { 500: '#002255' };`,
    );
    expect(Object.keys(valuesOf(reading))).toEqual([
      'lightBlue.500',
      'darkBlue.500',
    ]);
  });
});

describe('what only running would tell', () => {
  const COLORS = `export const colors = { ink: '#112233' }; export const space = { m: '8px' };`;

  it.each([
    ['a loop', `for (const key in other) colors[key] = '#000';`],
    [
      'a loop over its values',
      `for (const group of [colors, ...more]) group.ink = '#000';`,
    ],
    ['an unknown condition', `if (process.env.DARK) colors.ink = '#000';`],
    [
      'a function under one',
      `function dim(c) { c.ink = '#000'; } if (window.dark) dim(colors);`,
    ],
    [
      "a library's merge",
      `import merge from 'lodash/merge'; const all = merge(colors, other);`,
    ],
    ['a call for its effect', `import brand from 'brand'; brand(colors);`],
    ['a callback', `names.forEach((name) => { colors[name] = '#000'; });`],
    [
      'an object that may be it',
      `const some = window.dark ? colors : {}; some.ink = '#000';`,
    ],
    ['an unknown key', `colors[window.name] = '#000';`],
  ])('is no value after %s', (_, change) => {
    const reading = theme(`${COLORS}\n${change}`);
    expect(valuesOf(reading)).toEqual({
      'colors.ink': 'unreadable',
      'space.m': '8px',
    });
    expect(new Set(codesOf(reading))).toEqual(new Set(['NEEDS_RUNNING']));
    expect(faultsOf(reading)[0]).toMatchObject({ line: 2 });
    expect(reading.tokens.incomplete).toBe(true);
  });

  it('leaves alone what code only reads', () => {
    const reading =
      theme(`${COLORS} console.log(colors); const css = toCss(colors);
      const list = names.reduce((all, name) => { all[name] = colors[name]; return all; }, {});`);
    expect(valuesOf(reading)).toEqual({
      'colors.ink': '#112233',
      'space.m': '8px',
    });
  });

  it('doubts what an unknown spread may replace, and keeps what follows it', () => {
    const reading = theme(`import more from 'brand';
      export const colors = { ink: '#112233', ...more, sea: '#0055aa', dim: darken(0.1, '#fff'), typo: \`#\${{}.x}\` };`);
    expect(valuesOf(reading)).toEqual({
      'colors.ink': 'unreadable',
      'colors.sea': '#0055aa',
      'colors.dim': 'unreadable',
      'colors.typo': 'unreadable',
    });
    expect(faultsOf(reading).map(({ path }) => path)).toEqual([
      undefined,
      'colors.ink',
      'colors.dim',
      'colors.typo',
    ]);
  });

  it('is never taken for a removal', async () => {
    const figma = await pushCase('reading/code-beside-css');
    const text = `export const theme = { colors: { ink: mix(), sea: '#0055aa' }, space: scale() };`;
    const files = [textFile('code-beside-css/src/theme.ts', text)];
    const { rows } = await figma.preview(files);
    expect(rows.map(({ path }) => path)).toContain('colors.ink');
    expect(rows.filter(({ status }) => status === 'removed')).toEqual([]);
  });

  it('names a file that looks like tokens and gives none', () => {
    const reading = theme(
      `export const make = () => ({ a: '#111', b: '#222', c: '#333', d: '#444' });`,
    );
    expect(faultsOf(reading)[0]).toMatchObject({
      code: 'UNREAD_CODE',
      file: 'app/src/theme.ts',
    });
  });

  it('places a slip', () => {
    const reading = theme(
      `export const colors = {\n  ink: '#112233'\n  sea: '#0055aa' };`,
    );
    expect(faultsOf(reading)).toMatchObject([
      { code: 'SYNTAX_ERROR', line: 3, column: 3 },
    ]);
  });
});

describe('Tailwind', () => {
  const config = (text: string, version = '^3.4.0') =>
    inApp({
      'tailwind.config.js': text,
      'package.json': `{ "devDependencies": { "tailwindcss": "${version}" } }`,
    });

  it('merges presets, theme and extend, and follows theme()', () => {
    const reading = config(`module.exports = {
      content: [], plugins: [require('forms')],
      presets: [{ theme: { colors: { old: '#000' }, extend: { spacing: { 1: '4px' } } } }],
      theme: {
        container: { center: true },
        colors: { ink: '#112233' },
        extend: { colors: { sea: '#0055aa' }, fill: ({ theme }) => ({ icon: theme('colors.sea'), other: theme('colors.red.500') }) },
      },
    };`);
    expect(valuesOf(reading)).toEqual({
      'colors.ink': '#112233',
      'colors.sea': '#0055aa',
      'spacing.1': '4px',
      'fill.icon': '{colors.sea}',
      'fill.other': 'unreadable',
    });
  });

  it("has Tailwind's palette of the version that is asked for", () => {
    const text = `import colors from 'tailwindcss/colors';
      export default { theme: { colors: { page: colors.white, brand: colors.red[500] } } };`;
    expect(valuesOf(config(text))['colors.brand']).toBe('#ef4444');
    expect(valuesOf(config(text, '^2.2.0'))).toEqual({
      'colors.page': '#ffffff',
      'colors.brand': 'unreadable',
    });
    expect(valuesOf(config(text, '^4.1.0'))['colors.brand']).toMatch(/^oklch/);
  });

  it("takes from Tailwind's default theme what the config asks for", () => {
    const reading = config(`const usual = require('tailwindcss/defaultTheme');
      module.exports = { theme: {
        screens: { xs: '400px', sm: usual.screens.sm },
        extend: {
          colors: ({ colors }) => ({ ink: colors.coolGray[900] }),
          fill: ({ theme }) => ({ icon: theme('colors.blue.500') }),
          width: ({ theme }) => ({ icon: theme('spacing.4') }),
          fontFamily: { serif: ['Lora', ...usual.fontFamily.serif] },
        },
      } };`);
    expect(valuesOf(reading)).toMatchObject({
      'screens.sm': '640px',
      'colors.ink': '#111827',
      'fill.icon': '#3b82f6',
      'width.icon': '1rem',
      'fontFamily.serif': expect.stringMatching(/^Lora, ui-serif, .*, serif$/),
    });
    expect(faultsOf(reading)).toEqual([]);
  });

  it('refers to the tokens that it imports', () => {
    const reading = inApp({
      'tailwind.config.js': `module.exports = { theme: { colors: require('./tokens').tokens.color } };`,
      'tokens/index.ts': `export const tokens = { color: { ink: '#112233' } };`,
    });
    expect(valuesOf(reading)).toEqual({
      'color.ink': '#112233',
      'colors.ink': '{color.ink}',
    });
  });

  it('keeps the known start of a font stack, with a warning', () => {
    const reading = config(
      `const { fontFamily } = require('tailwindcss/defaultTheme');
      module.exports = { theme: { fontFamily: { sans: ['Inter', ...fontFamily.sans] } } };`,
      '3.2.0',
    );
    expect(valuesOf(reading)).toEqual({ 'fontFamily.sans': 'Inter' });
    expect(faultsOf(reading)).toMatchObject([
      { code: 'NEEDS_RUNNING', severity: 'warning' },
    ]);
  });

  it('adds nothing where it only points at a style sheet', () => {
    const reading = inApp({
      'tailwind.config.js': `export default { theme: { extend: { colors: { ink: 'var(--ink)' } } } };`,
      'app.css': ':root { --ink: #112233 }',
    });
    expect(valuesOf(reading)).toEqual({ ink: '#112233' });
    expect(reading.findings).toEqual([]);
  });
});

describe('Style Dictionary modules', () => {
  it('are read with the JSON that their config names', () => {
    const reading = inApp({
      'config.json': '{ "source": ["src/*.{js,json}"], "platforms": {} }',
      'src/base.json': '{ "color": { "ink": { "value": "#112233" } } }',
      'src/more.js': `const sea = { value: '#0055aa' };
        module.exports = { color: { sea, link: { value: sea.value }, text: { value: '{color.ink.value}' } } };`,
    });
    expect(valuesOf(reading)).toEqual({
      'color.ink': '#112233',
      'color.sea': '#0055aa',
      'color.link': '{color.sea}',
      'color.text': '{color.ink}',
    });
    expect(faultsOf(reading)).toEqual([]);
  });
});

describe('recognition', () => {
  const COLORS = `export const colors = { ink: '#112233' };`;

  it.each([
    ['src/components/button/theme.ts', COLORS],
    ['src/theme.test.ts', COLORS],
    ['src/theme/Button.stories.tsx', COLORS],
    ['src/chart.ts', COLORS],
    ['src/useTheme.ts', COLORS],
    [
      'src/auth/tokens.ts',
      `export const tokens = { access: 'a', lifetime: 60 };`,
    ],
    ['src/components/card/_variables.scss', '$gap: 8px;'],
    ['src/Card.module.scss', '$gap: 8px;'],
  ])('takes no token from %s', (path, text) => {
    expect(codesOf(inApp({ [path]: text }))).toEqual(['NO_TOKENS']);
  });

  it('reads any file that the config names', () => {
    const reading = inApp({
      'src/chart.ts': COLORS,
      'lockstep.config.json': '{ "sources": ["src/*.ts"] }',
    });
    expect(valuesOf(reading)).toEqual({ 'colors.ink': '#112233' });
  });
});

describe('limits', () => {
  const doubling = (line: (n: number) => string) =>
    Array.from({ length: 40 }, (_, n) => line(n)).join('\n');

  it.each([
    [
      'calls that double',
      `const f = (n) => (n ? f(n - 1) + f(n - 1) : 1); export const space = { m: f(30) + 'px', s: '4px' };`,
    ],
    [
      'objects that double',
      `const a0 = { c: '#fff' };${doubling((n) => `const a${n + 1} = { x: a${n}, y: a${n} };`)} export const colors = a40;`,
    ],
    [
      'lists that double',
      `const a0 = ['#fff'];${doubling((n) => `const a${n + 1} = [...a${n}, ...a${n}];`)}`,
    ],
    [
      'an object in itself',
      `export const colors = { ink: '#fff' }; colors.all = colors;`,
    ],
    [
      'deep brackets',
      `export const colors = ${'['.repeat(50_000)}'#fff'${']'.repeat(50_000)};`,
    ],
  ])('refuse %s', (_, text) => {
    expect(faultsOf(theme(text))).toMatchObject([
      { code: 'UNREADABLE_INPUT', file: 'app/src/theme.ts' },
    ]);
  });
});

describe('a library of components', () => {
  it('has its themes read from among them', () => {
    const theme = (type: string, page: string) =>
      `export const themes = { type: '${type}', palette: { page: '${page}', link: '#0055aa' } };`;
    const reading = inApp({
      'components/themes/presets/light.ts': theme('light', '#ffffff'),
      'components/themes/presets/dark.ts': theme('dark', '#111111'),
    });
    expect(valuesOf(reading)['palette.page']).toBe('#ffffff | #111111');
  });

  it('gives no tokens for the hues and shades that it picks by name', () => {
    const reading = inApp({
      'theme.ts': `export const colors = { ink: '#112233' };
        export const colorRange = ['blue', 'sky'];
        export const colorPalette = { border: 500, text: 700 };`,
    });
    expect(valuesOf(reading)).toEqual({ 'colors.ink': '#112233' });
    expect(faultsOf(reading)).toMatchObject([{ code: 'UNKNOWN_KEY' }]);
  });
});
