import { NAMESPACE, type SnapshotVariable } from '../../core/figma/snapshot';
import { STYLE_TYPES, styleValue } from '../../core/figma/style-value';
import { aliasIds, type VariableValues } from '../../core/figma/variable-value';
import type { Results, SnapshotPart } from '../../core/protocol/methods';
import type { Task } from '../task';
import { readCollection, readCollectionData } from './read-collection';
import { readReferenced } from './read-referenced';
import { localStyles, readStyle, styleDataKeys } from './read-styles';
import { readVariable } from './read-variable';

const VARIABLES_PER_PART = 100;
/** How many characters of plugin data count as much work as one variable. */
const CHARACTERS_PER_ITEM = 2000;

export function isKnownReadOnly(): boolean {
  return figma.editorType === 'dev';
}

/** Reads the file's variables in slices, and hands them over in parts. */
export async function readSnapshot(
  task: Task,
  emit: (part: SnapshotPart, done: number, total: number) => void,
  { include, keys }: { include?: readonly string[]; keys?: boolean } = {},
): Promise<Results['snapshot']> {
  const [collections, variables] = await Promise.all([
    figma.variables.getLocalVariableCollectionsAsync(),
    figma.variables.getLocalVariablesAsync(),
  ]);
  const liveIds = new Set<string>();
  const aliased = new Set(include);
  const collectionIds = new Set<string>();
  const send = (part: SnapshotPart): void =>
    emit(part, liveIds.size, variables.length);

  function noteAliases(values: VariableValues): void {
    for (const modeId in values) {
      for (const id of aliasIds(values[modeId])) aliased.add(id);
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
    collectionIds.add(read.id);
    send({ collections: [read] });
    for (const [id, values] of Object.entries(
      read.extension?.overrides ?? {},
    )) {
      aliased.add(id);
      noteAliases(values);
    }
    const data = Object.entries(readCollectionData(collection));
    await task.each('reading', data, ([key, text]) => {
      task.isDue(text.length / CHARACTERS_PER_ITEM);
      send({ data: [{ collectionId: read.id, key, text }] });
    });
  }

  await task.each('reading', variables, (variable) => {
    // Figma can list a variable whose collection is gone.
    if (!collectionIds.has(variable.variableCollectionId)) return;
    const read = readVariable(variable);
    if (keys) read.key = variable.key;
    liveIds.add(read.id);
    noteAliases(read.values);
    take(read);
  });

  for (const type of STYLE_TYPES) {
    await task.each('reading', await localStyles(type), (style) => {
      const read = readStyle(style, type);
      noteAliases({ style: styleValue(read.native) });
      send({ styles: [read] });
    });
  }
  await task.each('reading', styleDataKeys(), (key) => {
    send({
      styleData: { [key]: figma.root.getSharedPluginData(NAMESPACE, key) },
    });
  });

  const libraryIds = new Set<string>();
  const seen = new Set(liveIds);
  await readReferenced(aliased, { liveIds, seen }, task, (variable) => {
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
