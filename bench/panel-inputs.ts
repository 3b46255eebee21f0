import { textFile, type InputFile } from '../src/core/formats/input/input-file';
import { editFile } from '../src/simulator/api/edit-file';
import { emptyFile } from '../src/simulator/saved-file/rest-file';
import type { SimulatedFile } from '../src/simulator/file/simulated-file';
import { pathOf, PER_COLLECTION, tokenTree } from './token-library';

export const COLLECTIONS = 10;

function numbered<Item>(count: number, make: (index: number) => Item): Item[] {
  return Array.from({ length: count }, (_, index) => make(index));
}

function colorOf(index: number, mode: number): number[] {
  return [7, 13, 29].map((step) => ((index * step + mode * 61) % 256) / 255);
}

function colorTree(collection: number, mode: number): object {
  return tokenTree(collection, (index) => {
    const $value = { colorSpace: 'srgb', components: colorOf(index, mode) };
    return { $type: 'color', $value };
  });
}

/** A resolver of full collections, with a light and a dark colour for each token. */
export function themedTokens(): InputFile[] {
  const themes = numbered(COLLECTIONS, (collection) => {
    const [light, dark] = numbered(2, (mode) => [colorTree(collection, mode)]);
    return [`theme${collection}`, { contexts: { light, dark } }] as const;
  });
  const resolver = {
    version: '2025.10',
    modifiers: Object.fromEntries(themes),
    resolutionOrder: themes.map(([name]) => ({ $ref: `#/modifiers/${name}` })),
  };
  return [textFile('tokens.resolver.json', JSON.stringify(resolver))];
}

/** Full collections in which no variable has a dark value, so each is a problem. */
export function fileWithGaps(): SimulatedFile {
  const file = emptyFile();
  const { variables } = editFile(file);
  for (let number = 0; number < COLLECTIONS; number++) {
    const collection = variables.createVariableCollection(`theme${number}`);
    const dark = collection.addMode('dark');
    for (let index = 0; index < PER_COLLECTION; index++) {
      const name = pathOf(number, index).join('/');
      const variable = variables.createVariable(name, collection, 'COLOR');
      const [r, g, b] = colorOf(index, 0);
      variable.setValueForMode(collection.defaultModeId, { r, g, b, a: 1 });
      delete file.variables.get(variable.id).valuesByMode[dark];
    }
  }
  return file;
}
