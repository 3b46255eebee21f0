import { entryOf, liveVariable, type FileIndex } from './file-index';
import { isAlias } from '../file/variable-value';

/**
 * Figma cannot move a variable, so a token that moves leaves a forwarder: its
 * old variable, aliasing the new one. This gives the id that it forwards to,
 * unless a designer has since given it a value.
 */
export function forwardsTo(file: FileIndex, id: string): string | undefined {
  const variable = liveVariable(file, id);
  const synced = variable && entryOf(file, variable)?.synced;
  if (!variable || !synced?.moved) return undefined;
  const [recorded] = Object.values(synced.values);
  if (!isAlias(recorded)) return undefined;
  const modes = file.local.get(variable.collectionId)?.modes ?? [];
  const intact = modes.every((mode) => {
    const value = variable.values[mode.id];
    return isAlias(value) && value.id === recorded.id;
  });
  return intact ? recorded.id : undefined;
}

/** The id at the end of any forwarders. */
export function followForwarders(file: FileIndex, start: string): string {
  let id = start;
  for (let hops = 0; hops < file.local.size; hops++) {
    const next = forwardsTo(file, id);
    if (next === undefined) break;
    id = next;
  }
  return id;
}
