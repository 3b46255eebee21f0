import { NAMESPACE } from '../../core/figma/snapshot';
import { settleIds, type Step } from '../../core/plan/step';
import type { LiveFile } from './live-file';
import {
  inverseOf,
  settlePatch,
  verifyValues,
  writePatch,
} from './write-variable';

/** Told how to take a write back, as soon as there may be something to take back. */
export type OnInverse = (inverse: () => void) => void;

function modeName(
  collection: VariableCollection,
  id: string,
): string | undefined {
  return collection.modes.find((mode) => mode.modeId === id)?.name;
}

/** Carries out one step. This is the only code that changes variables. */
export async function writeStep(
  step: Step,
  file: LiveFile,
  onInverse: OnInverse,
): Promise<void> {
  switch (step.op) {
    case 'create-collection': {
      const collection = figma.variables.createVariableCollection(step.name);
      onInverse(() => collection.remove());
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
      return onInverse(() => {
        if (collection.name === step.after) collection.name = step.before;
      });
    }
    case 'add-mode': {
      const collection = file.collection(step.collectionId);
      const modeId = collection.addMode(step.name);
      file.realIds.set(step.id, modeId);
      return onInverse(() => collection.removeMode(modeId));
    }
    case 'rename-mode': {
      const collection = file.collection(step.collectionId);
      collection.renameMode(step.id, step.after);
      return onInverse(() => {
        if (modeName(collection, step.id) !== step.after) return;
        collection.renameMode(step.id, step.before);
      });
    }
    case 'import-variable': {
      const variable = await figma.variables.importVariableByKeyAsync(step.key);
      return file.addVariable(step.id, variable);
    }
    case 'create-variable': {
      const { name, type } = step;
      const collection = file.collection(step.collectionId);
      const variable = figma.variables.createVariable(name, collection, type);
      onInverse(() => variable.remove());
      file.addVariable(step.id, variable);
      return writePatch(variable, settlePatch(step.after, file));
    }
    case 'update-variable': {
      const variable = await file.variable(step.id);
      const after = settlePatch(step.after, file);
      onInverse(inverseOf(variable, after));
      writePatch(variable, after);
      return verifyValues(variable, after);
    }
    case 'set-data': {
      const { key } = step;
      const collection = file.collection(step.collectionId);
      const after = settleIds(step.after, file.realIds);
      collection.setSharedPluginData(NAMESPACE, key, after);
      return onInverse(() => {
        if (collection.getSharedPluginData(NAMESPACE, key) !== after) return;
        collection.setSharedPluginData(NAMESPACE, key, step.before);
      });
    }
    case 'remove-variable':
      return (await file.variable(step.id)).remove();
    case 'remove-mode':
      return file.collection(step.collectionId).removeMode(step.id);
  }
}
