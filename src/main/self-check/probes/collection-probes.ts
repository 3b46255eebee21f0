import { sameData } from '../../../core/model/data/same-data';
import { MAX_MODE_NAME_LENGTH } from '../../../core/model/tokens/variable-names';
import type { COLLECTION_FACTS } from '../../../core/features/self-check/facts/collection-facts';
import { explainFailure } from '../../apply/failure';
import { readCollection } from '../../read/read-collection';
import { SCRATCH_NAMESPACE } from './scratch';
import {
  CannotProbe,
  refusalOf,
  SCRATCH_NAME,
  type Specimens,
} from './specimens';
import type { Probes } from './probe';

/** The most that any plan is known to allow. */
const MOST_MODES = 100;
const DOCUMENTED_VARIABLES = 5000;
/** Filling a collection is the one slow probe, and may not take the whole minute. */
const FILLING_MS = 20_000;
/** 80,000 bytes, the most that a ledger shard holds. */
const SHARD_CHARACTERS = 40_000;

function fillWithModes({ collection }: Specimens): {
  count: number;
  refusal?: string;
} {
  for (let count = 1; count <= MOST_MODES; count++) {
    const refusal = refusalOf(() => collection.addMode(`Added ${count}`));
    if (refusal !== undefined) return { count, refusal };
  }
  return { count: MOST_MODES };
}

/** An extension in which the variable is 2 instead of 1. */
function overridden(make: Specimens): {
  variable: Variable;
  extension: ExtendedVariableCollection;
  modeId: string;
} {
  const variable = make.variable('FLOAT', 1);
  let extension: ExtendedVariableCollection | undefined;
  refusalOf(() => (extension = make.extension()));
  if (!extension) throw new CannotProbe('noExtensions');
  const modeId = extension.defaultModeId;
  variable.setValueForMode(modeId, 2);
  return { variable, extension, modeId };
}

export const COLLECTION_PROBES: Probes<keyof typeof COLLECTION_FACTS> = {
  maxModes(make) {
    const { count, refusal } = fillWithModes(make);
    if (count === 40) return 'forty';
    return {
      answer: refusal === undefined ? 'unlimited' : 'other',
      note: String(count),
    };
  },
  modeLimitError(make) {
    const { count, refusal } = fillWithModes(make);
    if (refusal === undefined) throw new CannotProbe('noModeLimit');
    return explainFailure(refusal, '').details?.limit === count
      ? 'known'
      : 'unknown';
  },
  async maxVariables(make, task) {
    const deadline = Date.now() + FILLING_MS;
    for (let done = 0; done <= DOCUMENTED_VARIABLES; done++) {
      if (refusalOf(() => make.variable('BOOLEAN')) !== undefined) {
        if (done === DOCUMENTED_VARIABLES) return 'documented';
        return { answer: 'lower', note: String(done) };
      }
      if (!task.isDue()) continue;
      await task.rest({ phase: 'checking', done, total: DOCUMENTED_VARIABLES });
      if (Date.now() > deadline) throw new CannotProbe('slow');
    }
    return 'higher';
  },
  newMode(make) {
    const variable = make.variable('FLOAT', 8);
    const modeId = make.secondMode();
    return variable.valuesByMode[modeId] === make.read(variable)
      ? 'copied'
      : 'other';
  },
  removedMode(make) {
    const { collection } = make;
    const second = make.secondMode();
    collection.removeMode(collection.defaultModeId);
    return collection.defaultModeId === second && collection.modes.length === 1
      ? 'takesOver'
      : 'other';
  },
  longNames({ collection }) {
    const name = SCRATCH_NAME.padEnd(255, '-');
    const modeName = 'm'.repeat(MAX_MODE_NAME_LENGTH);
    const refusal = refusalOf(() => {
      collection.name = name;
      collection.renameMode(collection.defaultModeId, modeName);
    });
    if (refusal !== undefined) return 'refused';
    return collection.name === name && collection.modes[0]?.name === modeName
      ? 'kept'
      : 'changed';
  },
  duplicateCollections(make) {
    const { name } = make.collection;
    let second = '';
    if (refusalOf(() => (second = make.newCollection().name)) !== undefined)
      return 'refused';
    return second === name ? 'kept' : 'changed';
  },
  variableIds(make) {
    const first = make.named('z/first').id;
    const gone = make.named('gone');
    const last = make.named('a/last').id;
    gone.remove();
    const listed = make.collection.variableIds;
    if (sameData(listed, [first, last])) return 'inOrder';
    return sameData(listed, [last, first]) ? 'reordered' : 'wrongly';
  },
  extendedCollections(make) {
    const refusal = refusalOf(() => make.extension());
    if (refusal === undefined) return 'available';
    return /enterprise/i.test(refusal) ? 'gated' : 'refused';
  },
  async overrides(make) {
    const { variable, extension, modeId } = overridden(make);
    const all = await figma.variables.getLocalVariableCollectionsAsync();
    const listed = all.find(({ id }) => id === extension.id);
    const read = listed && readCollection(listed);
    const isApart =
      read?.extension?.parentId === make.collection.id &&
      read.modes[0]?.parentId === make.collection.defaultModeId &&
      read.extension.overrides[variable.id]?.[modeId] !== undefined &&
      !(modeId in variable.valuesByMode);
    return isApart ? 'apart' : 'other';
  },
  removeOverridesBy(make) {
    const { variable, extension } = overridden(make);
    if (
      refusalOf(() => extension.removeOverridesForVariable(variable)) ===
      undefined
    )
      return 'variable';
    extension.removeOverridesForVariable(variable.id as unknown as Variable);
    return 'id';
  },
  pluginData({ collection }) {
    const text = 'é'.repeat(SHARD_CHARACTERS);
    collection.setSharedPluginData(SCRATCH_NAMESPACE, 'shard', text);
    const isWhole =
      collection.getSharedPluginData(SCRATCH_NAMESPACE, 'shard') === text;
    collection.setSharedPluginData(SCRATCH_NAMESPACE, 'shard', '');
    const stays = collection
      .getSharedPluginDataKeys(SCRATCH_NAMESPACE)
      .includes('shard');
    return isWhole && !stays ? 'kept' : 'changed';
  },
};
