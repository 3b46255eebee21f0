import type { ReaderId } from '../../model/config/format-names';
import type { ReadingSettings } from '../../model/config/reading-settings';
import type { ModeOffer } from '../input/decisions';

/** Some files of one format that belong together. */
export interface FoundSource {
  format: ReaderId;
  /** The format's name for people. */
  label: string;
  /** The folder that holds the files. Empty for the root. */
  folder: string;
  files: string[];
  tokens: number;
}

/** What an input was taken to be. Its paths and globs start at `root`. */
export interface Understanding {
  /** The config's folder, or else the folder that was given. */
  root: string;
  /** What is read, the leading source first. */
  sources: FoundSource[];
  /** What holds tokens too, and is passed over. */
  others: FoundSource[];
  /** Every choice, as a config would state it. `bareNumber` is absent if no value depends on it. */
  settings: ReadingSettings;
  /** The settings that the input's own config gives, which no correction overrules. */
  fixed: (keyof ReadingSettings)[];
  offers: ModeOffer[];
}
