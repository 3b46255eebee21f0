import { isStyleType } from '../../core/figma/file/style-value';
import {
  aliasedBy,
  isPending,
  settleIds,
  type Step,
  type VariablePatch,
} from '../../core/figma/file/step';
import { changedFields } from '../../core/sync/plan/variable-patch';
import { stale, type LiveFile } from './live-file';
import type { Target } from './target';

function checkVariable(variable: Target, expected: VariablePatch): void {
  const changed = changedFields(variable, expected);
  if (Object.keys(changed).length > 0)
    throw stale(`${variable.name} was edited`);
}

function checkNamesakes(
  present: readonly string[],
  expected: readonly string[],
  file: LiveFile,
  what: string,
): void {
  const ours = [...file.realIds.values()];
  if (present.some((id) => !expected.includes(id) && !ours.includes(id))) {
    throw stale(`${what} was added`);
  }
}

function checkModes(
  collectionId: string,
  { values = {} }: VariablePatch,
  file: LiveFile,
): void {
  if (isPending(collectionId) || isStyleType(collectionId)) return;
  const collection = file.collection(collectionId);
  const modeIds = Object.keys(values).filter((id) => !isPending(id));
  if (modeIds.length === 0) return;
  const present = collection.modes.map((mode) => mode.modeId);
  if (modeIds.some((id) => !present.includes(id))) {
    throw stale(`a mode of "${collection.name}" was deleted`);
  }
}

/** Throws `STALE_PLAN` unless the file is as the step expects. */
export async function checkStep(step: Step, file: LiveFile): Promise<void> {
  switch (step.op) {
    case 'create-collection': {
      const present = file
        .allCollections()
        .filter((each) => each.name === step.name && !each.isExtension)
        .map((each) => each.id);
      const what = `a collection called "${step.name}"`;
      return checkNamesakes(present, step.namesakes, file, what);
    }
    case 'rename-collection':
    case 'remove-collection':
      if (file.collection(step.id).name === step.before) return;
      throw stale(`the collection "${step.before}" was renamed`);
    case 'add-mode': {
      const present = file
        .collection(step.collectionId)
        .modes.filter((mode) => mode.name === step.name)
        .map((mode) => mode.modeId);
      const what = `a mode called ${step.name}`;
      return checkNamesakes(present, step.namesakes, file, what);
    }
    case 'rename-mode':
    case 'remove-mode': {
      const { modes } = file.collection(step.collectionId);
      const mode = modes.find(({ modeId }) => modeId === step.id);
      if (mode?.name === step.before) return;
      throw stale(`the mode ${step.before} was renamed or deleted`);
    }
    case 'import-variable':
      return;
    case 'create-variable':
    case 'update-variable': {
      for (const id of aliasedBy(step)) {
        if (!isPending(id)) await file.target(id);
      }
      if (step.op === 'create-variable')
        return checkModes(step.collectionId, step.after, file);
      const variable = await file.target(step.id);
      checkModes(variable.collectionId, step.after, file);
      return checkVariable(variable, step.before);
    }
    case 'remove-variable':
      return checkVariable(await file.target(step.id), step.before);
    case 'set-data': {
      const text = file.record(step.collectionId, step.key).read();
      if (text === settleIds(step.before, file.realIds)) return;
      throw stale('someone else has synced it');
    }
  }
}
