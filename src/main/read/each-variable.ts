import type { Progress } from '../../core/features/protocol/methods';
import type { Task } from '../runtime/task';

/** Figma advises making look-ups together. */
const LOOK_UPS_AT_ONCE = 20;

/** A collection's live variables, in the order of Figma's table. */
export interface Members {
  collectionId: string;
  ids: string[];
}

/** An extended collection lists its parent's variables, so it is passed over. */
export async function listMembers(
  collections: readonly VariableCollection[],
  task: Task,
): Promise<Members[]> {
  const members: Members[] = [];
  await task.each('reading', collections, (collection) => {
    if (collection.isExtension) return;
    members.push({ collectionId: collection.id, ids: collection.variableIds });
  });
  return members;
}

export function countMembers(members: readonly Members[]): number {
  return members.reduce((sum, { ids }) => sum + ids.length, 0);
}

/**
 * Visits variables in slices. `getLocalVariablesAsync` would hold Figma's thread
 * for the whole file at once, and lists variables whose collection is gone.
 */
export async function eachVariable(
  phase: Progress['phase'],
  members: readonly Members[],
  task: Task,
  visit: (
    variable: Variable,
    id: string,
    collectionId: string,
  ) => 'stop' | void,
): Promise<void> {
  const api = figma.variables;
  const total = countMembers(members);
  let done = 0;
  for (const { collectionId, ids } of members) {
    for (let start = 0; start < ids.length; start += LOOK_UPS_AT_ONCE) {
      const batch = ids.slice(start, start + LOOK_UPS_AT_ONCE);
      const lookUps = batch.map((id) => api.getVariableByIdAsync(id));
      const found = await Promise.all(lookUps);
      const stopped = batch.some((id, index) => {
        const variable = found[index];
        return variable && visit(variable, id, collectionId) === 'stop';
      });
      if (stopped) return;
      done += batch.length;
      if (task.isDue(batch.length)) await task.rest({ phase, done, total });
    }
  }
}
