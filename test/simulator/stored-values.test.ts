import { expect, it } from 'vitest';
import { editFile } from '../../src/simulator/api/edit-file';
import {
  emptyFile,
  loadFile,
  saveFile,
} from '../../src/simulator/saved-file/rest-file';
import { SHADOW } from './layer-file';

it('keeps a line height in percent as a float32 ratio, also through a saved file', async () => {
  const file = emptyFile();
  const style = editFile(file).createTextStyle();
  const readBack = (value, unit = 'PERCENT') => {
    style.lineHeight = { unit, value };
    return style.lineHeight.value;
  };
  expect(readBack(150)).toBe(150);
  expect(readBack(120, 'PIXELS')).toBe(120);
  expect(readBack(120)).toBe(120.00000476837158);
  const reopened = editFile(loadFile(saveFile(file)));
  expect((await reopened.getStyleByIdAsync(style.id)).lineHeight.value).toBe(
    120.00000476837158,
  );
});

it('clamps a blur to 250', () => {
  const style = editFile(emptyFile()).createEffectStyle();
  style.effects = [
    { ...SHADOW, radius: 251 },
    { type: 'LAYER_BLUR', visible: true, radius: 900 },
    { ...SHADOW, radius: 249 },
  ];
  expect(style.effects.map(({ radius }) => radius)).toEqual([250, 250, 249]);
});

it('shows a drop shadow behind its layer unless told not to, and refuses the key on an inner one', () => {
  const style = editFile(emptyFile()).createEffectStyle();
  style.effects = [SHADOW];
  expect(style.effects[0].showShadowBehindNode).toBe(true);
  expect(() => {
    style.effects = [
      { ...SHADOW, type: 'INNER_SHADOW', showShadowBehindNode: false },
    ];
  }).toThrow('showShadowBehindNode');
});

it('nudges what it stores alike for one seed, and otherwise for another', () => {
  function stored(nudgeSeed) {
    const { variables } = editFile(emptyFile({ nudgeSeed }));
    const collection = variables.createVariableCollection('Sizes');
    const variable = variables.createVariable('gap', collection, 'FLOAT');
    variable.setValueForMode(collection.defaultModeId, 1234.5);
    return variable.valuesByMode[collection.defaultModeId];
  }
  expect(stored(0)).toBe(1234.5);
  expect(stored(1)).toBe(stored(1));
  expect(new Set([0, 1, 2, 3].map(stored)).size).toBe(4);
});
