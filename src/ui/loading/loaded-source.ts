import type { RepoState } from '../../core/features/hosts/repo-state';
import { correctionsOf } from '../../core/features/understanding/corrections';
import {
  readCorrected,
  recallReading,
  type Guessed,
} from '../../core/features/understanding/recall';
import type { Snapshot } from '../../core/figma/file/snapshot';
import type { InputFile } from '../../core/formats/input/input-file';
import type { Reading } from '../../core/formats/read/read-tokens';
import type { ReadOptions } from '../../core/formats/read/select-files';
import type { ReadingSettings } from '../../core/model/config/reading-settings';

export interface LoadedSource extends Guessed {
  /** Differs for each load and correction, so that a tab can start afresh. */
  id: number;
  name: string;
  files: InputFile[];
  reading: Reading;
  /** The reading that the Figma file is arranged by. Absent until the file has been looked at. */
  synced?: Reading;
  /** A newer reading, which the user has neither taken nor declined. */
  offer?: Reading;
  /** The user's settings, until a push keeps them in the file. */
  corrections?: ReadingSettings;
  /** Present if the files came from a repository. */
  repo?: RepoState;
}

/** For reading other versions of the files in the same way. */
export function readOptionsOf({ options, reading }: LoadedSource): ReadOptions {
  return { ...options, settings: correctionsOf(reading) };
}

export function corrected(
  loaded: LoadedSource,
  corrections: ReadingSettings,
): LoadedSource {
  const synced = loaded.synced ?? loaded.guess;
  const reading = readCorrected(loaded, corrections, synced);
  return { ...loaded, reading, corrections, offer: undefined };
}

export function recalled(
  loaded: LoadedSource,
  snapshot: Snapshot,
): LoadedSource {
  const { reading, offer } = recallReading(loaded, snapshot);
  const known = { ...loaded, reading, offer, synced: reading };
  return loaded.corrections ? corrected(known, loaded.corrections) : known;
}
