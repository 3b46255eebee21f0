import { isPending, type Step } from '../../core/figma/file/step';
import { eachVariable, listMembers } from '../read/each-variable';
import type { Task } from '../runtime/task';
import { checkStep } from './check-step';
import { stale, type LiveFile } from './live-file';

/** The step as it can be checked before anything is written, if it can. */
function checkableNow(step: Step, touched: Set<string>): Step | undefined {
  const inNewCollection =
    'collectionId' in step && isPending(step.collectionId);
  if (inNewCollection && step.op !== 'create-variable') return undefined;

  const subject =
    step.op === 'set-data' ? `${step.collectionId} ${step.key}` : step.id;
  const again = touched.has(subject);
  touched.add(subject);
  if (!again) return step;
  // An earlier step has changed this record, or given this variable a passing name.
  if (step.op === 'set-data') return undefined;
  if (step.op !== 'update-variable' && step.op !== 'remove-variable')
    return step;
  return { ...step, before: { ...step.before, name: undefined } };
}

/** Figma may make a twin instead of refusing a name that was taken meanwhile. */
async function checkNewNames(
  steps: readonly Step[],
  file: LiveFile,
  task: Task,
): Promise<void> {
  const wanted = new Map<string, Set<string>>();
  const renamed = new Set<string>();
  function want(collectionId: string, name: string): void {
    if (isPending(collectionId)) return;
    const names = wanted.get(collectionId) ?? new Set<string>();
    wanted.set(collectionId, names.add(name));
  }
  await task.each('checking', steps, (step) => {
    if (step.op === 'create-variable')
      return want(step.collectionId, step.name);
    if (step.op !== 'update-variable' || step.after.name === undefined) return;
    const { name } = step.after;
    renamed.add(step.id);
    return file
      .target(step.id)
      .then((target) => want(target.collectionId, name));
  });
  if (wanted.size === 0) return;

  function check(name: string, id: string, collectionId: string): void {
    const taken = wanted.get(collectionId)?.has(name);
    if (taken && !renamed.has(id)) throw stale(`${name} was added`);
  }
  if (!file.isFresh) await file.refresh();
  const collections = file.allCollections().filter(({ id }) => wanted.has(id));
  const members = await listMembers(collections, task);
  await eachVariable('checking', members, task, ({ name }, id, collectionId) =>
    check(name, id, collectionId),
  );
  const styles = [...(await file.styles()).values()];
  await task.each('checking', styles, ({ name, id, collectionId }) =>
    check(name, id, collectionId),
  );
}

/** Checks the whole plan against the file before the first write. */
export async function preflight(
  steps: readonly Step[],
  file: LiveFile,
  task: Task,
): Promise<void> {
  const touched = new Set<string>();
  await task.each('checking', steps, async (step) => {
    if (!file.isFresh) await file.refresh();
    const checkable = checkableNow(step, touched);
    if (checkable) await checkStep(checkable, file);
  });
  await checkNewNames(steps, file, task);
}
