import { formatHex } from 'culori';
import { expect, it } from 'vitest';
import { readTokens } from '../../src/core/formats/read/read-tokens';
import { openSession } from '../figma-session';
import { loadSample } from './corpus';

async function pushed(name: string) {
  const files = loadSample(name);
  const { tokens } = readTokens(files);
  const figma = await openSession();
  const { findings } = await figma.push(files);
  expect((await figma.push(files, { prune: true })).writes).toBe(0);
  const errors = findings.filter(({ severity }) => severity === 'error');
  const modes = tokens.collections
    .map((one) => one.modes)
    .filter(({ length }) => length > 1);
  /** What a variable shows where every collection that has the mode is in it. */
  const shown = (variable: string, mode: string) => {
    const homes = figma
      .collections()
      .filter((one) => one.modes.some((each) => each.name === mode));
    const value = figma.resolve(
      variable,
      Object.fromEntries(homes.map((one) => [one.name, mode])),
    );
    return typeof value === 'object'
      ? formatHex({ ...value, mode: 'rgb' })
      : value;
  };
  return { tokens: tokens.tokens, modes, errors, shown, figma };
}

it('Spectrum has its sets as modes', async () => {
  const { tokens, modes, errors, shown, figma } =
    await pushed('teams/spectrum');
  expect(errors).toEqual([]);
  expect(tokens.size).toBe(2477);
  // All but 15 text styles, 4 shadows and 3 lengths in em or %.
  expect(figma.variables()).toHaveLength(2477 - 22);
  expect(modes.toSorted()).toEqual([
    ['desktop', 'mobile'],
    ['light', 'dark', 'wireframe'],
  ]);
  expect([shown('gray-100', 'light'), shown('gray-100', 'dark')]).toEqual([
    '#e9e9e9',
    '#2c2c2c',
  ]);
  expect(shown('font-size-100', 'mobile')).toBe(17);
});

it('Red Hat has its pairs as modes', async () => {
  const { tokens, modes, errors, shown } = await pushed('teams/redhat');
  expect(errors).toEqual([]);
  expect(tokens.size).toBe(381);
  expect(modes).toEqual([['light', 'dark']]);
  expect([
    shown('color/accent/base', 'light'),
    shown('color/accent/base', 'dark'),
  ]).toEqual(['#0066cc', '#92c5f9']);
  expect([shown('space/lg', 'light'), shown('opacity/50', 'light')]).toEqual([
    16, 50,
  ]);
});
