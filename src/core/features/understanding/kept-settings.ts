import type { SourceRecord } from '../../figma/ledger/records';
import type { Reading } from '../../formats/read/read-tokens';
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
import type { SyncedSource } from '../../sync/ownership/synced-sources';

/** The input's files, from the folder that settings start at. */
export function inputPaths({ files, understanding }: Reading): string[] {
  return files.map(({ path }) => relativePath(understanding.root, path));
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

type ModeTable = Record<string, ModeSources>;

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

/** Settings whose globs are for another drop of the same files, less those that match nothing there. */
function moved(
  settings: ReadingSettings,
  [from, to]: [string, string],
  paths: readonly string[],
): ReadingSettings {
  const move = (globs: readonly string[]): string[] =>
    globs.flatMap((glob) => {
      const isAbove = glob === '**' || `${from}/`.startsWith(`${glob}/`);
      let next = glob;
      if (from !== to) {
        next = isAbove ? to : `${to}/${relativePath(from, glob)}`;
        next = normalizePath(next) || '**';
      }
      return rankSources([next], '', paths).unmatched.length > 0 ? [] : next;
    });
  const next = { ...settings };
  if (settings.sources) next.sources = move(settings.sources);
  if (next.sources?.length === 0) delete next.sources;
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
  const settings = moved(
    parsed.data,
    [kept.folder, folder ?? kept.folder],
    paths,
  );
  return { settings, folder };
}

function hasAny(a: ModeSources, b: ModeSources): boolean {
  const feeds = new Set(Object.values(a).flat());
  return Object.values(b).some((each) => each.some((feed) => feeds.has(feed)));
}

/**
 * A kept table of modes lists what there was. This adds the modes that the
 * files have gained since, such as a `dim.json` beside light and dark.
 */
export function withGains(
  settings: ReadingSettings,
  { understanding, ...guess }: Reading,
  source: SyncedSource,
  folder = '',
): ReadingSettings {
  const paths = inputPaths({ understanding, ...guess });
  const recorded = new Set(
    source.record?.files?.map((name) => normalizePath(`${folder}/${name}`)),
  );
  const isNew = {
    modeFiles: (feed: string) =>
      [...rankSources([feed], '', paths).ranks.keys()].every(
        (path) => !recorded.has(path),
      ),
    modeGroups: (feed: string) =>
      !source.tokens.some(({ synced }) => synced.path.startsWith(`${feed}.`)),
  };

  const next = { ...settings };
  for (const setting of ['modeFiles', 'modeGroups'] as const) {
    const table = settings[setting];
    if (!table) continue;
    const listed = new Set(
      Object.values(table).flatMap((modes) => Object.values(modes).flat()),
    );
    const isGain = (feed: string): boolean =>
      !listed.has(feed) && isNew[setting](feed);
    const grown = { ...table };
    const guessed = Object.entries(understanding.settings[setting] ?? {});
    const offered = understanding.offers
      .filter((offer) => offer.setting === setting)
      .map(({ collection, modes }) => [collection, modes] as const);
    for (const [collection, modes] of [...guessed, ...offered]) {
      const gains = Object.entries(modes).filter(([, feeds]) =>
        feeds.some(isGain),
      );
      const [name, known] =
        Object.entries(grown).find(([, each]) => hasAny(each, modes)) ?? [];
      if (name !== undefined && known) {
        const all = { ...known };
        for (const [mode, feeds] of gains) {
          const [own = mode] =
            Object.entries(known).find(([, each]) =>
              each.some(
                (feed) => feeds.includes(feed) && !isShared(feed, modes),
              ),
            ) ?? [];
          all[own] = all[own] ? [...all[own], ...feeds.filter(isGain)] : feeds;
        }
        grown[name] = all;
      } else if (
        guessed.some(([each]) => each === collection) &&
        Object.values(modes).flat().every(isGain)
      ) {
        grown[collection] ??= modes;
      }
    }
    next[setting] = grown;
  }
  return next;
}

function isShared(feed: string, modes: ModeSources): boolean {
  return (
    Object.values(modes).filter((feeds) => feeds.includes(feed)).length > 1
  );
}
