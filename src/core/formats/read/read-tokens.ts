import { commonFolder } from '../../model/data/file-paths';
import {
  CONFIG_FILE,
  DEFAULT_CONFIG,
  type Config,
} from '../../model/config/config';
import { hasErrors, type Finding } from '../../model/findings/finding';
import { remBaseOf } from '../../model/tokens/rem-base';
import { TokenResolver } from '../../model/tokens/resolve-token';
import type { TokenSet } from '../../model/tokens/token-set';
import { assemble } from '../assemble/assemble';
import { groupDetails } from '../assemble/group-details';
import { settleBareNumber } from '../assemble/bare-number';
import { FileSet, type FileUse } from '../input/file-set';
import { readFormat, type Recognised } from './formats';
import type { ReaderId } from '../../model/config/format-names';
import { Decisions } from '../input/decisions';
import type { Understanding } from './understanding';
import type { InputFile } from '../input/input-file';
import { LimitFault } from '../../model/data/limits';
import { inputOrigin } from './input-origin';
import { listOtherFormats } from './other-formats';
import { Report, startOf } from '../parse/report';
import { DTCG } from '../values/dialect';
import { refuseDeepNames } from './refuse-deep-names';
import { refuseLongChains } from './refuse-long-chains';
import { selectFiles, type ReadOptions, type Selection } from './select-files';
import { settleOpacities } from '../../model/tokens/opacities';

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
  /** Absent if no reader knew the input. */
  reader?: ReaderId;
  files: FileUse[];
  understanding: Understanding;
}

/** Reads files of any known format. Every fault is a finding; nothing throws. */
export function readTokens(
  input: readonly InputFile[],
  options: ReadOptions = {},
): Reading {
  const report = new Report();
  const files = new FileSet(input, report);
  let tokens: TokenSet = {
    collections: [],
    tokens: new Map(),
    incomplete: false,
  };
  const decisions = new Decisions(report);
  const [top = ''] = commonFolder(files.paths).split('/');
  let selection: Selection | undefined;
  let reading: Recognised | undefined;

  try {
    selection = selectFiles(files, options, report);
    const root = selection.configFolder ?? top;
    const chosen = { ...selection, root, files, decisions, report };
    reading = readFormat(chosen);
    if (reading) listOtherFormats(reading.label, chosen);
    if (reading && 'tokens' in reading) {
      tokens = reading.tokens;
    } else if (reading) {
      tokens.tokens = assemble(
        reading.layers,
        DTCG,
        selection.config,
        report,
        () => settleBareNumber(chosen),
      );
      tokens.collections = reading.collections;
      tokens.groups = groupDetails(reading.layers);
    }
    refuseDeepNames(tokens.tokens, report);
    refuseLongChains(tokens.tokens, report);
    settleOpacities(tokens.tokens);
  } catch (error) {
    report.refusal(error instanceof LimitFault ? error : unforeseen(error));
  }

  if (tokens.tokens.size === 0 && !hasErrors(report.findings)) {
    const [only, other] = files.paths;
    report.loss(
      'NO_TOKENS',
      'No tokens were found. Give token files: DTCG, where each token is an object with a "$value", Tokens Studio, Style Dictionary, CSS custom properties or a DESIGN.md.',
      only !== undefined && other === undefined ? startOf(only) : undefined,
    );
  }
  const { config = DEFAULT_CONFIG, configFolder, brand } = selection ?? {};
  const remBase =
    namedRemBase(config, tokens, report) ?? reading?.remBase ?? config.remBase;
  tokens.incomplete = report.incomplete;
  const uses = files.listUses();
  tokens.origin = inputOrigin(uses, options);
  const { findings } = report;
  return {
    tokens,
    findings,
    config: { ...config, remBase },
    configFolder,
    brand,
    format: reading?.label ?? 'Unknown format',
    reader: reading?.reader,
    files: uses,
    understanding: {
      root: configFolder ?? top,
      sources: [],
      others: [],
      settings: decisions.settings,
      fixed: [],
      offers: decisions.offers,
    },
  };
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

function unforeseen(error: unknown): LimitFault {
  const cause = error instanceof Error ? error.message : String(error);
  const message = `The input cannot be read: ${cause}. Simplify it, or read it in parts.`;
  return new LimitFault(message);
}
