import { MAX_MODE_NAME_LENGTH } from '../../model/tokens/variable-names';
import type { SnapshotCollection } from '../../figma/file/snapshot';
import { pendingIds, type Step } from '../../figma/file/step';
import { MethodError } from '../../model/findings/method-error';
import type { Params } from '../protocol/methods';
import type { Warning } from '../../model/findings/method-warning';

type Call = Params<'ensure_collection'>;

export interface EnsureCollectionPlan {
  steps: Step[];
  /** Pending when the collection is new. */
  id: string;
  /** Absent when the collection is new. */
  addedModes?: string[];
  warnings: Warning[];
}

function checkNames({ name, modes }: Call): void {
  if (name.trim() === '') {
    throw new MethodError('INVALID_NAME', 'A collection needs a name.');
  }
  for (const [index, mode] of modes.entries()) {
    if (mode.trim() === '' || mode.length > MAX_MODE_NAME_LENGTH) {
      const message = `A mode's name has 1 to ${MAX_MODE_NAME_LENGTH} characters, and "${mode}" has not.`;
      throw new MethodError('INVALID_NAME', message);
    }
    if (modes.indexOf(mode) !== index) {
      const message = `The mode "${mode}" is listed twice.`;
      throw new MethodError('INVALID_PARAMS', message);
    }
  }
}

/** Reuses the collection of that name and adds the modes it lacks. None is removed. */
export function planEnsureCollection(
  call: Call,
  namesakes: readonly SnapshotCollection[],
): EnsureCollectionPlan {
  checkNames(call);
  const { name, modes } = call;
  if (namesakes.length > 1) {
    throw new MethodError(
      'AMBIGUOUS_COLLECTION',
      `${namesakes.length} collections are called "${name}". Use the id of one, or rename the others.`,
      { collection_ids: namesakes.map(({ id }) => id) },
    );
  }
  const [existing] = namesakes;
  const [defaultName = '', ...otherNames] = modes;
  const newId = pendingIds();
  const id = existing?.id ?? newId();
  const addMode = (mode: string): Step => ({
    op: 'add-mode',
    id: newId(),
    collectionId: id,
    name: mode,
    namesakes: [],
  });

  if (!existing) {
    const first = { modeId: newId(), modeName: defaultName, namesakes: [] };
    const create: Step = { op: 'create-collection', id, name, ...first };
    return { id, steps: [create, ...otherNames.map(addMode)], warnings: [] };
  }

  const addedModes = modes.filter(
    (mode) => !existing.modes.some((present) => present.name === mode),
  );
  const actual = existing.modes.find(
    (mode) => mode.id === existing.defaultModeId,
  );
  const warnings: Warning[] = [];
  if (actual && actual.name !== defaultName) {
    warnings.push({
      code: 'DEFAULT_MODE_DIFFERS',
      message: `The default mode of "${name}" is ${actual.name}, not ${defaultName}. Only a designer can change that.`,
    });
  }
  return { id, steps: addedModes.map(addMode), addedModes, warnings };
}
