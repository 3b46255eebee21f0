import { auditFile } from '../../src/core/audit/coverage/audit-file';
import type { Snapshot } from '../../src/core/figma/file/snapshot';
import { sameValue } from '../../src/core/figma/file/variable-value';

/** A small seeded generator, so that the same gaps are planted each time. */
function shuffled<T>(items: T[], seed: number): T[] {
  let state = seed;
  const next = () => (state = (state * 48271) % 2147483647);
  return items
    .map((item) => ({ item, key: next() }))
    .sort((a, b) => a.key - b.key)
    .map(({ item }) => item);
}

/** Resets a tenth of the values that differ in one mode to the default mode's. Gives those variables' ids. */
export function plantGaps(
  snapshot: Snapshot,
  collectionName: string,
  modeName: string,
  seed: number,
) {
  const collection = snapshot.collections.find(
    (at) => at.name === collectionName && !at.remote,
  );
  const modeId = collection.modes.find(({ name }) => name === modeName).id;
  const { defaultModeId } = collection;
  const differing = snapshot.variables.filter(
    ({ collectionId, deleted, values }) =>
      collectionId === collection.id &&
      !deleted &&
      !sameValue(values[modeId], values[defaultModeId]),
  );
  const planted = shuffled(differing, seed).slice(
    0,
    Math.ceil(differing.length / 10),
  );
  for (const { values } of planted) values[modeId] = values[defaultModeId];
  return { modeId, ids: new Set(planted.map(({ id }) => id)) };
}

/**
 * Ranks the whole file's suspect variables. `precision` is the share of planted
 * ones among the first as many as were planted, counting that mode alone, and
 * `fileWide` the same with every other mode and collection competing. `recall`
 * is the share of planted ones on lines that are not quiet. Whatever was not
 * planted counts as wrong, though some of it may be a real gap of the dump.
 */
export function measureRanking(
  original: Snapshot,
  collection: string,
  mode: string,
  seed: number,
) {
  const snapshot = structuredClone(original);
  const { modeId, ids } = plantGaps(snapshot, collection, mode, seed);
  const loud = auditFile(snapshot)
    .suspects.filter(({ quiet }) => !quiet)
    .flatMap(({ cells }) => cells);
  const variablesOf = (cells) => [...new Set(cells.map((at) => at.variableId))];
  const inMode = variablesOf(loud.filter((at) => at.modeId === modeId));
  const planted = (list) => list.filter((id) => ids.has(id)).length / ids.size;
  return {
    planted: ids.size,
    precision: planted(inMode.slice(0, ids.size)),
    fileWide: planted(variablesOf(loud).slice(0, ids.size)),
    recall: planted(inMode),
  };
}
