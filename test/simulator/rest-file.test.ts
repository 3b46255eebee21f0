import { describe, expect, it, onTestFinished, vi } from 'vitest';
import { createFigmaApi } from '../../src/simulator/api/figma-api';
import {
  emptyFile,
  loadFile,
  saveFile,
} from '../../src/simulator/saved-file/rest-file';
import { aliasTo, themeFile, USUAL } from './theme-file';

const modes = [{ modeId: '1:0', name: 'Value' }];
const number = (name, more = {}) => ({
  name,
  variableCollectionId: 'C',
  resolvedType: 'FLOAT',
  valuesByMode: { '1:0': 1 },
  ...more,
});

const WORN = {
  variableCollections: {
    C: { name: 'Sizes', modes, variableIds: ['deleted', 'ghost'] },
    twin: { name: 'Sizes', modes },
    brand: {
      name: 'Brand',
      parentVariableCollectionId: 'C',
      modes: [{ modeId: 'brand/1:0', name: 'Value', parentModeId: '1:0' }],
      variableOverrides: { ghost: { 'brand/1:0': 5 } },
    },
  },
  variables: {
    deleted: number('deleted', { deletedButReferenced: true }),
    ghost: number('ghost', { valuesByMode: { '1:0': 1.2, '7:7': 2 } }),
    empty: number('empty', { valuesByMode: undefined }),
    zombie: number('zombie', { variableCollectionId: 'gone' }),
    odd: number('odd', {
      resolvedType: 'PAINT',
      valuesByMode: { '1:0': { shape: [1] } },
    }),
  },
  documentColorProfile: 'DISPLAY_P3',
  sharedPluginData: { space: { ledger: '{"VariableID:8:3":1}' } },
  components: [{ name: 'Body' }],
};

describe('loading', () => {
  it('shows a worn, hand-written file to a plugin as Figma would', async () => {
    const { variables, root } = createFigmaApi(loadFile(WORN, USUAL));
    const local = await variables.getLocalVariablesAsync();
    expect(
      Object.fromEntries(local.map((each) => [each.name, each.valuesByMode])),
    ).toEqual({
      ghost: { '1:0': Math.fround(1.2), '7:7': 2 },
      empty: {},
      zombie: { '1:0': 1 },
      odd: { '1:0': { shape: [1] } },
    });
    const [sizes, , brand] = await variables.getLocalVariableCollectionsAsync();
    expect(sizes.variableIds).toEqual(['ghost', 'empty', 'odd']);
    expect(await local[0].valuesByModeForCollectionAsync(brand)).toEqual({
      'brand/1:0': 5,
    });
    expect(await variables.getVariableCollectionByIdAsync('gone')).toBeNull();
    expect(root.documentColorProfile).toBe('DISPLAY_P3');
  });

  it('never reuses an id, even one that only plugin data names', () => {
    const { variables } = createFigmaApi(loadFile(WORN));
    expect(variables.createVariableCollection('New').id).toBe(
      'VariableCollectionId:9:1',
    );
  });

  it.each([
    [[], 'the top level'],
    [{ meta: { variables: { a: { name: 1 } } } }, 'meta.variables.a.name'],
    [
      { variableCollections: { c: { name: 'C', modes: [] } } },
      'at least one mode',
    ],
    [{ status: 403, error: true }, 'an error response'],
    [{ color: { $value: '#fff' } }, 'has no "meta"'],
    [
      { variables: { a: number('a'), b: number('b', { id: 'a' }) } },
      'the id a twice',
    ],
  ])('says what is wrong with %j', (json, error) => {
    expect(() => loadFile(json)).toThrow(error);
  });
});

describe('saving', () => {
  it('keeps all that was loaded, and shares nothing with it', () => {
    const file = loadFile(WORN);
    const saved = saveFile(file);
    expect(saveFile(loadFile(JSON.parse(JSON.stringify(saved))))).toEqual(
      saved,
    );
    expect(saved).toMatchObject({
      components: WORN.components,
      sharedPluginData: WORN.sharedPluginData,
    });
    expect(saved.meta.variableCollections.C.variableIds).toContain('deleted');
    createFigmaApi(file).root.setSharedPluginData('space', 'ledger', 'changed');
    expect(saved.sharedPluginData.space.ledger).toContain('VariableID');
    expect(WORN.sharedPluginData.space.ledger).toContain('VariableID');
  });

  it('shows no trace of changes that were reversed', () => {
    const { file, figma, theme, add } = themeFile();
    add('a');
    const before = saveFile(file);
    add('b').remove();
    theme.removeMode(theme.addMode('C'));
    figma.variables.createVariableCollection('Other').remove();
    theme.setSharedPluginData('abc', 'k', 'v');
    theme.setSharedPluginData('abc', 'k', '');
    expect(saveFile(file)).toStrictEqual(before);
  });

  it('keeps a deleted variable that an alias still names', () => {
    const { file, add, light } = themeFile();
    const target = add('target');
    add('a').setValueForMode(light, aliasTo(target));
    target.remove();
    expect(saveFile(file).meta.variables[target.id].deletedButReferenced).toBe(
      true,
    );
  });
});

it('takes switches from the environment, below those passed in', () => {
  onTestFinished(() => void vi.unstubAllEnvs());
  vi.stubEnv('LOCKSTEP_SIMULATOR', '{"cycles":"thrown","maxModes":4}');
  expect(emptyFile({ maxModes: 1, cycles: undefined }).behaviour).toEqual({
    ...USUAL,
    cycles: 'thrown',
    maxModes: 1,
  });
  for (const text of ['{"cycle":"thrown"}', 'thrown']) {
    vi.stubEnv('LOCKSTEP_SIMULATOR', text);
    expect(() => emptyFile()).toThrow('LOCKSTEP_SIMULATOR');
  }
});
