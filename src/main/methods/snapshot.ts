import type { Params, Results } from '../../core/features/protocol/methods';
import type { FileScope } from '../runtime/file-scope';
import { readSnapshot } from '../read/read-snapshot';
import type { Task } from '../runtime/task';

/** Reads the file, and sends it to the panel in parts with the progress. */
export function sendSnapshot(
  options: Params<'snapshot'>,
  task: Task,
  scope: FileScope,
): Promise<Results['snapshot']> {
  return readSnapshot(
    task,
    (part, done, total) =>
      task.report({
        phase: 'reading',
        done,
        total,
        part: part.variables ? JSON.stringify(part) : part,
      }),
    options,
    scope,
  );
}
