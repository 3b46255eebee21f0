import type { FileIndex } from '../../figma/ledger/file-index';
import type { Reading } from '../../formats/read/read-tokens';
import type { FoundSource } from '../../formats/read/understanding';
import type { ReaderId } from '../../model/config/format-names';
import type { ReadingSettings } from '../../model/config/reading-settings';
import type { SyncedSource } from '../../sync/ownership/synced-sources';
import { folderGlob, globsFor } from './corrections';
import { Fit, layoutOf } from './fit';
import { inputPaths, recordedFolder } from './kept-settings';

/** These take any tree of values, so they once read what now has a reader of its own. */
const GENERAL_FORMATS: readonly ReaderId[] = [
  'style-dictionary',
  'dtcg',
  'tokens-studio',
  'plain-json',
];
const TEXT_FORMATS: readonly ReaderId[] = ['css', 'markdown'];

/** Each try reads the input again. */
const MOST_OTHERS = 4;

interface Clues {
  reading: Reading;
  fit: Fit;
  sources: readonly SyncedSource[];
}

/** The folder on record, where today's reading has left it. */
function recordedFiles({ reading, sources }: Clues): ReadingSettings[] {
  const read = reading.understanding.sources.flatMap(({ files }) => files);
  return sources.flatMap(({ record: { files = [] } = {} }) => {
    if (recordedFolder(files, read) !== undefined) return [];
    const folder = recordedFolder(files, inputPaths(reading));
    return folder === undefined ? [] : { sources: [folderGlob(folder)] };
  });
}

/** Before files were recorded, it may have been any that hold tokens, or all of them as one format. */
function otherFiles({ reading, fit, sources }: Clues): ReadingSettings[] {
  const { understanding } = reading;
  const { others } = understanding;
  const isOpen = others.length > 0 && sources.some(({ record }) => !record);
  if (!fit.lacksMuch || !isOpen) return [];
  const found = new Set(
    [...understanding.sources, ...others].map(({ format }) => format),
  );
  return [
    ...others
      .slice(0, MOST_OTHERS)
      .map((other) => ({ sources: globsFor([other], understanding) })),
    ...GENERAL_FORMATS.filter((format) => found.has(format)).map((format) => ({
      sources: ['**/*'],
      formats: { '**': format },
    })),
  ];
}

function isSpecial({ format }: FoundSource): boolean {
  return ![...GENERAL_FORMATS, ...TEXT_FORMATS].includes(format);
}

function otherFormats({ reading }: Clues): ReadingSettings[] {
  const special = reading.understanding.sources.filter(isSpecial);
  const globs = special.flatMap(({ files }) => files);
  if (globs.length === 0) return [];
  return GENERAL_FORMATS.map((format) => ({
    formats: Object.fromEntries(globs.map((glob) => [glob, format])),
    modeGroups: {},
  }));
}

function withoutModes(setting: 'modeFiles' | 'modeGroups') {
  return ({ reading }: Clues): ReadingSettings[] =>
    Object.keys(reading.understanding.settings[setting] ?? {}).length > 0
      ? [{ [setting]: {} }]
      : [];
}

/** Before files were recorded, only their names show which modes they fed. */
function namedModes({ reading, fit, sources }: Clues): ReadingSettings[] {
  if (!fit.losesModes) return [];
  const read = reading.understanding.sources.flatMap(({ files }) => files);
  const filesNamed = (mode: string): string[] =>
    read.filter((file) => {
      const stem = file.replace(/(\.tokens)?\.[^./]+$/, '');
      const ending = `/${stem}`.toLowerCase().slice(-mode.length - 1);
      return /^[\s/._-]/.test(ending) && ending.slice(1) === mode.toLowerCase();
    });
  const collections = sources
    .flatMap((source) => source.collections)
    .flatMap(({ ledger: { header } }) => {
      if (!header || header.source) return [];
      const modes = Object.values(header.modes).map(
        ({ name }) => [name, filesNamed(name)] as const,
      );
      const areNamed =
        modes.length > 1 && modes.every(([, files]) => files.length === 1);
      return areNamed
        ? [[header.name, Object.fromEntries(modes)] as const]
        : [];
    });
  if (collections.length === 0) return [];
  return [{ modeFiles: Object.fromEntries(collections) }];
}

/** The ways in which an earlier reading may have differed, each tried on the best so far. */
const DIFFERENCES: ((clues: Clues) => ReadingSettings[])[] = [
  recordedFiles,
  otherFiles,
  otherFormats,
  namedModes,
  withoutModes('modeFiles'),
  withoutModes('modeGroups'),
];

/** Whether there is anything to try, which can be told without comparing. */
export function mayHaveDiffered(
  { understanding }: Reading,
  synced: readonly SyncedSource[],
): boolean {
  const { others, sources, settings } = understanding;
  return (
    others.length > 0 ||
    synced.some(({ record }) => !record) ||
    Object.keys({ ...settings.modeFiles, ...settings.modeGroups }).length > 0 ||
    sources.some(isSpecial)
  );
}

export interface EarlierReading {
  reading: Reading;
  /** What it takes, beyond the settings of the reading that it was compared with. */
  settings: ReadingSettings;
}

/** The way to read the files that fits what was synced from them better than `today` does, if there is one. */
export function findEarlierReading(
  today: Reading,
  read: (settings: ReadingSettings) => Reading,
  file: FileIndex,
  sources: readonly SyncedSource[],
): EarlierReading | undefined {
  const fitOf = (reading: Reading): Fit =>
    new Fit(layoutOf(reading, file), sources);
  let best = { reading: today, fit: fitOf(today), settings: {} };
  for (const differences of DIFFERENCES) {
    const start = best;
    for (const difference of differences({ ...start, sources })) {
      if (best.fit.isPerfect) break;
      const settings = { ...start.settings, ...difference };
      const reading = read(settings);
      const fit = fitOf(reading);
      if (fit.beats(start.fit) && fit.total > best.fit.total)
        best = { reading, fit, settings };
    }
  }
  return best.reading === today ? undefined : best;
}
