import { describe, expect, it } from 'vitest';
import { createFigmaApi } from '../../src/simulator/api/figma-api';
import { loadFile, saveFile } from '../../src/simulator/saved-file/rest-file';
import { themeFile } from './theme-file';

const names = ({ modes }) => modes.map(({ name }) => name);

describe('modes', () => {
  it('copies the default mode into a new one, whose name may repeat', () => {
    const { theme, add, light } = themeFile();
    const variable = add('a');
    variable.setValueForMode(light, 4);
    const added = theme.addMode('Dark');
    expect(variable.valuesByMode[added]).toBe(4);
    expect(names(theme)).toEqual(['Mode 1', 'Dark', 'Dark']);
  });

  it('refuses too many modes, long names and unknown ids', () => {
    const { theme } = themeFile({ maxModes: 2 });
    expect(() => theme.addMode('C')).toThrow(
      'in addMode: Limited to 2 modes only',
    );
    expect(() => theme.addMode('x'.repeat(41))).toThrow(
      'cannot exceed 40 characters',
    );
    expect(() => theme.renameMode('9:9', 'C')).toThrow('Could not find mode');
  });

  it('hands the default on when it is removed, but keeps the last mode', () => {
    const { theme, add, light, dark } = themeFile();
    const variable = add('a');
    theme.removeMode(light);
    expect([theme.defaultModeId, variable.valuesByMode]).toEqual([
      dark,
      { [dark]: 0 },
    ]);
    expect(() => theme.removeMode(dark)).toThrow('Could not delete last mode');
  });

  it('locks the modes beyond the limit of the plan', async () => {
    const { file, add, light, dark } = themeFile();
    add('a');
    const { variables } = createFigmaApi(
      loadFile(saveFile(file), { maxModes: 1 }),
    );
    const [variable] = await variables.getLocalVariablesAsync();
    variable.setValueForMode(light, 1);
    expect(() => variable.setValueForMode(dark, 1)).toThrow(
      'beyond limit of 1',
    );
  });
});

describe('extended collections', () => {
  it('overrides values down a chain, leaving the variable alone', async () => {
    const { figma, theme, add, light } = themeFile();
    const variable = add('a');
    const brand = theme.extend('Brand');
    const product = brand.extend('Product');
    const { modeId, parentModeId } = brand.modes[0];
    const seen = async () =>
      Object.values(await variable.valuesByModeForCollectionAsync(product));
    variable.setValueForMode(modeId, 0);
    expect(brand.variableOverrides).toEqual({ [variable.id]: { [modeId]: 0 } });
    variable.setValueForMode(modeId, 7);
    expect(await seen()).toEqual([7, 0]);
    expect(Object.values(variable.valuesByMode)).toEqual([0, 0]);
    expect([
      parentModeId,
      product.rootVariableCollectionId,
      product.variableIds,
    ]).toEqual([light, theme.id, [variable.id]]);
    expect(
      await figma.variables.getLocalVariableCollectionsAsync(),
    ).toHaveLength(3);
    variable.removeOverrideForMode(modeId);
    expect([await seen(), brand.variableOverrides]).toEqual([[0, 0], {}]);
  });

  it.each(['variable', 'id'])(
    'removes overrides by %s only',
    (removeOverridesBy) => {
      const { theme, add } = themeFile({ removeOverridesBy });
      const variable = add('a');
      const brand = theme.extend('Brand');
      variable.setValueForMode(brand.defaultModeId, 7);
      const [right, wrong] =
        removeOverridesBy === 'id'
          ? [variable.id, variable]
          : [variable, variable.id];
      expect(() => brand.removeOverridesForVariable(wrong)).toThrow(
        'failed validation',
      );
      brand.removeOverridesForVariable(right);
      expect(brand.variableOverrides).toEqual({});
    },
  );

  it('takes modes and variables only from its parent', () => {
    const { figma, theme, dark } = themeFile();
    const brand = theme.extend('Brand');
    theme.renameMode(theme.addMode('C'), 'Dim');
    expect(names(brand)).toEqual(['Mode 1', 'Dark', 'Dim']);
    expect(() => brand.addMode('D')).toThrow('extended collection');
    expect(() => figma.variables.createVariable('a', brand, 'FLOAT')).toThrow(
      'extended collection',
    );
    expect(() => brand.removeMode(brand.modes[1].modeId)).toThrow('parent');
    theme.removeMode(dark);
    brand.removeMode(brand.modes[1].modeId);
    expect(names(brand)).toEqual(['Mode 1', 'Dim']);
  });

  it('needs the Enterprise plan, and ends at a chain of ten', () => {
    expect(() =>
      themeFile({ extendedCollections: false }).theme.extend('B'),
    ).toThrow('enterprise');
    let last = themeFile().theme;
    for (let length = 1; length < 10; length++) last = last.extend('B');
    expect(() => last.extend('B')).toThrow('more than 10');
  });
});
