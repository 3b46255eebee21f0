import {
  normalizeValue,
  sameValue,
} from '../../core/figma/file/variable-value';
import type { VariablePatch } from '../../core/figma/file/step';
import { changedFields } from '../../core/sync/plan/variable-patch';
import { messageOf } from '../../core/model/findings/method-error';
import { eachVariable, listMembers } from '../read/each-variable';
import type { Task } from '../runtime/task';
import type { StoredText } from './live-file';
import { EditStays, MustStay } from './restore';
import type { Target } from './target';

// What a push has made is in plain view between slices, so someone may have
// worked on it by the time it is to be taken back.

export function takeBackCollection(collection: VariableCollection): void {
  if (collection.variableIds.length > 0)
    throw new MustStay(`"${collection.name}" is not empty`);
  collection.remove();
}

/** Gives a collection or a mode its old name back, unless someone has renamed it since. */
export function takeBackName(
  { before, after }: { before: string; after: string },
  read: () => string | undefined,
  write: (name: string) => void,
): void {
  if (read() !== after) throw new EditStays(`"${before}"`);
  write(before);
  if (read() !== before) throw new Error(`"${after}" kept its new name`);
}

/** A new mode is a copy of the default mode, once the push's own values are gone. */
export async function checkModeIsUnused(
  collection: VariableCollection,
  modeId: string,
  task: Task,
): Promise<void> {
  const { defaultModeId } = collection;
  const members = await listMembers([collection], task);
  await eachVariable('restoring', members, task, (variable) => {
    const { [modeId]: own, [defaultModeId]: original } = variable.valuesByMode;
    if (sameValue(normalizeValue(own), normalizeValue(original))) return;
    throw new MustStay(`${variable.name} was edited meanwhile`);
  });
}

/** `written` is absent when writing failed, for then nobody had time to edit. */
export function takeBackVariable(
  target: Target,
  written: VariablePatch | undefined,
): void {
  const edits =
    written && changedFields(target, { description: '', ...written });
  if (edits && Object.keys(edits).length > 0)
    throw new MustStay(`${target.name} was edited meanwhile`);
  target.remove();
}

/** Under a record that stays, restored variables would pass for edits made in Figma. */
export function takeBackRecord(
  record: StoredText,
  before: string,
  after: string,
): void {
  if (record.read() !== after)
    throw new MustStay('someone else has synced on top of them');
  try {
    record.write(before);
    if (record.read() !== before) throw new Error('Figma kept the new one');
  } catch (error) {
    const reason = messageOf(error);
    throw new MustStay(`the sync record could not be restored (${reason})`);
  }
}
