import { aliasesIn, isAlias } from '../file/aliases';
import { rootOf, valuesIn } from '../file/extensions';
import type { CollectionRecord } from '../file/records';
import { isColor } from '../file/resolve-variable';
import type { SimulatedFile } from '../file/simulated-file';
import { formatCell } from './cell-text';
import type { Row, Table } from './protocol';

/** Loaded files can hold alias cycles. */
const MAX_ALIAS_DEPTH = 32;

export function buildTable(
  file: SimulatedFile,
  selectedId: string | undefined,
  writes: number,
): Table {
  const local = [...file.collections.values()].filter(
    ({ remote, deleted }) => !remote && !deleted,
  );
  const selected = local.find(({ id }) => id === selectedId) ?? local[0];
  return {
    collections: local.map((collection) => ({
      id: collection.id,
      name: collection.name,
      size: rootOf(file, collection).variableIds.length,
    })),
    selectedId: selected?.id,
    modes: selected?.modes ?? [],
    rows: selected ? buildRows(file, selected) : [],
    readOnly: file.readOnly,
    canUndo: file.history.canUndo,
    writes,
  };
}

function buildRows(file: SimulatedFile, collection: CollectionRecord): Row[] {
  return file.variablesOf(rootOf(file, collection)).map((variable) => {
    const values = valuesIn(file, variable, collection);
    const cells = collection.modes.map(({ modeId }) => ({
      text: formatCell(file, variable, values[modeId]),
      isAlias: aliasesIn(values[modeId]).length > 0,
      swatch: swatchOf(file, resolve(file, values[modeId], collection, modeId)),
    }));
    const { id, name, resolvedType: type } = variable;
    return { id, name, type, cells };
  });
}

/** Follows aliases, staying in the mode and taking other collections' defaults. */
function resolve(
  file: SimulatedFile,
  value: unknown,
  collection: CollectionRecord,
  modeId: string,
  depth = 0,
): unknown {
  if (typeof value !== 'object' || value === null) return value;
  if (depth > MAX_ALIAS_DEPTH) return undefined;
  const follow = (next: unknown): unknown =>
    resolve(file, next, collection, modeId, depth + 1);
  if ('color' in value && 'opacity' in value) {
    const color = follow(value.color);
    if (!isColor(color)) return undefined;
    return { ...color, a: Number(follow(value.opacity)) / 100 };
  }
  if (!isAlias(value)) return value;
  const target = file.variables.get(value.id);
  const home = file.collections.get(target?.variableCollectionId ?? '');
  if (!target || !home) return undefined;
  return home === rootOf(file, collection)
    ? follow(valuesIn(file, target, collection)[modeId])
    : follow(target.valuesByMode[home.defaultModeId]);
}

export function swatchOf(
  file: SimulatedFile,
  value: unknown,
): string | undefined {
  if (!isColor(value)) return undefined;
  const space = file.colorProfile === 'DISPLAY_P3' ? 'display-p3' : 'srgb';
  return `color(${space} ${value.r} ${value.g} ${value.b} / ${value.a})`;
}
