import { sortedBy } from '../../model/data/natural-order';
import { uniqueNames } from '../../model/data/unique-names';
import type { FileIndex } from '../../figma/ledger/file-index';
import { legalModeName } from '../../model/tokens/variable-names';
import type {
  SnapshotCollection,
  SnapshotMode,
} from '../../figma/file/snapshot';
import type { VariableValues } from '../../figma/file/variable-value';
import type { LedgerHeader, SyncedName } from '../../figma/ledger/records';
import type {
  CollectionHints,
  TokenCollection,
} from '../../model/tokens/token-set';

export interface ExportedMode {
  name: string;
  id: string;
  /** For a mode of an extended collection. */
  parent?: ExportedMode;
  overrides?: Record<string, VariableValues>;
}

export interface ExportedCollection {
  figma: SnapshotCollection;
  header?: LedgerHeader;
  collection: TokenCollection & { figma: CollectionHints };
  modes: ExportedMode[];
}

/** The repo's name, unless Figma has changed it since the last sync. */
function exportedName(figma: string, synced: SyncedName | undefined): string {
  return synced && figma === (synced.figma ?? synced.name)
    ? synced.name
    : figma;
}

function defaultFirst({
  modes,
  defaultModeId,
}: SnapshotCollection): SnapshotMode[] {
  const isDefault = (mode: SnapshotMode): boolean => mode.id === defaultModeId;
  return [
    ...modes.filter(isDefault),
    ...modes.filter((mode) => !isDefault(mode)),
  ];
}

/** Adds the modes of the collections that extend one, and of those that extend them. */
function addExtensions(
  exported: ExportedCollection,
  parentId: string,
  extensions: readonly SnapshotCollection[],
  uniqueMode: (name: string) => string,
): void {
  const { modes, collection } = exported;
  for (const child of extensions) {
    if (child.extension?.parentId !== parentId) continue;
    const { overrides } = child.extension;
    for (const mode of defaultFirst(child)) {
      const parent = modes.find(({ id }) => id === mode.parentId);
      if (!parent) continue;
      const name = uniqueMode(`${child.name} ${mode.name}`);
      modes.push({ name, id: mode.id, parent, overrides });
      collection.modes.push(name);
      collection.figma.extended ??= new Map();
      const extended = { collection: child.name, inherits: parent.name };
      collection.figma.extended.set(name, extended);
    }
    const others = extensions.filter((other) => other !== child);
    addExtensions(exported, child.id, others, uniqueMode);
  }
}

/** Every collection that holds variables, by id, under a name of its own. */
export function exportCollections(
  file: FileIndex,
  extensions: readonly SnapshotCollection[],
): Map<string, ExportedCollection> {
  const uniqueCollection = uniqueNames(' ');
  const roots = [...file.collections.values()].filter(
    (collection) => !collection.extension,
  );
  const exported = new Map<string, ExportedCollection>();

  const order = (collection: SnapshotCollection): string =>
    `${+collection.remote} ${collection.name}\0${collection.id}`;
  for (const figma of sortedBy(roots, order)) {
    const header = file.local.get(figma.id)?.ledger.header;
    const name = uniqueCollection(
      figma.remote
        ? `${figma.name} (library copy)`
        : exportedName(figma.name, header) || 'Collection',
    );
    const hints: CollectionHints = {};
    if (name !== figma.name) hints.name = figma.name;
    if (figma.remote) hints.library = true;
    else if (figma.hidden) hints.hidden = true;

    const uniqueMode = uniqueNames(' ');
    const modes = defaultFirst(figma).map(({ id, name: figmaName }) => {
      const mode = uniqueMode(
        exportedName(figmaName, header?.modes[id]) || 'Mode',
      );
      if (legalModeName(mode) !== figmaName) {
        (hints.modeNames ??= new Map()).set(mode, figmaName);
      }
      return { name: mode, id };
    });
    const collection = {
      name,
      modes: modes.map((mode) => mode.name),
      figma: hints,
    };
    const entry = { figma, header, collection, modes };
    addExtensions(entry, figma.id, sortedBy(extensions, order), uniqueMode);
    exported.set(figma.id, entry);
  }
  return exported;
}
