import { describe, expect, it } from 'vitest';
import { faultsOf } from '../reading';
import { inApp } from './in-app';
import { valuesOf } from './values-of';

const COLORS = {
  'tokens/color/index.ts': `export default { ink: '#112233' };`,
};
const SPACE = {
  'tokens/space/index.ts': `
    const round = new Intl.NumberFormat('en', { maximumSignificantDigits: 3 }).format;
    export default (unit: number) => ({ s: round(unit * 0.75) + 'px', m: round(unit * 3) + 'px' });`,
};

describe('tokens that a function makes', () => {
  it('are read where it needs no arguments, under the name of its module', () => {
    const reading = inApp({
      'tokens/color/base.ts': `export const baseColors = { ink: '#112233' };`,
      'tokens/color/index.ts': `import { baseColors } from './base'; export default () => ({ base: baseColors });`,
      'tokens/z-index/index.ts': 'export default () => ({ modal: 1100 });',
    });
    expect(valuesOf(reading)).toEqual({
      'color.base.ink': '#112233',
      'zIndex.modal': '1100',
    });
    expect(faultsOf(reading)).toEqual([]);
  });

  it.each([
    [
      'a comparison',
      `export const getTheme = (mode) => ({ colors: { page: mode === 'dark' ? '#111111' : '#ffffff' } });`,
    ],
    [
      'a flag',
      `export const getColors = (isDark) => ({ page: isDark ? '#111111' : '#ffffff' });`,
    ],
    [
      'a switch',
      `export function makeColors(scheme) { let page; switch (scheme) { case 'dark': page = '#111111'; break; default: page = '#ffffff'; } return { page }; }`,
    ],
    [
      'a call for one of them',
      `export const getTheme = (mode: PaletteMode) => ({ colors: { page: { light: '#ffffff', dark: '#111111' }[mode] } }); export const theme = createTheme(getTheme('light'));`,
    ],
    [
      'a call for each',
      `export const makeTheme = (page) => ({ colors: { page } }); export const lightTheme = makeTheme('#ffffff'), darkTheme = makeTheme('#111111');`,
    ],
  ])('have the modes light and dark by %s', (_, text) => {
    const reading = inApp({ 'theme.ts': text });
    expect(valuesOf(reading)).toEqual({ 'colors.page': '#ffffff | #111111' });
    expect(faultsOf(reading)).toEqual([]);
  });

  it('take no mode from pointers at the properties that another file fills', () => {
    const reading = inApp({
      'tokens/semantic.ts': `export const semanticLight = { page: '#ffffff', ink: '#111111' }, semanticDark = { page: '#111111', ink: '#ffffff' };
        export const semantic = { page: 'var(--page)', ink: 'var(--ink)' };`,
      'theme.ts': `import { semantic } from './tokens/semantic';
        export const getTheme = (mode) => ({ semantic, colors: { red: '#ff0000', sea: '#0055aa', edge: mode === 'dark' ? '#333333' : '#dddddd' } });`,
    });
    expect(reading.tokens.collections).toMatchObject([
      { modes: ['light', 'dark'] },
    ]);
    expect(valuesOf(reading)).toMatchObject({
      'semantic.page': '#ffffff | #111111',
      'semantic.ink': '#111111 | #ffffff',
      'colors.edge': '#dddddd | #333333',
    });
  });

  it('have every mode that it names', () => {
    const reading = inApp({
      'theme.ts': `export const getColors = (mode: 'light' | 'dark' | 'dim') =>
        ({ page: { light: '#ffffff', dark: '#111111', dim: '#333333' }[mode] });`,
    });
    expect(valuesOf(reading)).toEqual({
      'colors.page': '#ffffff | #111111 | #333333',
    });
  });

  it("are not a component's styles", () => {
    const reading = inApp({
      ...COLORS,
      'tokens/button.ts': `export default () => ({ MuiButton: { styleOverrides: { color: '#ffffff' } } });`,
    });
    expect(valuesOf(reading)).toEqual({ 'color.ink': '#112233' });
  });

  it('are named where no code gives its arguments', () => {
    expect(faultsOf(inApp({ ...COLORS, ...SPACE }))).toMatchObject([
      {
        code: 'UNREAD_CODE',
        file: 'app/tokens/space/index.ts',
        message: expect.stringContaining('needs unit'),
      },
    ]);
  });

  it('are named beside the tokens of the same file', () => {
    const reading = inApp({
      'theme.ts': `export const colors = { ink: '#112233' };
        export const makeTheme = (brand) => ({ link: brand, text: colors.ink });`,
    });
    expect(faultsOf(reading)).toMatchObject([{ code: 'UNREAD_CODE', line: 2 }]);
  });

  it('are read once a theme file calls it, as that warning advises', () => {
    const reading = inApp({
      ...COLORS,
      ...SPACE,
      'tokens/theme.ts': `import space from './space';
        export const desktopTheme = { space: space(4) };
        export const tabletTheme = { space: space(5.5) };`,
    });
    expect(valuesOf(reading)).toEqual({
      'color.ink': '#112233',
      'space.s': '3px | 4.13px',
      'space.m': '12px | 16.5px',
    });
    expect(faultsOf(reading)).toEqual([]);
  });

  it('are left alone where a call would change other tokens', () => {
    const reading = inApp({
      'theme.ts': `export const colors = { ink: '#112233' };
        export function getTheme() { colors.ink = '#ffffff'; return { colors }; }`,
    });
    expect(valuesOf(reading)).toEqual({ 'colors.ink': '#112233' });
  });
});
