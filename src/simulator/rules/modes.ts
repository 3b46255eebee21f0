import { extensionsOf, inheritMode, removeOverride } from '../file/extensions';
import type { CollectionRecord, ModeRecord } from '../file/records';
import type { SimulatedFile } from '../file/simulated-file';
import { checkType, unverified } from './arguments';
import { checkModeName } from './names';

export function findMode(
  collection: CollectionRecord,
  modeId: string,
): ModeRecord {
  checkType('modeId', 'string', modeId);
  const mode = collection.modes.find((mode) => mode.modeId === modeId);
  if (!mode) throw new Error('Could not find mode');
  return mode;
}

/** A file can hold more modes than its plan allows; the surplus is locked. */
export function checkUnlocked(
  file: SimulatedFile,
  collection: CollectionRecord,
  modeId: string,
): void {
  const { maxModes } = file.behaviour;
  if (collection.modes.findIndex((m) => m.modeId === modeId) >= maxModes) {
    throw new Error(`cannot modify modes beyond limit of ${maxModes}`);
  }
}

export function addMode(
  file: SimulatedFile,
  collection: CollectionRecord,
  name: string,
): string {
  checkModeName(name);
  if (collection.isExtension) {
    throw new Error('Cannot add a mode to an extended collection');
  }
  const { maxModes } = file.behaviour;
  if (collection.modes.length >= maxModes) {
    throw new Error(`Limited to ${maxModes} modes only`);
  }
  const modeId = file.freshId();
  appendMode(file, collection, { modeId, name });
  for (const { valuesByMode } of file.variablesOf(collection)) {
    const value = valuesByMode[collection.defaultModeId];
    if (value === undefined) continue;
    file.setValue(valuesByMode, modeId, structuredClone(value));
  }
  return modeId;
}

export function renameMode(
  file: SimulatedFile,
  collection: CollectionRecord,
  modeId: string,
  name: string,
): void {
  const mode = findMode(collection, modeId);
  checkModeName(name);
  checkUnlocked(file, collection, modeId);
  if (collection.isExtension) throw unverified('renaming an inherited mode');
  const renamed = new Set([mode]);
  const inherited = extensionsOf(file, collection.id).flatMap((c) => c.modes);
  for (const parent of renamed) {
    file.history.set(parent, 'name', name);
    for (const child of inherited) {
      if (child.parentModeId === parent.modeId) renamed.add(child);
    }
  }
}

export function removeMode(
  file: SimulatedFile,
  collection: CollectionRecord,
  modeId: string,
): void {
  const mode = findMode(collection, modeId);
  const remaining = collection.modes.filter((other) => other !== mode);
  const [first] = remaining;
  if (!first) throw new Error('Could not delete last mode in collection');
  const parent = file.collections.get(
    collection.parentVariableCollectionId ?? '',
  );
  if (parent?.modes.some((other) => other.modeId === mode.parentModeId)) {
    throw new Error(
      'Cannot remove a mode that the parent collection still has',
    );
  }
  file.history.set(collection, 'modes', remaining);
  if (collection.defaultModeId === modeId) {
    file.history.set(collection, 'defaultModeId', first.modeId);
  }
  for (const { valuesByMode } of file.variablesOf(collection)) {
    file.history.unset(valuesByMode, modeId);
  }
  for (const variableId of Object.keys(collection.variableOverrides ?? {})) {
    removeOverride(file, collection, variableId, modeId);
  }
}

function appendMode(
  file: SimulatedFile,
  collection: CollectionRecord,
  mode: ModeRecord,
): void {
  file.history.set(collection, 'modes', [...collection.modes, mode]);
  for (const extension of extensionsOf(file, collection.id)) {
    if (extension.parentVariableCollectionId !== collection.id) continue;
    appendMode(file, extension, inheritMode(file, extension.id, mode));
  }
}
