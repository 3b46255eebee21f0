import type { Snapshot } from '../../figma/file/snapshot';
import { indexFile, type FileIndex } from '../../figma/ledger/file-index';
import { withStyles } from '../../figma/ledger/style-collections';
import type { InputFile } from '../../formats/input/input-file';
import { readTokens, type Reading } from '../../formats/read/read-tokens';
import type { ReadOptions } from '../../formats/read/select-files';
import type { ReadingSettings } from '../../model/config/reading-settings';
import { sameData } from '../../model/data/same-data';
import { claimSource } from '../../sync/ownership/claim';
import { withPresentPaths } from '../../sync/ownership/former-paths';
import { Questions } from '../../sync/ownership/question';
import {
  syncedSources,
  type SyncedSource,
} from '../../sync/ownership/synced-sources';
import { findEarlierReading, mayHaveDiffered } from './earlier-reading';
import { Fit, layoutOf } from './fit';
import { withGains } from './gained-modes';
import { keeping, settingsFor, withoutLosses } from './kept-settings';
import { decidingSettings } from './offer';
import { tracedFrom } from './trace-tokens';

/** An input, and how it reads when nothing is known of a Figma file. */
export interface Guessed {
  files: readonly InputFile[];
  options: ReadOptions;
  guess: Reading;
}

export interface Recalled {
  reading: Reading;
  /** A newer way to read the files, which would rearrange what was synced. */
  offer?: Reading;
}

function read(input: Guessed, settings: ReadingSettings): Reading {
  if (Object.keys(settings).length === 0) return input.guess;
  return readTokens(input.files, { ...input.options, settings });
}

/** Reads the input with a user's settings. Its tokens stay the ones that they are in `synced`. */
export function readCorrected(
  input: Guessed,
  settings: ReadingSettings,
  synced: Reading,
): Reading {
  const reading = read(input, settings);
  const tokens = tracedFrom(synced.tokens, reading.tokens);
  return keeping({ ...reading, tokens }, settings);
}

/** The id of the source that a push of the reading would update, or ask about. */
function sourceIdOf(reading: Reading, file: FileIndex): string {
  const layout = layoutOf(reading, file);
  const present = withPresentPaths(file, reading.tokens, layout);
  return claimSource(layout, present, new Questions({})).record.id;
}

/** The input as it is read with the settings of the source that it turns out to be. */
function readAsKept(
  input: Guessed,
  file: FileIndex,
  sources: readonly SyncedSource[],
): Reading | undefined {
  for (const source of sources) {
    const { record } = source;
    const found = record && settingsFor(record, input.guess);
    if (!found) continue;
    const { modeFiles, modeGroups, defaultModes, ...rest } = found.settings;
    let { settings } = found;
    if (modeFiles ?? modeGroups)
      settings = withGains(settings, read(input, rest), source, found.folder);
    let reading = read(input, settings);
    const left =
      (modeGroups ?? defaultModes) && withoutLosses(settings, reading);
    if (left && !sameData(left, settings)) {
      settings = left;
      reading = read(input, settings);
    }
    if (sourceIdOf(reading, file) === record.id)
      return keeping(reading, settings, record.reading?.isEarlier);
  }
  return undefined;
}

/** A push goes to one source on record, or else may take over any from before there were records. */
function sourcesInQuestion(
  reading: Reading,
  file: FileIndex,
  sources: readonly SyncedSource[],
): readonly SyncedSource[] {
  const id = sourceIdOf(reading, file);
  const own = sources.filter(({ record }) => record?.id === id);
  return own.length > 0 ? own : sources;
}

/** A config has asked for its reading, but the tokens are still those that were synced without it. */
function tracedPastConfig(
  input: Guessed,
  reading: Reading,
  file: FileIndex,
  sources: readonly SyncedSource[],
): Reading {
  const inQuestion = sourcesInQuestion(reading, file, sources);
  const fitOf = (one: Reading): Fit => new Fit(layoutOf(one, file), inQuestion);
  const fit = fitOf(reading);
  if (fit.isPerfect) return reading;
  const config = reading.files.find(({ role }) => role === 'config');
  const files = input.files.filter(({ path }) => path !== config?.path);
  if (files.length === input.files.length) return reading;
  const guess = readTokens(files, input.options);
  const before = recallIn({ ...input, files, guess }, file).reading;
  if (fitOf(before).total <= fit.total) return reading;
  return { ...reading, tokens: tracedFrom(before.tokens, reading.tokens) };
}

function recallIn(input: Guessed, file: FileIndex): Recalled {
  const { guess } = input;
  const sources = syncedSources(file);
  if (sources.length === 0) return { reading: guess };

  let reading = readAsKept(input, file, sources) ?? guess;
  const kept = reading.tokens.origin?.kept;
  const earlier =
    mayHaveDiffered(reading, sources) &&
    findEarlierReading(
      reading,
      (settings) => read(input, { ...kept?.settings, ...settings }),
      file,
      sourcesInQuestion(reading, file, sources),
    );
  const offer = earlier && !kept?.isEarlier ? reading : guess;
  if (earlier) {
    const settings = { ...kept?.settings, ...earlier.settings };
    reading = keeping(earlier.reading, settings, true);
  }
  if (reading.understanding.fixed.length > 0)
    reading = tracedPastConfig(input, reading, file, sources);
  const isHeld =
    reading.tokens.origin?.kept?.isEarlier &&
    decidingSettings(reading, offer).length > 0;
  return isHeld ? { reading, offer } : { reading };
}

/**
 * Reads an input as the Figma file knows it: with the corrections that its
 * source keeps, or in the earlier way that the file is arranged by.
 */
export function recallReading(input: Guessed, snapshot: Snapshot): Recalled {
  return recallIn(input, indexFile(withStyles(snapshot)));
}
