import { CONFIG_FILE, type Config } from '../../model/config/config';
import type { ReaderId } from '../../model/config/format-names';
import type { ReadingSettings } from '../../model/config/reading-settings';
import { hasErrors, type Finding } from '../../model/findings/finding';
import { settleOpacities } from '../../model/tokens/opacities';
import { remBaseOf } from '../../model/tokens/rem-base';
import { TokenResolver } from '../../model/tokens/resolve-token';
import type { TokenCollection, TokenSet } from '../../model/tokens/token-set';
import type { FormatInput } from '../assemble/format';
import { Decisions } from '../input/decisions';
import { FileContents } from '../input/file-contents';
import { FileSet, type FileUse } from '../input/file-set';
import type { InputFile } from '../input/input-file';
import { unpacked } from '../input/unzip';
import { settleDefaultModes } from '../modes/default-modes';
import { Report } from '../parse/report';
import { absentPackageOf, withPackageBlamed } from './absent-package';
import { withBuildEvidence } from './build-evidence';
import { withCollectionManifest } from './collection-manifest';
import { digestOf } from './digest';
import { FORMATS } from './formats';
import { inputOrigin } from './input-origin';
import { reportNoTokens } from './no-tokens';
import { refuseDeepNames } from './refuse-deep-names';
import { refuseLongChains } from './refuse-long-chains';
import { nothingSelected, selectFiles, type ReadOptions } from './select-files';
import { readSources, type Sources } from './sources/read-sources';
import {
  asLimitFault,
  noTokens,
  UNKNOWN_FORMAT,
  type Source,
} from './sources/source';
import { understandingOf, type Understanding } from './understanding';
import { reportUnusedSettings } from './unused-settings';

const ARRANGING_SETTINGS: readonly (keyof ReadingSettings)[] = [
  'formats',
  'modeFiles',
  'modeGroups',
];

/** The files of an input that are in one format. */
export interface SourcePart extends Pick<
  Source,
  'label' | 'paths' | 'writable'
> {
  /** Under the names that they had before the parts were joined. */
  collections: readonly TokenCollection[];
}

export interface Reading {
  tokens: TokenSet;
  findings: Finding[];
  config: Config;
  /** Where the config is, which its globs are relative to. */
  configFolder?: string;
  /** The brand that was read, if the config has any. */
  brand?: string;
  /** For people, such as "DTCG resolver". */
  format: string;
  /** The leading source's. Absent if no reader knew the input. */
  reader?: ReaderId;
  /** What was read, the leading source first. */
  parts: SourcePart[];
  files: FileUse[];
  understanding: Understanding;
}

/** Reads files of any known format. Every fault is a finding; nothing throws. */
export function readTokens(
  input: readonly InputFile[],
  options: ReadOptions = {},
): Reading {
  const report = new Report();
  const files = new FileSet(new FileContents(unpacked(input, report)));
  const decisions = new Decisions(report);
  let selection = nothingSelected(files);
  let sources: Sources = { tokens: noTokens(), read: [], passedOver: [] };
  const contextOf = (): FormatInput => ({
    ...selection,
    files,
    decisions,
    report,
  });

  try {
    const stated = selectFiles(files, options, report);
    selection = withCollectionManifest(
      withBuildEvidence(stated, files),
      files,
      report,
    );
    sources = readSources(FORMATS, selection, contextOf());
    settle(sources, contextOf());
    if (!options.picked)
      reportUnusedSettings(sources.tokens, stated, contextOf());
  } catch (error) {
    report.refusal(asLimitFault(error));
  }

  const { tokens, read } = sources;
  const { config, configFolder, brand, root, candidates, fixed } = selection;
  const uses = files.listUses();
  if (tokens.tokens.size === 0 && !hasErrors(report.findings)) {
    const searched = new Set(candidates);
    reportNoTokens(uses, (path) => searched.has(path), root, report);
  }
  const remBase =
    namedRemBase(config, tokens, report) ??
    read.find((source) => source.remBase)?.remBase ??
    config.remBase;
  tokens.incomplete = report.incomplete;
  const { modeFiles, modeGroups } = decisions.settings;
  const paths = new Set(read.flatMap((source) => source.paths));
  const installed = selection.installedFor?.(paths) ?? [];
  const absentPackage = absentPackageOf(installed, sources, root);
  tokens.origin = {
    ...(absentPackage && { absentPackage }),
    ...inputOrigin(uses, options),
    digest: digestOf(files, tokens, brand),
    inferred: Object.keys({ ...modeFiles, ...modeGroups }),
    isStated: fixed.some((name) => ARRANGING_SETTINGS.includes(name)),
  };
  const labels = new Set(read.map(({ label }) => label));
  return {
    tokens,
    findings: withPackageBlamed(report.findings, absentPackage),
    config: { ...config, remBase },
    configFolder,
    brand,
    format: [...labels].join(' and ') || UNKNOWN_FORMAT,
    reader: read[0]?.reader,
    parts: read.map(({ label, paths, writable, tokens: own }) => ({
      label,
      paths,
      writable,
      collections: own.collections,
    })),
    files: uses,
    understanding: understandingOf(sources, fixed, contextOf()),
  };
}

/** What is decided for all sources at once. */
function settle({ tokens, read }: Sources, context: FormatInput): void {
  const stating = read
    .filter(({ statesDefaultModes }) => statesDefaultModes)
    .flatMap((source) => source.tokens.collections.map(({ name }) => name));
  tokens.collections = settleDefaultModes(
    tokens.collections,
    ({ name }) => stating.includes(name),
    context,
  );
  refuseDeepNames(tokens.tokens, context.report);
  refuseLongChains(tokens.tokens, context.report);
  settleOpacities(tokens.tokens);
}

/** The value, in the default modes, of the token that the config names as the rem base. */
function namedRemBase(
  { remToken: path }: Config,
  tokens: TokenSet,
  report: Report,
): number | undefined {
  if (path === undefined) return undefined;
  const remBase = remBaseOf(
    new TokenResolver(tokens).resolve({ kind: 'alias', path }, new Map()),
  );
  if (remBase === undefined) {
    const message = `"remBase" in ${CONFIG_FILE} names ${path}, which is no token with a length. Name one, or give a number.`;
    report.loss('INVALID_CONFIG', message, tokens.tokens.get(path)?.source);
  }
  return remBase;
}
