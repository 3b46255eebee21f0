import { describe, expect, it } from 'vitest';
import { aliasTo, themeFile } from './theme-file';

const curve = (x1) => ({
  type: 'CUSTOM_CUBIC_BEZIER',
  easingFunctionCubicBezier: { x1, y1: 0, x2: 1, y2: 1 },
});

describe('values', () => {
  it.each([
    [{}, 'FLOAT', 1.2, 1.2000000476837158],
    [
      {},
      'COLOR',
      { r: 0.1, g: 0, b: 1 },
      { r: Math.fround(0.1), g: 0, b: 1, a: 1 },
    ],
    [{}, 'EASING', curve(0.1), curve(Math.fround(0.1))],
    [{ roundCurves: false }, 'EASING', curve(0.1), curve(0.1)],
    [{}, 'EASING', { type: 'LINEAR' }, { ...curve(0), type: 'LINEAR' }],
  ])('under %j stores the %s %j', (behaviour, type, given, stored) => {
    const { add, light } = themeFile(behaviour);
    const variable = add('a', type);
    variable.setValueForMode(light, given);
    expect(variable.valuesByMode[light]).toEqual(stored);
  });

  it.each([
    ['FLOAT', '1', 'Mismatched variable resolved type for mode'],
    ['FLOAT', NaN, 'failed validation'],
    ['FLOAT', Infinity, 'failed validation'],
    ['FLOAT', 1e39, 'failed validation'],
    ['FLOAT', undefined, 'none matched'],
    ['COLOR', { hex: '#fff' }, 'none matched'],
    ['COLOR', { r: 255, g: 0, b: 0 }, 'failed validation'],
    ['COLOR', { r: 1, g: 0, b: 0, hex: '#f00' }, 'failed validation'],
    [
      'COLOR',
      { color: { r: 1, g: 0, b: 0 }, opacity: 50 },
      'failed validation',
    ],
    ['COLOR', aliasTo({ id: 'VariableID:9:9' }), 'unverified'],
    ['EASING', { type: 'CUSTOM_SPRING' }, 'unverified'],
  ])('refuses for a %s the value %o', (type, value, error) => {
    const { add, light } = themeFile();
    expect(() => add('a', type).setValueForMode(light, value)).toThrow(error);
  });

  it('refuses a foreign mode, and aliases of another type or to the deleted', async () => {
    const { figma, add, light } = themeFile();
    const [a, time, gone] = [add('a'), add('time', 'TIMING'), add('gone')];
    gone.remove();
    expect(() => a.setValueForMode('9:9', 1)).toThrow(
      'mode with id 9:9 not defined',
    );
    expect(() => a.setValueForMode(light, aliasTo(time))).toThrow('Mismatched');
    expect(() => a.setValueForMode(light, aliasTo(gone))).toThrow('unverified');
    await expect(
      figma.variables.createVariableAliasByIdAsync('x'),
    ).rejects.toThrow('Invalid variable id');
  });

  it('keeps a composed colour as written, and checks its parts', () => {
    const { add, light } = themeFile();
    const [a, base] = [add('a', 'COLOR'), add('base', 'COLOR')];
    const composed = { color: aliasTo(base), opacity: 50 };
    a.setValueForMode(light, composed);
    expect(a.valuesByMode[light]).toEqual(composed);
    expect(() =>
      a.setValueForMode(light, { ...composed, opacity: 101 }),
    ).toThrow('failed validation');
    expect(() =>
      a.setValueForMode(light, { ...composed, opacity: aliasTo(base) }),
    ).toThrow('Mismatched');
  });

  it('hands out copies', () => {
    const { add, light } = themeFile();
    const variable = add('a', 'COLOR');
    variable.valuesByMode[light].r = 0;
    expect(variable.valuesByMode[light].r).toBe(1);
  });
});

describe('cycles', () => {
  it.each([
    [{}, 'light', 'ignored'],
    [{}, 'dark', 'ignored'],
    [{ cycles: 'thrown' }, 'light', 'thrown'],
    [{ cycles: 'thrown' }, 'dark', 'thrown'],
    [{ crossModeCycles: 'allowed' }, 'light', 'ignored'],
    [{ crossModeCycles: 'allowed' }, 'dark', 'written'],
  ])(
    'under %j, closing a light chain in %s is %s',
    (behaviour, mode, outcome) => {
      const { add, ...modes } = themeFile(behaviour);
      const [a, b, c] = [add('a'), add('b'), add('c')];
      a.setValueForMode(modes.light, aliasTo(b));
      b.setValueForMode(modes.light, aliasTo(c));
      const close = () => c.setValueForMode(modes[mode], aliasTo(a));
      if (outcome === 'thrown') expect(close).toThrow('would create a cycle');
      else close();
      expect(c.valuesByMode[modes[mode]]).toEqual(
        outcome === 'written' ? aliasTo(a) : 0,
      );
    },
  );

  it('counts a self-alias, also inside a composed colour', () => {
    const { add, light } = themeFile({ cycles: 'thrown' });
    const a = add('a', 'COLOR');
    expect(() => a.setValueForMode(light, aliasTo(a))).toThrow('cycle');
    expect(() =>
      a.setValueForMode(light, { color: aliasTo(a), opacity: 5 }),
    ).toThrow('cycle');
  });

  it('builds a chain of 20,000 aliases without walking it each time', () => {
    const { add, light } = themeFile({ maxVariables: 50_000 });
    let previous = add('first');
    for (let index = 0; index < 20_000; index++) {
      const next = add(`v${index}`);
      next.setValueForMode(light, aliasTo(previous));
      previous = next;
    }
  }, 15_000);
});
