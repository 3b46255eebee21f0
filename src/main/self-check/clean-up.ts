import { STYLE_TYPES } from '../../core/figma/file/style-value';
import type { CleanUp } from '../../core/features/protocol/self-check';
import { allLocalStyles } from '../read/read-styles';
import {
  layerOfKey,
  recordKeys,
  SCRATCH_NAMESPACE,
  SCRATCH_SETTING,
  type Scratch,
} from './probes/scratch';

/** Something of the self-check that is in the file. */
interface Remnant {
  /** Absent where removing it would take a user's work along. */
  remove?(): void | Promise<void>;
}

/** Each pass looks afresh, and takes what a failed write left to the one before. */
const PASSES = 3;

/** Someone has added a variable to the scratch collection, or has extended it. */
async function isBuiltOn(
  collection: VariableCollection,
  all: readonly VariableCollection[],
  scratch: Scratch,
): Promise<boolean> {
  const isExtended = all.some((other) => {
    if (!other.isExtension || scratch.owns(other)) return false;
    const {
      parentVariableCollectionId: parent,
      rootVariableCollectionId: root,
    } = other as unknown as ExtendedVariableCollection;
    return [parent, root].includes(collection.id);
  });
  if (isExtended || collection.isExtension) return isExtended;
  const unknown = collection.variableIds.filter((id) => !scratch.knows(id));
  const variables = await Promise.all(
    unknown.map((id) => figma.variables.getVariableByIdAsync(id)),
  );
  return variables.filter((each) => each && !scratch.owns(each)).length > 0;
}

async function findCollections(scratch: Scratch): Promise<Remnant[]> {
  const all = await figma.variables.getLocalVariableCollectionsAsync();
  const own = all.filter((collection) => scratch.owns(collection));
  // An extension goes before its parent.
  own.sort((a, b) => Number(b.isExtension) - Number(a.isExtension));
  const found: Remnant[] = [];
  for (const collection of own) {
    const stays = await isBuiltOn(collection, all, scratch);
    found.push(stays ? {} : { remove: () => collection.remove() });
  }
  return found;
}

/** Figma is reported to go on listing some variables whose collection is gone. */
async function findOrphans(scratch: Scratch): Promise<Remnant[]> {
  // Listing every variable holds Figma's thread, so not without cause.
  if (scratch.knowsNothing) return [];
  const collections = await figma.variables.getLocalVariableCollectionsAsync();
  const homes = new Set(collections.map(({ id }) => id));
  const variables = await figma.variables.getLocalVariablesAsync();
  return variables.filter(
    (each) => scratch.knows(each.id) && !homes.has(each.variableCollectionId),
  );
}

async function findStyles(scratch: Scratch): Promise<Remnant[]> {
  const styles = await Promise.all(STYLE_TYPES.map(allLocalStyles));
  return styles.flat().filter((style) => scratch.owns(style));
}

async function findLayersAndRecords(scratch: Scratch): Promise<Remnant[]> {
  const layers = new Map<string | undefined, BaseNode>();
  for (const id of scratch.layerIds()) {
    const layer = await figma.getNodeByIdAsync(id);
    if (layer && !layer.removed && scratch.owns(layer)) layers.set(id, layer);
  }
  const records = recordKeys().map((key) => ({
    remove() {
      // A layer that stays is found again only by its record.
      if (layers.get(layerOfKey(key))?.removed === false) return;
      figma.root.setSharedPluginData(SCRATCH_NAMESPACE, key, '');
    },
  }));
  return [...layers.values(), ...records];
}

async function findSetting(): Promise<Remnant[]> {
  const { clientStorage } = figma;
  // Storage that cannot be listed has refused the probe's write too.
  const keys = await clientStorage.keysAsync().catch((): string[] => []);
  if (!keys.includes(SCRATCH_SETTING)) return [];
  return [{ remove: () => clientStorage.deleteAsync(SCRATCH_SETTING) }];
}

export async function findScratch(scratch: Scratch): Promise<Remnant[]> {
  return [
    ...(await findLayersAndRecords(scratch)),
    ...(await findStyles(scratch)),
    ...(await findCollections(scratch)),
    ...(await findOrphans(scratch)),
    ...(await findSetting()),
  ];
}

async function removeEach(remnants: readonly Remnant[]): Promise<void> {
  for (const remnant of remnants) {
    try {
      await remnant.remove?.();
    } catch {
      // What could not be removed is found, and counted, by the next look.
    }
  }
}

/** Removes what a probe made, so that closing the plugin leaves little behind. */
export async function tidyAfterProbe(
  scratch: Scratch,
  onCanvas: readonly Remnant[],
): Promise<void> {
  await removeEach(onCanvas);
  await removeEach(await findCollections(scratch));
}

/** Removes all that any self-check has made, and looks again to see what is left. */
export async function removeScratch(scratch: Scratch): Promise<CleanUp> {
  let found = await findScratch(scratch);
  const atFirst = found.length;
  for (
    let pass = 0;
    pass < PASSES && found.some(({ remove }) => remove);
    pass++
  ) {
    await removeEach(found);
    found = await findScratch(scratch);
  }
  figma.commitUndo();
  const left = found.length;
  const inUse = found.filter(({ remove }) => !remove).length;
  return { removed: Math.max(atFirst - left, 0), left, inUse };
}
