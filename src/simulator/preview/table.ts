import { aliasesIn } from '../file/aliases';
import { rootOf, valuesIn } from '../file/extensions';
import type { CollectionRecord } from '../file/records';
import type { SimulatedFile } from '../file/simulated-file';
import { formatCell } from './cell-text';
import type { Row, Table } from './protocol';
import { newNode } from '../file/layer-records';
import { resolveValue, type Place } from '../file/resolve-variable';
import { swatchOf } from './swatch';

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
  // A cell shows what a layer would get that is set to the column's mode.
  const inMode = (modeId: string): Place => {
    const explicitVariableModes = { [collection.id]: modeId };
    return { file, node: newNode('', 'FRAME', { explicitVariableModes }) };
  };
  return file.variablesOf(rootOf(file, collection)).map((variable) => {
    const values = valuesIn(file, variable, collection);
    const cells = collection.modes.map(({ modeId }) => ({
      text: formatCell(file, variable, values[modeId]),
      isAlias: aliasesIn(values[modeId]).length > 0,
      swatch: swatchOf(file, resolveValue(inMode(modeId), values[modeId])),
    }));
    const { id, name, resolvedType: type } = variable;
    return { id, name, type, cells };
  });
}
