import type { Step } from '../../core/figma/file/step';
import { listMembers } from '../read/each-variable';
import type { LiveFile } from './live-file';

/** The names of the things that the steps created and that the file still lists. */
export async function leftBehind(
  steps: readonly Step[],
  file: LiveFile,
): Promise<string[]> {
  if (file.realIds.size === 0) return [];
  await file.refresh();
  const collections = file.allCollections();
  const present = new Set((await file.styles()).keys());
  for (const { id, modes } of collections) {
    present.add(id);
    for (const { modeId } of modes) present.add(modeId);
  }
  for (const { ids } of await listMembers(collections, file.task))
    for (const id of ids) present.add(id);

  const names: string[] = [];
  await file.task.each('restoring', steps, (step) => {
    const creates =
      step.op === 'create-collection' ||
      step.op === 'add-mode' ||
      step.op === 'create-variable';
    if (creates && present.has(file.realId(step.id))) names.push(step.name);
  });
  return names;
}
