import { isStyleType } from '../../core/figma/file/style-value';
import {
  settleIds,
  type CreateVariableStep,
  type Step,
} from '../../core/figma/file/step';
import { stale, type LiveFile } from './live-file';
import type { Inverse } from './restore';
import { createStyle, StyleTarget } from './style-target';
import {
  checkModeIsUnused,
  takeBackCollection,
  takeBackName,
  takeBackRecord,
} from './take-back';
import type { Target } from './target';
import { VariableTarget } from './variable-target';
import { VariableWrite } from './variable-write';

/** Told how to take a write back, as soon as there may be something to take back. */
export type OnInverse = (inverse: Inverse) => void;

function modeName(
  collection: VariableCollection,
  id: string,
): string | undefined {
  return collection.modes.find((mode) => mode.modeId === id)?.name;
}

function create(
  { name, type, collectionId }: CreateVariableStep,
  file: LiveFile,
): Target {
  if (isStyleType(type)) {
    const style = createStyle(type);
    file.scope.onCreate(style);
    return new StyleTarget(style, type);
  }
  const collection = file.collection(collectionId);
  const variable = figma.variables.createVariable(name, collection, type);
  file.scope.onCreate(variable);
  return new VariableTarget(variable);
}

/** Carries out one step. This is the only code that changes variables and styles. */
export async function writeStep(
  step: Step,
  file: LiveFile,
  onInverse: OnInverse,
): Promise<void> {
  switch (step.op) {
    case 'create-collection': {
      const collection = figma.variables.createVariableCollection(step.name);
      onInverse(() => takeBackCollection(collection));
      file.scope.onCreate(collection);
      file.addCollection(step.id, collection);
      const modeId = collection.defaultModeId;
      file.realIds.set(step.modeId, modeId);
      if (modeName(collection, modeId) !== step.modeName) {
        collection.renameMode(modeId, step.modeName);
      }
      if (step.hidden) collection.hiddenFromPublishing = true;
      return;
    }
    case 'rename-collection': {
      const collection = file.collection(step.id);
      collection.name = step.after;
      return onInverse(() =>
        takeBackName(
          step,
          () => collection.name,
          (name) => (collection.name = name),
        ),
      );
    }
    case 'add-mode': {
      const collection = file.collection(step.collectionId);
      const modeId = collection.addMode(step.name);
      file.realIds.set(step.id, modeId);
      const { task } = file;
      const { slice } = task;
      return onInverse(async () => {
        // Only in a pause can someone else have edited.
        if (task.slice > slice)
          await checkModeIsUnused(collection, modeId, task);
        collection.removeMode(modeId);
      });
    }
    case 'rename-mode': {
      const collection = file.collection(step.collectionId);
      collection.renameMode(step.id, step.after);
      return onInverse(() =>
        takeBackName(
          step,
          () => modeName(collection, step.id),
          (name) => collection.renameMode(step.id, name),
        ),
      );
    }
    case 'import-variable': {
      const variable = await figma.variables.importVariableByKeyAsync(step.key);
      return file.addTarget(step.id, new VariableTarget(variable));
    }
    case 'create-variable':
    case 'update-variable': {
      const isNew = step.op === 'create-variable';
      const target = isNew ? create(step, file) : await file.target(step.id);
      const write = new VariableWrite(target, step, file);
      onInverse(write.takeBack.bind(write));
      if (isNew) file.addTarget(step.id, target);
      return await write.perform();
    }
    case 'set-data': {
      const record = file.record(step.collectionId, step.key);
      const after = settleIds(step.after, file.realIds);
      record.write(after);
      return onInverse(() => takeBackRecord(record, step.before, after));
    }
    case 'remove-variable':
      return (await file.target(step.id)).remove();
    case 'remove-collection': {
      const collection = file.collection(step.id);
      if (collection.variableIds.length > 0)
        throw stale(`a variable was added to "${step.before}"`);
      return collection.remove();
    }
    case 'remove-mode':
      return file.collection(step.collectionId).removeMode(step.id);
  }
}
