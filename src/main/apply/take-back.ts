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

// Designers can see and edit what a push has made while it pauses, so someone may have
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

/**
 * Throws if someone has set a value in a mode that the push added. With the
 * push's values taken back, it should equal the default mode.
 */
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

/**
 * Removes a variable that the push made, unless someone has edited it. Without
 * `written`, its write had failed.
 */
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

/**
 * If the new ledger text stayed while the variables went back, their old values
 * would look like a designer's edits.
 */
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
