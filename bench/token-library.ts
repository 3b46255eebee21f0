import { textFile, type InputFile } from '../src/core/formats/input/input-file';

export const MODES = ['light', 'dark', 'dim', 'contrast'];
/** As many as Figma allows. */
export const PER_COLLECTION = 5000;
const PER_GROUP = 50;

export function pathOf(collection: number, index: number): string[] {
  const group = Math.floor(index / PER_GROUP);
  return [`set${collection}`, `group${group}`, `token${index % PER_GROUP}`];
}

/** Of every five tokens, three are colours, one is an alias and one a length. */
function tokenAt(collection: number, index: number, mode: number): object {
  const $description = index % 4 === 0 ? `For case ${index}.` : undefined;
  if (index % 5 === 4) {
    const $value = { value: (index % 64) + mode + 1, unit: 'px' };
    return { $type: 'dimension', $value, $description };
  }
  if (index % 5 === 3) {
    const target = pathOf(collection, index - 1 - (mode % 3)).join('.');
    return { $type: 'color', $value: `{${target}}`, $description };
  }
  const components = [7, 13, 29].map(
    (step) => Math.round(((index * step + mode * 61) % 256) / 0.0255) / 10_000,
  );
  const $value = { colorSpace: 'srgb', components };
  return { $type: 'color', $value, $description };
}

/** The groups of one full collection. */
export function tokenTree(
  collection: number,
  tokenOf: (index: number) => object,
): object {
  const tree = {};
  for (let index = 0; index < PER_COLLECTION; index++) {
    const [set, group, name] = pathOf(collection, index);
    ((tree[set] ??= {})[group] ??= {})[name] = tokenOf(index);
  }
  return tree;
}

function modeFile(collection: number, mode: number, edits: number): object {
  return tokenTree(collection, (index) => {
    const isEdited = mode === 0 && collection * PER_COLLECTION + index < edits;
    return tokenAt(collection, index, isEdited ? MODES.length : mode);
  });
}

function jsonFile(path: string, data: object): InputFile {
  return textFile(path, JSON.stringify(data, null, 2));
}

/** A resolver and its files: full collections of four modes. The first `edits` tokens get another light value. */
export function tokenLibrary(variables: number, edits = 0): InputFile[] {
  const files: InputFile[] = [];
  const modifiers = {};
  for (let number = 0; number * PER_COLLECTION < variables; number++) {
    const contexts = {};
    MODES.forEach((name, mode) => {
      const path = `set${number}/${name}.tokens.json`;
      files.push(jsonFile(path, modeFile(number, mode, edits)));
      contexts[name] = [{ $ref: path }];
    });
    modifiers[`theme${number}`] = { contexts, default: MODES[0] };
  }
  const resolutionOrder = Object.keys(modifiers).map((name) => ({
    $ref: `#/modifiers/${name}`,
  }));
  const resolver = { version: '2025.10', modifiers, resolutionOrder };
  return [...files, jsonFile('tokens.resolver.json', resolver)];
}
