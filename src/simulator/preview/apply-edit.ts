import type { VariableValue } from '@figma/plugin-typings/plugin-api-standalone';
import { editFile } from '../api/edit-file';
import type { SimulatedFile } from '../file/simulated-file';
import { variableById } from '../rules/lookups';
import { parseCell } from './cell-text';
import type { Edit } from './protocol';

/** Makes an edit from the page. Gives the id of a collection that it adds. */
export function applyEdit(file: SimulatedFile, edit: Edit): string | undefined {
  const designer = editFile(file);
  switch (edit.kind) {
    case 'setValue': {
      const value = parseCell(file, variableById(file, edit.id), edit.text);
      const { revision } = file.history;
      designer
        .variableById(edit.id)
        .setValueForMode(edit.modeId, value as VariableValue);
      // The API ignores a cycle without a word, which would puzzle a person.
      if (file.history.revision === revision) {
        throw new Error('That alias would lead back to the variable itself.');
      }
      return;
    }
    case 'rename':
      designer.variableById(edit.id).name = edit.name;
      return;
    case 'delete':
      designer.variableById(edit.id).remove();
      return;
    case 'addVariable': {
      const collection = designer.collection(edit.collectionId);
      designer.variables.createVariable(
        edit.name,
        collection,
        edit.resolvedType,
      );
      return;
    }
    case 'addMode':
      designer.collection(edit.collectionId).addMode(edit.name);
      return;
    case 'addCollection':
      return designer.variables.createVariableCollection(edit.name).id;
    case 'setMode': {
      const layer = designer.layer(edit.id);
      const collection = designer.collection(edit.collectionId);
      if (edit.modeId === '')
        layer.clearExplicitVariableModeForCollection(collection);
      else layer.setExplicitVariableModeForCollection(collection, edit.modeId);
      return;
    }
    case 'undo':
      designer.undo();
      return;
  }
}
