import { baseName, commonFolder, folderOf } from '../../model/data/file-paths';
import { sortedBy } from '../../model/data/natural-order';
import { assignModes, isMostlyShared, type Assignment } from './assign-modes';
import { collectionFiles } from './collection-files';
import { filesByMode, type ModePart } from './inherit-files';
import { joinFamilies, type Family } from './join-families';
import {
  defaultFirst,
  holdsModes,
  modeWordsIn,
  namesDefault,
  namesSubject,
} from './mode-words';
import {
  byModeWords,
  differByModeWords,
  namingsOf,
  stemOf,
  type Naming,
} from './path-namings';
import { disputedIn, linkedFiles, type FileShape } from './shared-names';

/** A collection whose modes are fed by files. A file in no mode holds in all. */
export interface ModeFiles {
  /** Absent if neither the config nor the paths give one. */
  name?: string;
  /** The default mode first. Of a mode's files, the later wins. */
  modes: Map<string, string[]>;
}

export interface InferredModes {
  collections: ModeFiles[];
  /** Files that could be modes, on too little evidence. */
  doubtful: ModeFiles[];
}

/** The mode in which only the files without a mode hold. */
export const PLAIN_MODE = 'default';

const THEME = 'Theme';

/** Names alone prove nothing: it takes two differing values, in files of one folder. */
function isConvincing(linked: readonly FileShape[], naming: Naming): boolean {
  if (naming.evidence !== 'none') return true;
  const files = linked
    .filter((shape) => isMostlyShared(shape, linked))
    .map(({ file }) => file);
  const areSiblings = files.every(
    (file) => folderOf(file) === commonFolder(files),
  );
  const areWords = files.every((file) => baseName(stemOf(file)).length > 1);
  return areSiblings && areWords && disputedIn(linked) > 1;
}

/** A file that repeats a part of a larger one, as `blue.css` does of `colors.css`, is no mode. */
function withoutExcerpts(linked: readonly FileShape[]): FileShape[] {
  const isExcerpt = (shape: FileShape): boolean =>
    shape.shared.size === shape.size &&
    modeWordsIn(shape.file).length === 0 &&
    !holdsModes(baseName(folderOf(shape.file))) &&
    linked.some(
      ({ size, shared }) =>
        size > shape.size &&
        [...shape.shared].every(([name, value]) => shared.get(name) === value),
    );
  return linked.filter((shape) => !isExcerpt(shape));
}

function namingsFor(linked: readonly FileShape[]): Naming[] {
  const files = linked.map(({ file }) => file);
  // Equal files are one file twice, unless their paths say light and dark.
  if (disputedIn(linked) === 0)
    return differByModeWords(files) ? [byModeWords(files)] : [];
  const leading = linked.filter((shape) => isMostlyShared(shape, linked));
  return namingsOf(
    files,
    leading.map(({ file }) => file),
  );
}

function modesOf({ base, byMode }: ModePart): string[] {
  const named = defaultFirst(sortedBy(byMode.keys(), (mode) => mode));
  const baseIsMode =
    base.length > 0 && (named.length === 1 || !named.some(namesDefault));
  const plain = byMode.has(PLAIN_MODE) ? 'base' : PLAIN_MODE;
  return baseIsMode ? [plain, ...named] : named;
}

/** Sets of files with the same modes, or some of them, make one collection. */
function addParts(
  families: Family[],
  { base, axes }: Assignment,
  { evidence, subject }: Naming,
): void {
  for (const byMode of axes) {
    const part = { base, byMode };
    const modes = modesOf(part);
    const home = families.find((family) =>
      modes.every((mode) => family.modes.includes(mode)),
    );
    // Modes that are in no list would make a long name, so a short one is used if it is free.
    const ifFree = (name: string): string | undefined =>
      families.some((one) => one.name === name) ? undefined : name;
    if (!home) {
      const name = evidence === 'words' ? undefined : ifFree(subject ?? THEME);
      families.push({ modes, parts: [part], name });
      continue;
    }
    home.parts.push(part);
    // It is no longer about one subject.
    if (home.name && subject && ![subject, THEME].includes(home.name))
      home.name = ifFree(THEME);
  }
}

function collectionsOf(families: readonly Family[]): ModeFiles[] {
  return families.map(({ name, modes, parts }) => ({
    name,
    modes: filesByMode(modes, parts),
  }));
}

/** Files that define the same names with other values are modes, named by how their paths differ. */
export function inferModeFiles(
  groups: readonly (readonly FileShape[])[],
): InferredModes {
  const [only, other] = groups;
  const named = only && !other ? collectionFiles(only) : undefined;
  if (named) return { collections: named, doubtful: [] };

  const sure: Family[] = [];
  const doubtful: Family[] = [];
  const used: { naming: Naming; modes: string[] }[] = [];
  const namesIn = ({ axes }: Assignment): string[] =>
    axes.flatMap((byMode) => [...byMode.keys()]);

  // The widest go first, so that the others can take over their modes' names.
  const sets = groups
    .flatMap(linkedFiles)
    .map(withoutExcerpts)
    .flatMap(linkedFiles)
    .sort((a, b) => b.length - a.length);
  for (const linked of sets) {
    const namings = namingsFor(linked);
    if (namings.length === 0) continue;
    const reused = used.flatMap(({ naming, modes }) => {
      const found = naming.axes.length === 1 && assignModes(linked, naming);
      const fits = found && namesIn(found).every((one) => modes.includes(one));
      return fits ? [{ found, naming }] : [];
    })[0];
    if (reused) {
      addParts(sure, reused.found, reused.naming);
      continue;
    }
    for (const naming of namings) {
      const found = assignModes(linked, naming);
      if (!found) continue;
      const isSure =
        isConvincing(linked, naming) &&
        (naming.evidence === 'words' || !namesIn(found).some(namesSubject));
      addParts(isSure ? sure : doubtful, found, naming);
      if (isSure) used.push({ naming, modes: namesIn(found) });
      break;
    }
  }
  return {
    collections: collectionsOf(joinFamilies(sure)),
    doubtful: collectionsOf(doubtful),
  };
}
