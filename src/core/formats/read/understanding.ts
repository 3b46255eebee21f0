import type { ReaderId } from '../../model/config/format-names';
import type { ReadingSettings } from '../../model/config/reading-settings';
import { commonFolder, relativePath } from '../../model/data/file-paths';
import type { ModeOffer } from '../input/decisions';
import type { ReadingContext } from '../input/reading-context';
import type { Sources } from './sources/read-sources';
import type { Source } from './sources/source';
import { sourceGlobs } from './sources/source-globs';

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

function foundSource(source: Source, root: string): FoundSource {
  const folder = commonFolder(source.paths);
  return {
    format: source.reader,
    label: source.label,
    folder: folder === root ? '' : relativePath(root, folder),
    files: source.paths.map((path) => relativePath(root, path)),
    tokens: source.tokens.tokens.size,
  };
}

/** The `sources` that read the same again, if anything with tokens is left out. */
function chosenSources(
  { read, passedOver }: Sources,
  { root, report, files }: ReadingContext,
): string[] | undefined {
  const assumed = report.findings.flatMap(({ setting, file }) =>
    setting === 'sources' && file !== undefined ? file : [],
  );
  const unread = [...passedOver.flatMap(({ paths }) => paths), ...assumed];
  if (unread.length === 0) return undefined;
  return sourceGlobs(
    read.map(({ paths }) => paths),
    unread.filter((path) => !files.isUsed(path)),
    root,
  );
}

export function understandingOf(
  sources: Sources,
  fixed: Understanding['fixed'],
  context: ReadingContext,
): Understanding {
  const { root, config, decisions } = context;
  const decided = decisions.settings;
  const all: ReadingSettings = {
    sources: config.sources ?? chosenSources(sources, context),
    formats: config.formats,
    modeFiles: config.modeFiles ?? decided.modeFiles,
    modeGroups: config.modeGroups ?? decided.modeGroups,
    defaultModes: (config.defaultModes ?? decided.defaultModes) && {
      ...decided.defaultModes,
      ...config.defaultModes,
    },
    bareNumber: config.bareNumber ?? decided.bareNumber,
  };
  return {
    root,
    sources: sources.read.map((source) => foundSource(source, root)),
    others: sources.passedOver.map((source) => foundSource(source, root)),
    settings: Object.fromEntries(
      Object.entries(all).filter(([, value]) => value !== undefined),
    ),
    fixed,
    offers: decisions.offers,
  };
}
