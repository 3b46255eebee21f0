import { groupBy } from '../../../model/data/group-by';
import {
  baseName,
  commonFolder,
  folderOf,
} from '../../../model/data/file-paths';
import {
  modeNameOf,
  stemOf,
  type ModeFile,
  type NativeToken,
} from './mode-file';

export interface NativeVariable {
  /** Unique in the input: Figma's id, unless that is absent or taken. */
  id: string;
  /** Its token in the first mode that has one. */
  first: NativeToken;
  /** By mode name. */
  tokens: Map<string, NativeToken>;
}

export interface NativeCollection {
  id: string;
  /** Its name in Figma, once the files have given it away. */
  name: string | undefined;
  /** The default mode comes first. */
  files: ModeFile[];
  variables: NativeVariable[];
  byName: Map<string, NativeVariable>;
  byFigmaId: Map<string, NativeVariable>;
}

const LIKELY_DEFAULTS = [
  /^(default|light|baseline|base|mode 1|value)$/i,
  /\b(default|light|baseline|base)\b/i,
];

/** Figma names the mode in each file. One without, beside a file that has all its tokens, was made by hand. */
export function isHandMadeModeOf(file: ModeFile, other: ModeFile): boolean {
  const names = [...file.tokens.keys()];
  return (
    modeNameOf(file.root) === undefined &&
    modeNameOf(other.root) !== undefined &&
    folderOf(file.path) === folderOf(other.path) &&
    names.length > 0 &&
    names.every((name) => other.tokens.has(name))
  );
}

function areSiblings(a: ModeFile, b: ModeFile): boolean {
  if (a.stated && b.stated) return a.stated.collection === b.stated.collection;
  if (isHandMadeModeOf(a, b) || isHandMadeModeOf(b, a)) return true;
  const pairs = [...a.tokens.values()].map(
    ({ id, name }) => [id, b.tokens.get(name)] as const,
  );
  const withIds = pairs.filter(([id, other]) => id && other?.id);
  // Ids repeat between Figma files, so one counts only under the same name.
  if (withIds.length > 0)
    return withIds.some(([id, token]) => id === token?.id);
  const sameSize = pairs.length > 0 && pairs.length === b.tokens.size;
  return sameSize && pairs.every(([, other]) => other);
}

function modeRank({ mode, stated }: ModeFile): number {
  const place = stated?.modes.indexOf(mode) ?? -1;
  if (stated && place >= 0) return place - stated.modes.length;
  const likely = LIKELY_DEFAULTS.findIndex((pattern) => pattern.test(mode));
  return likely >= 0 ? likely : LIKELY_DEFAULTS.length;
}

function groupFiles(files: readonly ModeFile[]): ModeFile[][] {
  const groups: ModeFile[][] = [];
  for (const file of files) {
    const fitting = groups.filter(
      (group) =>
        group.every(({ mode }) => mode !== file.mode) &&
        group.some((other) => areSiblings(file, other)),
    );
    const near = fitting.find((group) =>
      group.some(({ path }) => folderOf(path) === folderOf(file.path)),
    );
    const group = near ?? fitting[0];
    if (group) group.push(file);
    else groups.push([file]);
  }
  return groups.map((group) => group.sort((a, b) => modeRank(a) - modeRank(b)));
}

/** The collections that some mode files are exports of. */
export function nativeCollections(
  all: readonly ModeFile[],
): NativeCollection[] {
  const taken = new Set<string>();
  return groupFiles(all).map((files, index) => {
    const collection: NativeCollection = {
      id: `collection ${index}`,
      name: files[0]?.stated?.collection,
      files,
      variables: [],
      byName: new Map(),
      byFigmaId: new Map(),
    };
    const { variables, byName, byFigmaId } = collection;
    for (const { mode, tokens } of files) {
      for (const token of tokens.values()) {
        const known = byName.get(token.name) ?? byFigmaId.get(token.id ?? '');
        let variable = known?.tokens.has(mode) ? undefined : known;
        if (!variable) {
          const own = token.id && !taken.has(token.id) ? token.id : undefined;
          const id = own ?? `${collection.id}, ${variables.length}`;
          variable = { id, first: token, tokens: new Map() };
          variables.push(variable);
          taken.add(id);
          if (token.id && !known) byFigmaId.set(token.id, variable);
        }
        variable.tokens.set(mode, token);
        byName.set(token.name, variable);
      }
    }
    return collection;
  });
}

/** A lone file that was renamed gives its own name; files named for modes, their folder's. */
export function nameFromFiles({ files }: NativeCollection): string {
  const [first, second] = files;
  if (first && !second && stemOf(first.path) !== first.mode) {
    return stemOf(first.path);
  }
  return folderName(files);
}

function folderName(files: readonly ModeFile[]): string {
  const folder = commonFolder(files.map(({ path }) => path));
  return baseName(folder).replace(/\.zip$/i, '') || 'Tokens';
}

/** A name for each collection. Guessed names that clash are told apart by their folders, or else their modes. */
export function collectionNames(
  collections: readonly NativeCollection[],
): Map<NativeCollection, string> {
  const names = new Map<NativeCollection, string>();
  const byName = groupBy(
    collections,
    (collection) => collection.name ?? nameFromFiles(collection),
  );
  for (const [name, namesakes] of byName) {
    const folders = new Set(namesakes.map(({ files }) => folderName(files)));
    for (const collection of namesakes) {
      const modes = collection.files.map(({ mode }) => mode).join(', ');
      const clashes = namesakes.length > 1 && collection.name === undefined;
      const distinct =
        folders.size === namesakes.length
          ? folderName(collection.files)
          : `${name} (${modes})`;
      names.set(collection, clashes ? distinct : name);
    }
  }
  return names;
}
