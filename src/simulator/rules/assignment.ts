import { extensionsOf, setOverrides } from '../file/extensions';
import type { CollectionRecord, VariableRecord } from '../file/records';
import type { SimulatedFile } from '../file/simulated-file';
import { checkType } from './arguments';
import { closesCycle } from './cycles';
import { writable } from './lookups';
import { checkUnlocked } from './modes';
import { storeValue } from './values';

/** The variable's own collection, or the extension, that has the mode. */
export function collectionWithMode(
  file: SimulatedFile,
  { variableCollectionId }: VariableRecord,
  modeId: string,
): CollectionRecord {
  checkType('modeId', 'string', modeId);
  const hasMode = ({ modes }: CollectionRecord): boolean =>
    modes.some((mode) => mode.modeId === modeId);
  const own = file.collections.get(variableCollectionId);
  if (own && hasMode(own)) return own;
  const extension = extensionsOf(file, variableCollectionId).find(hasMode);
  if (extension) return extension;
  throw new Error(`mode with id ${modeId} not defined for variable`);
}

/** Sets a value, or an override if the mode belongs to an extension. */
export function assignValue(
  file: SimulatedFile,
  variable: VariableRecord,
  modeId: string,
  input: unknown,
): void {
  const collection = collectionWithMode(file, variable, modeId);
  // A local extension may override the variables of a library.
  writable(collection.isExtension && !variable.deleted ? collection : variable);
  checkUnlocked(file, collection, modeId);
  const value = storeValue(file, variable.resolvedType, modeId, input);
  if (closesCycle(file, variable, { collection, modeId }, value)) {
    if (file.behaviour.cycles === 'ignored') return;
    throw new Error(
      'Cannot set variable to an alias that would create a cycle',
    );
  }
  if (collection.isExtension) {
    const others = collection.variableOverrides?.[variable.id];
    setOverrides(file, collection, variable.id, { ...others, [modeId]: value });
  } else {
    file.setValue(variable.valuesByMode, modeId, value);
  }
}
