import { describe, expect, it } from 'vitest';
import { codesOf, faultsOf, modesOf } from '../reading';
import { inApp } from './in-app';
import { valuesOf } from './values-of';

describe('a module that gathers others', () => {
  const INK = `{ ink: { value: '#112233' } }`;
  const INDEX = `import color from './color'; export default { color };`;

  it.each([
    [
      'a named export',
      `export const color = ${INK};`,
      INDEX.replace('color', '{ color }'),
    ],
    ['a default export, which it names', `export default ${INK};`, INDEX],
    [
      'a spread',
      `export default { color: ${INK} };`,
      INDEX.replace('{ color }', '{ ...color }'),
    ],
  ])('is no second source of %s', (_, color, index) => {
    const reading = inApp({
      'tokens/color.ts': color,
      'tokens/index.ts': index,
    });
    expect(valuesOf(reading)).toEqual({ 'color.ink': '#112233' });
    expect(reading.understanding.sources).toHaveLength(1);
    expect(reading.findings).toEqual([]);
  });

  it('is no plain theme, though its keys are those of one', () => {
    const scale = `{ s: { value: '4px', type: 'dimension' } }`;
    const reading = inApp({
      'tokens/radius.ts': `export const radius = ${scale};`,
      'tokens/spacing.ts': `export const spacing = ${scale};`,
      'tokens/index.ts': `import { radius } from './radius'; import { spacing } from './spacing';
        export default { radius, spacing };`,
    });
    expect(valuesOf(reading)).toEqual({
      'radius.s': '4px',
      'spacing.s': '4px',
    });
  });

  it('has the only names for what is merged into it', () => {
    const reading = inApp({
      'theme/index.ts': `import { extendTheme, createBreakpoints } from 'x'; import { globalStyles } from './global';
        export default extendTheme({ breakpoints: createBreakpoints({ s: '320px' }) }, globalStyles);`,
      'theme/global.ts': `export const globalStyles = { colors: { ink: '#112233' } };`,
    });
    expect(valuesOf(reading)).toEqual({
      'breakpoints.s': '320px',
      'colors.ink': '#112233',
    });
  });

  it('gives the tokens of files that are not named for them', () => {
    const reading = inApp({
      'src/color-set.ts': `export default ${INK};`,
      'src/tokens.ts': INDEX.replace('./color', './color-set'),
    });
    expect(valuesOf(reading)).toEqual({ 'color.ink': '#112233' });
  });

  it('takes an object with a value for one token among plain values too', () => {
    const reading = inApp({
      'theme.ts': `export default { color: { ink: { value: '#112233', type: 'color' } }, space: { s: '4px', m: '8px' } };`,
    });
    expect(valuesOf(reading)).toEqual({
      'color.ink': '#112233',
      'space.s': '4px',
      'space.m': '8px',
    });
  });

  it("gives Tailwind's names once, also as a package's preset", () => {
    const reading = inApp({
      'index.js': `const { ...colors } = require('./config/colors');
        const { fontSize } = require('./config/typography');
        module.exports = { theme: { colors, fontSize }, plugins: [] };`,
      'config/colors.js': `module.exports = { ink: '#112233' };`,
      'config/typography.js': `module.exports = { fontSize: { s: '12px' } };`,
    });
    expect(valuesOf(reading)).toEqual({
      'colors.ink': '#112233',
      'fontSize.s': '12px',
    });
    expect(reading.findings).toEqual([]);
  });
});

describe('code that is not named for tokens', () => {
  const ramp = (name: string, red: string) =>
    `export const ${name} = {\n${Array.from({ length: 10 }, (_, n) => `  gray${n}: '#${red}000${n}',`).join('\n')}\n};`;
  const FILES = {
    'src/light.ts': ramp('gray', 'ff'),
    'src/dark.ts': ramp('grayDark', '11'),
    'src/index.ts': `export * from './light'; export * from './dark';`,
  };

  it("is read where nothing else is, without the file's mode in its names", () => {
    const reading = inApp(FILES);
    expect(valuesOf(reading)['gray.gray1']).toBe('#ff0001 | #110001');
    expect(modesOf(reading)).toEqual([['src', ['light', 'dark']]]);
    expect(faultsOf(reading)).toEqual([]);
  });

  it('is read among token files, without the name of a default export', () => {
    const file = (group: string, value: string) =>
      `const dsPart = { ${group}: { $type: 'color', a: { $value: '${value}' } } }; export default dsPart;`;
    const reading = inApp({
      'src/ds-colors.ts': file('ink', '#112233'),
      'src/ds-palette.ts': file('sea', '#0055aa'),
      'src/ds-semantic.ts': file('page', '{ink.a}'),
    });
    expect(valuesOf(reading)).toEqual({
      'ink.a': '#112233',
      'sea.a': '#0055aa',
      'page.a': '{ink.a}',
    });
  });

  it('is left alone beside a file that is', () => {
    const reading = inApp({
      ...FILES,
      'tokens.json': '{ "ink": { "$type": "color", "$value": "#112233" } }',
    });
    expect(valuesOf(reading)).toEqual({ ink: '#112233' });
  });

  it('is left alone in a large input, until the advice is followed', () => {
    const large = {
      ...FILES,
      ...Object.fromEntries(
        Array.from({ length: 100 }, (_, n) => [`app/part${n}.ts`, '']),
      ),
    };
    const refused = inApp(large);
    expect(codesOf(refused)).toEqual(['NO_TOKENS']);
    const [advice] = /"formats": \{.*?\}/.exec(
      refused.findings[0]?.message ?? '',
    ) ?? [''];
    const config = `{ ${advice.replace('FILE', 'src/light.ts')} }`;
    const reading = inApp({ ...large, 'lockstep.config.json': config });
    expect(valuesOf(reading)['gray.gray1']).toBe('#ff0001');
  });
});

describe('global styles in code', () => {
  const styled = (css: string) =>
    inApp({
      'src/GlobalStyles.tsx': `import { createGlobalStyle } from 'styled-components';
        export default createGlobalStyle\`${css}\`;`,
    });

  it('are named beside a theme that is read', () => {
    const reading = inApp({
      'theme.ts':
        "export const colors = { ink: '#112233' }; css`:root { --page: #fff; }`;",
    });
    expect(codesOf(reading)).toEqual(['UNREAD_CODE']);
  });

  it('give their custom properties, with modes and places', () => {
    const reading = styled(
      `\n:root { --page: #fff; }\n[data-theme='dark'] { --page: #000; }`,
    );
    expect(valuesOf(reading)).toEqual({ page: '#ffffff | #000000' });
    expect(reading.tokens.tokens.get('page')?.source?.line).toBe(3);
  });

  it.each([
    ':root { --page: ${page}; }',
    ':root { // White.\n --page: #fff; }',
  ])('are named where they are no plain CSS: %s', (css) => {
    expect(codesOf(styled(css))).toEqual(['UNREAD_CODE', 'NO_TOKENS']);
  });
});
