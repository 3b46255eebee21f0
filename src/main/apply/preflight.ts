import { isPending, type Step } from '../../core/plan/step';
import type { Task } from '../task';
import { checkStep } from './check-step';
import { stale, type LiveFile } from './live-file';
import { VariableTarget } from './variable-target';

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
  for (const step of steps) {
    let collectionId: string;
    let name: string | undefined;
    if (step.op === 'create-variable') {
      ({ collectionId, name } = step);
    } else if (step.op === 'update-variable' && step.after.name !== undefined) {
      collectionId = (await file.target(step.id)).collectionId;
      name = step.after.name;
      renamed.add(step.id);
    } else {
      continue;
    }
    if (isPending(collectionId)) continue;
    wanted.set(name, (wanted.get(name) ?? new Set<string>()).add(collectionId));
  }
  if (wanted.size === 0) return;

  const variables = await figma.variables.getLocalVariablesAsync();
  const targets = [
    ...variables.map((at) => new VariableTarget(at)),
    ...(await file.styles()).values(),
  ];
  await task.each('checking', targets, (target) => {
    const { name } = target;
    const taken = wanted.get(name)?.has(target.collectionId);
    if (taken && !renamed.has(target.id)) throw stale(`${name} was added`);
  });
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
