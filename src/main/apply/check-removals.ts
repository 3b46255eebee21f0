import { STYLE_MODE } from '../../core/figma/file/style-value';
import { aliasIds, sameValue } from '../../core/figma/file/variable-value';
import type { Step } from '../../core/figma/file/step';
import { eachVariable, listMembers } from '../read/each-variable';
import { LiveFields } from '../read/read-variable';
import type { Task } from '../runtime/task';
import { stale, type LiveFile } from './live-file';
import type { Target } from './target';

/**
 * Throws `STALE_PLAN` if the removals would take more than the preview showed:
 * a value given in a mode that goes, or the target of an alias made since. Call
 * it when every other variable step is done.
 */
export async function checkRemovals(
  steps: readonly Step[],
  file: LiveFile,
  task: Task,
): Promise<void> {
  const going = new Set<string>();
  const modeSteps: Extract<Step, { op: 'remove-mode' }>[] = [];
  for (const step of steps) {
    if (step.op === 'remove-variable') going.add(step.id);
    else if (step.op === 'remove-mode') modeSteps.push(step);
  }

  function check(
    owner: Pick<Target, 'name'>,
    {
      id,
      collectionId,
      values,
    }: Pick<Target, 'id' | 'collectionId' | 'values'>,
    modeIds: readonly string[],
  ): void {
    if (going.has(id)) return;
    for (const modeId of modeIds) {
      const value = values[modeId];
      const step = modeSteps.find(
        (other) => other.id === modeId && other.collectionId === collectionId,
      );
      const expected = step?.values[id];
      const changed = step
        ? expected !== undefined && !sameValue(value, expected)
        : aliasIds(value).some((target) => going.has(target));
      if (changed) throw stale(`${owner.name} was edited`);
    }
  }

  if (!file.isFresh) await file.refresh();
  const collections = file.allCollections();
  const modeIds = new Map(
    collections.map(({ id, modes }) => [id, modes.map((mode) => mode.modeId)]),
  );
  const members = await listMembers(collections, task);
  await eachVariable('checking', members, task, (variable, id, collectionId) =>
    check(
      variable,
      { id, collectionId, values: readableValues(variable) },
      modeIds.get(collectionId) ?? [],
    ),
  );
  const styles = [...(await file.styles()).values()];
  await task.each('checking', styles, (style) =>
    check(style, style, [STYLE_MODE]),
  );
}

/** The preview, too, takes a variable that Figma cannot read as having no values. */
function readableValues(variable: Variable): Target['values'] {
  try {
    return new LiveFields(variable).values;
  } catch {
    return {};
  }
}
