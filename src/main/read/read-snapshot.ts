import type { SnapshotVariable } from '../../core/figma/file/snapshot';
import { STYLE_TYPES, styleValue } from '../../core/figma/file/style-value';
import {
  aliasIds,
  isPlain,
  type VariableValues,
} from '../../core/figma/file/variable-value';
import type {
  Results,
  SnapshotPart,
} from '../../core/features/protocol/methods';
import { WHOLE_FILE } from '../runtime/file-scope';
import { isKnownReadOnly } from '../runtime/read-only';
import type { Task } from '../runtime/task';
import { countMembers, eachVariable, listMembers } from './each-variable';
import { eachRecord, readCollection } from './read-collection';
import { readReferenced } from './read-referenced';
import { localStyles, readStyle, styleDataKeys } from './read-styles';
import { readVariable } from './read-variable';

const VARIABLES_PER_PART = 40;

/** Reads the file's variables in slices, and hands them over in parts. */
export async function readSnapshot(
  task: Task,
  emit: (part: SnapshotPart, done: number, total: number) => void,
  { include, keys }: { include?: readonly string[]; keys?: boolean } = {},
  scope = WHOLE_FILE,
): Promise<Results['snapshot']> {
  const local = await figma.variables.getLocalVariableCollectionsAsync();
  const collections = local.filter((each) => scope.includes(each));
  const members = await listMembers(collections, task);
  const total = countMembers(members);
  const liveIds = new Set<string>();
  const aliased = new Set(include);
  const send = (part: SnapshotPart): void => emit(part, liveIds.size, total);

  function noteAliases(values: VariableValues): void {
    for (const modeId in values) {
      if (isPlain(values[modeId])) continue;
      for (const id of aliasIds(values[modeId]))
        if (!liveIds.has(id)) aliased.add(id);
    }
  }

  let batch: SnapshotVariable[] = [];
  function take(variable: SnapshotVariable): void {
    if (batch.push(variable) < VARIABLES_PER_PART) return;
    send({ variables: batch });
    batch = [];
  }

  for (const collection of collections) {
    const read = readCollection(collection);
    send({ collections: [read] });
    for (const [id, values] of Object.entries(
      read.extension?.overrides ?? {},
    )) {
      aliased.add(id);
      noteAliases(values);
    }
    await eachRecord(collection, task, (key, text) =>
      send({ data: [{ collectionId: read.id, key, text }] }),
    );
  }

  await eachVariable('reading', members, task, (variable, id, collectionId) => {
    const read = readVariable(variable, id, collectionId);
    if (keys) read.key = variable.key;
    liveIds.add(id);
    noteAliases(read.values);
    take(read);
  });

  for (const type of STYLE_TYPES) {
    await task.each('reading', await localStyles(type, scope), (style) => {
      const read = readStyle(style, type);
      noteAliases({ style: styleValue(read.native) });
      send({ styles: [read] });
    });
  }
  await task.each('reading', styleDataKeys(scope), (key) => {
    const text = figma.root.getSharedPluginData(scope.styleNamespace, key);
    send({ styleData: { [key]: text } });
  });

  const libraryIds = new Set<string>();
  const known = { members, alreadyRead: liveIds };
  await readReferenced(aliased, known, task, (variable) => {
    if (variable.libraryKey !== undefined)
      libraryIds.add(variable.collectionId);
    take(variable);
  });
  await task.each('reading', [...libraryIds], async (id) => {
    const library = await figma.variables.getVariableCollectionByIdAsync(id);
    if (library) send({ collections: [readCollection(library)] });
  });
  send({ variables: batch });

  const colorProfile = figma.root.documentColorProfile;
  return { colorProfile, readOnly: isKnownReadOnly() };
}
