import type { SnapshotVariable } from '../../core/figma/file/snapshot';
import { aliasIds } from '../../core/figma/file/variable-value';
import type { Task } from '../runtime/task';
import type { Members } from './each-variable';
import { readVariable } from './read-variable';

/**
 * Reads the variables with the given ids and all that their aliases lead to,
 * except those that are read already. Figma still gives a deleted variable by
 * its id, so one that is neither a library's nor live is marked as deleted.
 */
export async function readReferenced(
  ids: Iterable<string>,
  {
    members,
    alreadyRead,
  }: { members: readonly Members[]; alreadyRead?: ReadonlySet<string> },
  task: Task,
  take: (variable: SnapshotVariable) => void,
): Promise<void> {
  const seen = new Set<string>();
  const queue: string[] = [];
  function want(id: string): void {
    if (seen.has(id) || alreadyRead?.has(id)) return;
    seen.add(id);
    queue.push(id);
  }
  for (const id of ids) want(id);

  await task.each('reading', queue, async (id) => {
    const variable = await figma.variables.getVariableByIdAsync(id);
    if (!variable) return;
    const read = readVariable(variable, id);
    if (variable.remote) read.libraryKey = variable.key;
    else if (!members.some((member) => member.ids.includes(id)))
      read.deleted = true;
    Object.values(read.values).flatMap(aliasIds).forEach(want);
    take(read);
  });
}
