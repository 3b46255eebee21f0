import { NAMESPACE } from '../../core/figma/snapshot';
import {
  aliasedBy,
  isPending,
  settleIds,
  type Step,
  type VariablePatch,
} from '../../core/plan/step';
import { changedFields } from '../../core/plan/variable-patch';
import { LiveFields } from '../read/read-variable';
import { stale, type LiveFile } from './live-file';

function checkVariable(variable: Variable, expected: VariablePatch): void {
  const changed = changedFields(new LiveFields(variable), expected);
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
  collection: VariableCollection,
  values: VariablePatch['values'] = {},
): void {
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
        if (!isPending(id)) await file.variable(id);
      }
      if (step.op === 'create-variable') {
        if (isPending(step.collectionId)) return;
        return checkModes(
          file.collection(step.collectionId),
          step.after.values,
        );
      }
      const variable = await file.variable(step.id);
      const collection = file.collection(variable.variableCollectionId);
      checkModes(collection, step.after.values);
      return checkVariable(variable, step.before);
    }
    case 'remove-variable':
      return checkVariable(await file.variable(step.id), step.before);
    case 'set-data': {
      const collection = file.collection(step.collectionId);
      const text = collection.getSharedPluginData(NAMESPACE, step.key);
      if (text === settleIds(step.before, file.realIds)) return;
      throw stale(`"${collection.name}" was synced by someone else`);
    }
  }
}
