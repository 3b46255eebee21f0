import type {
  CollectionRecord,
  ModeRecord,
  ValuesByMode,
  VariableRecord,
} from './records';
import type { SimulatedFile } from './simulated-file';

/** The collection and its ancestors, nearest first. */
export function lineage(
  file: SimulatedFile,
  collection: CollectionRecord,
): CollectionRecord[] {
  // A set, because a hand-written file could make a collection its own parent.
  const chain = new Set([collection]);
  for (const { parentVariableCollectionId } of chain) {
    const parent = file.collections.get(parentVariableCollectionId ?? '');
    if (parent) chain.add(parent);
  }
  return [...chain];
}

export function rootOf(
  file: SimulatedFile,
  collection: CollectionRecord,
): CollectionRecord {
  return lineage(file, collection).at(-1) ?? collection;
}

/** The live extensions that descend from a collection, at any depth. */
export function extensionsOf(
  file: SimulatedFile,
  collectionId: string,
): CollectionRecord[] {
  return [...file.collections.values()].filter(
    (candidate) =>
      candidate.isExtension &&
      !candidate.deleted &&
      candidate.id !== collectionId &&
      lineage(file, candidate).some(({ id }) => id === collectionId),
  );
}

export function inheritMode(
  file: SimulatedFile,
  extensionId: string,
  parentMode: ModeRecord,
): ModeRecord {
  return {
    modeId: `${extensionId}/${file.freshId()}`,
    name: parentMode.name,
    parentModeId: parentMode.modeId,
  };
}

/** In each mode, the nearest override or else the variable's own value. */
export function valuesIn(
  file: SimulatedFile,
  variable: VariableRecord,
  collection: CollectionRecord,
): ValuesByMode {
  const chain = lineage(file, collection);
  const valueIn = (startId: string): unknown => {
    let modeId = startId;
    for (const { variableOverrides, modes } of chain) {
      const override = variableOverrides?.[variable.id]?.[modeId];
      if (override !== undefined) return override;
      const mode = modes.find((candidate) => candidate.modeId === modeId);
      modeId = mode?.parentModeId ?? modeId;
    }
    return variable.valuesByMode[modeId];
  };
  return Object.fromEntries(
    collection.modes
      .map(({ modeId }) => [modeId, valueIn(modeId)])
      .filter(([, value]) => value !== undefined),
  );
}

/** Replaces a variable's overrides; an empty set leaves no trace. */
export function setOverrides(
  file: SimulatedFile,
  extension: CollectionRecord,
  variableId: string,
  values: ValuesByMode,
): void {
  const overrides = (extension.variableOverrides ??= {});
  if (Object.keys(values).length === 0) {
    file.history.unset(overrides, variableId);
  } else {
    file.setValue(overrides, variableId, values);
  }
}

export function removeOverride(
  file: SimulatedFile,
  extension: CollectionRecord,
  variableId: string,
  modeId: string,
): void {
  const values = { ...extension.variableOverrides?.[variableId] };
  delete values[modeId];
  setOverrides(file, extension, variableId, values);
}
