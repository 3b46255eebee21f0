import type { Snapshot } from '../../figma/file/snapshot';
import { indexFile, type FileIndex } from '../../figma/ledger/file-index';
import { withStyles } from '../../figma/ledger/style-collections';
import type { InputFile } from '../../formats/input/input-file';
import { readTokens, type Reading } from '../../formats/read/read-tokens';
import type { ReadOptions } from '../../formats/read/select-files';
import { CONFIG_FILE } from '../../model/config/config';
import type { ReadingSettings } from '../../model/config/reading-settings';
import { sameData } from '../../model/data/same-data';
import type { Finding } from '../../model/findings/finding';
import { claimSource } from '../../sync/ownership/claim';
import { withPresentPaths } from '../../sync/ownership/former-paths';
import { Questions } from '../../sync/ownership/question';
import {
  syncedSources,
  type SyncedSource,
} from '../../sync/ownership/synced-sources';
import { describeReading } from './describe-reading';
import { findEarlierReading, mayHaveDiffered } from './earlier-reading';
import { layoutOf } from './fit';
import { keeping, settingsFor, withGains } from './kept-settings';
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

function read({ files, options }: Guessed, settings: ReadingSettings): Reading {
  return readTokens(files, { ...options, settings });
}

/** Reads the input with a user's settings. Its tokens stay the ones that they are in `synced`. */
export function readCorrected(
  input: Guessed,
  settings: ReadingSettings,
  synced: Reading,
): Reading {
  const isGuess = Object.keys(settings).length === 0;
  const reading = isGuess ? input.guess : read(input, settings);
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
    const settings = withGains(
      found.settings,
      input.guess,
      source,
      found.folder,
    );
    const reading = read(input, settings);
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
): Reading {
  const config = reading.files.find(({ role }) => role === 'config');
  const files = input.files.filter(({ path }) => path !== config?.path);
  if (files.length === input.files.length) return reading;
  const guess = readTokens(files, input.options);
  const before = recallIn({ ...input, files, guess }, file).reading;
  return { ...reading, tokens: tracedFrom(before.tokens, reading.tokens) };
}

function recallIn(input: Guessed, file: FileIndex): Recalled {
  const { guess } = input;
  const sources = syncedSources(file);
  if (sources.length === 0) return { reading: guess };

  let reading = readAsKept(input, file, sources) ?? guess;
  const kept = reading.tokens.origin?.kept;
  const earlier =
    mayHaveDiffered(reading) &&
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
  if (reading.understanding.fixed.length > 0 && lacksPaths(reading, sources))
    reading = tracedPastConfig(input, reading, file);
  const isHeld =
    reading.tokens.origin?.kept?.isEarlier &&
    decidingSettings(reading, offer).length > 0;
  return isHeld ? { reading, offer } : { reading };
}

function lacksPaths(
  { tokens }: Reading,
  sources: readonly SyncedSource[],
): boolean {
  return sources.some((source) =>
    source.tokens.some(
      ({ synced }) => !tokens.tokens.has(synced.part?.path ?? synced.path),
    ),
  );
}

/**
 * Reads an input as the Figma file knows it: with the corrections that its
 * source keeps, or in the earlier way that the file is arranged by.
 */
export function recallReading(input: Guessed, snapshot: Snapshot): Recalled {
  return recallIn(input, indexFile(withStyles(snapshot)));
}

/** The settings that hold a reading back from an offer, and that its config leaves open. */
function decidingSettings(held: Reading, offer: Reading): string[] {
  const { fixed, settings } = held.understanding;
  const names = Object.keys(held.tokens.origin?.kept?.settings ?? {});
  return (names as (keyof ReadingSettings)[]).filter(
    (name) =>
      !fixed.includes(name) &&
      !sameData(settings[name] ?? {}, offer.understanding.settings[name] ?? {}),
  );
}

/** For a command, which cannot ask. */
export function offerFindings({ reading, offer }: Recalled): Finding[] {
  if (!offer) return [];
  const names = decidingSettings(reading, offer);
  const quoted = names.map((name) => `"${name}"`).join(' and ');
  return [
    {
      code: 'EARLIER_READING',
      severity: 'warning',
      message: `The Figma file was synced from another reading of these files, and stays arranged that way. They now read as: ${describeReading(offer).join(' ')} To rearrange it, state ${quoted} in ${CONFIG_FILE}, as "lockstep init" does, or take the panel's offer.`,
      setting: names[0],
    },
  ];
}
