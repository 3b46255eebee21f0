import { textFile, type InputFile } from '../src/core/formats/input/input-file';

type Group = Record<string, unknown>;

const MODES = ['light', 'dark', 'light-contrast', 'dark-contrast'];
const GROUP_SIZE = 20;

/** Each layer's share of the tokens. A layer aliases the one before it. */
const SHARES = { base: 0.4, semantic: 0.35, component: 0.25 };

/** One token in four is a dimension, and the others are colours. */
const isDimension = (index: number): boolean => index % 4 === 3;

function segmentsOf(layer: string, index: number): string[] {
  const kind = isDimension(index) ? 'size' : 'color';
  const group = Math.floor(index / GROUP_SIZE);
  return [layer, kind, `group-${group}`, `${((index % GROUP_SIZE) + 1) * 50}`];
}

function literal(index: number): string {
  if (isDimension(index)) return `${(index % 96) + 1}px`;
  const rgb = Math.imul(index + 1, 2654435761) >>> 8;
  return `#${rgb.toString(16).padStart(6, '0')}`;
}

/** A token of the same type, scattered over a layer of `size` tokens. */
function aliasInto(layer: string, size: number, index: number, mode = 0) {
  const block = (index * 7 + mode * 13) % Math.floor(size / 4);
  return `{${segmentsOf(layer, block * 4 + (index % 4)).join('.')}}`;
}

function layerFile(
  path: string,
  layer: string,
  size: number,
  valueOf: (index: number) => string,
): InputFile {
  const root: Group = {};
  for (let index = 0; index < size; index++) {
    const segments = segmentsOf(layer, index);
    const group = segments
      .slice(0, -1)
      .reduce((outer, key) => (outer[key] ??= {}) as Group, root);
    group[segments[3]] = {
      $type: isDimension(index) ? 'dimension' : 'color',
      $value: valueOf(index),
      ...(index % 5 === 0 && { $description: `Step ${index} of ${layer}.` }),
    };
  }
  return textFile(path, JSON.stringify(root, null, 2));
}

function layers(count: number) {
  const [base, semantic, component] = Object.values(SHARES).map((share) =>
    Math.round(count * share),
  );
  return {
    base: layerFile('base.json', 'base', base, literal),
    semantic: (path: string, mode: number) =>
      layerFile(path, 'semantic', semantic, (index) =>
        aliasInto('base', base, index, mode),
      ),
    component: (path: string, mode: number) =>
      layerFile(path, 'component', component, (index) =>
        aliasInto('semantic', semantic, index, mode),
      ),
  };
}

/** Plain DTCG files: literals, aliases to them, and aliases to those. */
export function plainTokens(count: number): InputFile[] {
  const { base, semantic, component } = layers(count);
  return [base, semantic('semantic.json', 0), component('component.json', 0)];
}

/** The same behind a resolver. Every alias has another target in each of four modes. */
export function themedTokens(count: number): InputFile[] {
  const { base, semantic, component } = layers(count);
  const themes = MODES.map((name, mode) => [
    semantic(`${name}/semantic.json`, mode),
    component(`${name}/component.json`, mode),
  ]);
  const sourcesOf = (files: InputFile[]) =>
    files.map(({ path }) => ({ $ref: path }));
  const contexts = Object.fromEntries(
    MODES.map((name, mode) => [name, sourcesOf(themes[mode])]),
  );
  const resolver = {
    version: '2025.10',
    resolutionOrder: [
      { type: 'set', name: 'base', sources: sourcesOf([base]) },
      { type: 'modifier', name: 'theme', contexts },
    ],
  };
  const manifest = textFile('tokens.resolver.json', JSON.stringify(resolver));
  return [manifest, base, ...themes.flat()];
}
