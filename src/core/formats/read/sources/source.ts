import type { ReaderId } from '../../../model/config/format-names';
import { LimitFault } from '../../../model/data/limits';
import type { TokenSet } from '../../../model/tokens/token-set';
import { assemble } from '../../assemble/assemble';
import { settleBareNumber } from '../../assemble/bare-number';
import { groupDetails } from '../../assemble/group-details';
import type { Format, FormatInput, FormatReading } from '../../assemble/format';
import { Decisions } from '../../input/decisions';
import type { FileSet } from '../../input/file-set';
import { Report } from '../../parse/report';
import { DTCG } from '../../values/dialect';

/** What one format made of some files, kept apart until it is known whether they count. */
export interface Source extends Pick<
  FormatReading,
  | 'label'
  | 'remBase'
  | 'statesModes'
  | 'statesDefaultModes'
  | 'writable'
  | 'shares'
> {
  reader: ReaderId;
  tokens: TokenSet;
  /** The files that it read, manifests included. */
  paths: string[];
  files: FileSet;
  report: Report;
  decisions: Decisions;
}

/** What all sources of an input are read with. */
export type SharedInput = Omit<
  FormatInput,
  'candidates' | 'report' | 'decisions'
>;

export const UNKNOWN_FORMAT = 'Unknown format';

export function noTokens(): TokenSet {
  return { collections: [], tokens: new Map(), incomplete: false };
}

/** Undefined if none of the files is in this format. */
export function readSource(
  format: Format,
  candidates: readonly string[],
  shared: SharedInput,
): Source | undefined {
  const report = new Report();
  const files = shared.files.fork();
  const decisions = new Decisions(report);
  const input = { ...shared, candidates, files, report, decisions };
  let reading: FormatReading | undefined;
  let tokens = noTokens();
  try {
    reading = format.read(input);
    if (reading) tokens = tokensOf(reading, input);
  } catch (error) {
    report.refusal(asLimitFault(error));
  }
  if (!reading && !report.incomplete) return undefined;
  const { label = UNKNOWN_FORMAT, remBase } = reading ?? {};
  const blamed = report.findings.flatMap(({ file }) => file ?? []);
  const used = files.usedPaths();
  return {
    reader: format.id,
    label,
    remBase,
    statesModes: reading?.statesModes,
    statesDefaultModes: reading?.statesDefaultModes,
    writable: reading?.writable,
    shares: reading?.shares,
    tokens,
    paths: used.length > 0 ? used : [...new Set(blamed)],
    files,
    report,
    decisions,
  };
}

function tokensOf(reading: FormatReading, input: FormatInput): TokenSet {
  if ('tokens' in reading) return reading.tokens;
  const { layers, collections } = reading;
  const tokens = assemble(layers, DTCG, input.config, input.report, () =>
    settleBareNumber(input),
  );
  const groups = groupDetails(layers);
  return { collections, tokens, groups, incomplete: false };
}

export function asLimitFault(error: unknown): LimitFault {
  if (error instanceof LimitFault) return error;
  const cause = error instanceof Error ? error.message : String(error);
  const message = `The input cannot be read: ${cause}. Simplify it, or read it in parts.`;
  return new LimitFault(message);
}
