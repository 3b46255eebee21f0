import type { FileIndex } from '../../figma/ledger/file-index';
import type { Reading } from '../../formats/read/read-tokens';
import type { ReaderId } from '../../model/config/format-names';
import type { ReadingSettings } from '../../model/config/reading-settings';
import type { SyncedSource } from '../../sync/ownership/synced-sources';
import { globsFor } from './corrections';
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

/** The files on record. Before files were recorded, it may have been any that hold tokens. */
function otherFiles({ reading, fit, sources }: Clues): ReadingSettings[] {
  if (!fit.lacksMuch) return [];
  const paths = inputPaths(reading);
  const recorded = sources.flatMap(({ record }) => {
    const folder = recordedFolder(record?.files ?? [], paths);
    if (folder === undefined) return [];
    return [[folder || '**']];
  });
  const { others } = reading.understanding;
  const guessed =
    others.length > 0 && sources.some(({ record }) => !record)
      ? [...others.slice(0, MOST_OTHERS).map(globsFor), ['**']]
      : [];
  return [...recorded, ...guessed].map((globs) => ({ sources: globs }));
}

function otherFormats({ reading }: Clues): ReadingSettings[] {
  const special = reading.understanding.sources.filter(
    ({ format }) => ![...GENERAL_FORMATS, ...TEXT_FORMATS].includes(format),
  );
  const globs = special.flatMap(globsFor);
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

/** The ways in which an earlier reading may have differed, each tried on the best so far. */
const DIFFERENCES: ((clues: Clues) => ReadingSettings[])[] = [
  otherFiles,
  otherFormats,
  withoutModes('modeFiles'),
  withoutModes('modeGroups'),
];

/** Whether there is anything to try, which can be told without comparing. */
export function mayHaveDiffered({ understanding }: Reading): boolean {
  const { others, sources, settings } = understanding;
  return (
    others.length > 0 ||
    Object.keys({ ...settings.modeFiles, ...settings.modeGroups }).length > 0 ||
    sources.some(
      ({ format }) => ![...GENERAL_FORMATS, ...TEXT_FORMATS].includes(format),
    )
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
