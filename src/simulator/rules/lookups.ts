import type { CollectionRecord, VariableRecord } from '../file/records';
import type { SimulatedFile } from '../file/simulated-file';
import { unverified } from './arguments';

type Stored = CollectionRecord | VariableRecord;

/** Deletion is soft, but for how long a deleted record is found is not known. */
export function isFound<T extends Stored>(
  file: SimulatedFile,
  record: T | undefined,
): record is T {
  if (!record) return false;
  return !record.deleted || file.behaviour.deletedVariables === 'found';
}

export function variableById(file: SimulatedFile, id: string): VariableRecord {
  const record = file.variables.get(id);
  if (isFound(file, record)) return record;
  throw new Error(`The variable with id "${id}" does not exist`);
}

export function collectionById(
  file: SimulatedFile,
  id: string,
): CollectionRecord {
  const record = file.collections.get(id);
  if (isFound(file, record)) return record;
  throw new Error(`The variable collection with id "${id}" does not exist`);
}

export function writable<T extends Pick<Stored, 'id' | 'remote' | 'deleted'>>(
  record: T,
): T {
  if (record.remote) {
    throw new Error('Cannot write to internal and read-only node');
  }
  if (record.deleted) throw unverified(`a write to the deleted ${record.id}`);
  return record;
}
