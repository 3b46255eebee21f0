import type { SourceRecord } from '../../figma/ledger/records';
import type { Reading } from '../../formats/read/read-tokens';
import { isSelector } from '../../formats/read/unused-settings';
import { rankSources } from '../../model/config/rank-sources';
import {
  readingSettingsSchema,
  type ModeSources,
  type ReadingSettings,
} from '../../model/config/reading-settings';
import {
  commonFolder,
  normalizePath,
  relativePath,
} from '../../model/data/file-paths';

/** The input's files, from the folder that settings start at. */
export function inputPaths({ files, understanding }: Reading): string[] {
  return files.map(({ path }) => relativePath(understanding.root, path));
}

/** The tokens' paths as the files have them, with any group that names a mode. */
export function writtenPaths({ tokens }: Pick<Reading, 'tokens'>): string[] {
  return [...tokens.tokens.values()].flatMap(({ path, formerPaths }) =>
    formerPaths ? [...formerPaths.values()] : path,
  );
}

/** The reading, with the settings that a push is to keep with its source. */
export function keeping(
  reading: Reading,
  settings: ReadingSettings,
  isEarlier?: true,
): Reading {
  const { tokens, understanding } = reading;
  if (!tokens.origin) return reading;
  const folder = commonFolder(
    Array.from(tokens.origin.files.keys(), (path) =>
      relativePath(understanding.root, path),
    ),
  );
  const origin = { ...tokens.origin, kept: { settings, folder, isEarlier } };
  return { ...reading, tokens: { ...tokens, origin } };
}

/** The folder of the input that holds most of a source's recorded files. */
export function recordedFolder(
  names: readonly string[],
  paths: readonly string[],
  preferred?: string,
): string | undefined {
  const known = new Set(names);
  const counts = new Map<string, number>();
  for (const path of paths) {
    const segments = path.split('/');
    for (let depth = 0; depth < segments.length; depth++) {
      if (!known.has(segments.slice(depth).join('/'))) continue;
      const folder = segments.slice(0, depth).join('/');
      counts.set(folder, (counts.get(folder) ?? 0) + 1);
    }
  }
  if (preferred !== undefined && counts.has(preferred)) return preferred;
  return [...counts].sort(
    (a, b) => b[1] - a[1] || a[0].length - b[0].length,
  )[0]?.[0];
}

export type ModeTable = Record<string, ModeSources>;

/** Changes or drops what feeds each mode. A collection that is left with one mode has none. */
export function mapModes(
  table: ModeTable,
  change: (feeds: string[]) => string[],
): ModeTable {
  return Object.fromEntries(
    Object.entries(table).flatMap(([collection, modes]) => {
      const left = Object.entries(modes)
        .map(([mode, feeds]) => [mode, change(feeds)] as const)
        .filter(([, feeds]) => feeds.length > 0);
      const least = Math.min(2, Object.keys(modes).length);
      return left.length >= least
        ? [[collection, Object.fromEntries(left)]]
        : [];
    }),
  );
}

/** The files that a glob is about, whether it chooses them, leaves them out or names a part of one. */
export function filesOf(glob: string, paths: readonly string[]): string[] {
  if (paths.includes(glob)) return [glob];
  return [
    ...rankSources([glob.replace(/^!|#.*/g, '')], '', paths).ranks.keys(),
  ];
}

/** Settings whose globs are for another drop of the same files, less those that match nothing there. */
export function movedSettings(
  settings: ReadingSettings,
  [from, to]: [string, string],
  paths: readonly string[],
): ReadingSettings {
  function moveOne(glob: string): string {
    if (from === to) return glob;
    if (glob.startsWith('!')) return `!${moveOne(glob.slice(1))}`;
    const isAbove = glob === '**' || `${from}/`.startsWith(`${glob}/`);
    const path = isAbove ? to : `${to}/${relativePath(from, glob)}`;
    return normalizePath(path) || '**';
  }
  const move = (globs: readonly string[]): string[] =>
    globs.map(moveOne).filter((glob) => filesOf(glob, paths).length > 0);
  const next = { ...settings };
  if (settings.sources) next.sources = move(settings.sources);
  if (next.sources?.every((glob) => glob.startsWith('!'))) delete next.sources;
  if (settings.formats) {
    next.formats = Object.fromEntries(
      Object.entries(settings.formats).flatMap(([glob, format]) =>
        move([glob]).map((each) => [each, format]),
      ),
    );
  }
  if (settings.modeFiles) next.modeFiles = mapModes(settings.modeFiles, move);
  return next;
}

/** What a source keeps, for an input that may be the same files dropped from another folder. */
export function settingsFor(
  { reading: kept, files = [] }: SourceRecord,
  guess: Reading,
): { settings: ReadingSettings; folder?: string } | undefined {
  const parsed = readingSettingsSchema.safeParse(kept?.settings);
  if (!kept || !parsed.success) return undefined;
  const paths = inputPaths(guess);
  const folder = recordedFolder(files, paths, kept.folder);
  const settings = movedSettings(
    parsed.data,
    [kept.folder, folder ?? kept.folder],
    paths,
  );
  return { settings, folder };
}

/** The settings, less the groups, collections and modes that a reading with them did not find. */
export function withoutLosses(
  settings: ReadingSettings,
  { tokens }: Reading,
): ReadingSettings {
  const next = { ...settings };
  if (settings.modeGroups) {
    const paths = writtenPaths({ tokens });
    next.modeGroups = mapModes(settings.modeGroups, (groups) =>
      groups.filter(
        (group) =>
          isSelector(group) ||
          paths.some((path) => path.startsWith(`${group}.`)),
      ),
    );
  }
  if (settings.defaultModes) {
    const collections = Object.entries(settings.defaultModes).filter(
      ([name, mode]) =>
        tokens.collections.some(
          (one) => one.name === name && one.modes.includes(mode),
        ),
    );
    next.defaultModes = Object.fromEntries(collections);
  }
  return next;
}
