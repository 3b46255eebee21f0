import { editTokens } from '../edit/edit-tokens';
import {
  replacedExpressions,
  type ReplacedExpression,
} from '../edit/replaced-expressions';
import type { EditedFile, TokenEdit } from '../edit/text/token-edit';
import { withEdits } from '../edit/with-edits';
import { exportTokens } from '../../sync/export/export-tokens';
import type { Snapshot } from '../../figma/file/snapshot';
import type { Step } from '../../figma/file/step';
import type { Finding } from '../../model/findings/finding';
import { unpacked } from '../../formats/input/unzip';
import type { InputFile } from '../../formats/input/input-file';
import { readTokens, type Reading } from '../../formats/read/read-tokens';
import type { ReadOptions } from '../../formats/read/select-files';
import type { Difference } from './drift-rows';
import { FigmaEdits } from './edits-from-figma';
import { differencesOf, type Differences } from './find-drift';
import {
  nameOffers,
  renameSteps,
  withOfferedNames,
  type NameOffer,
} from './name-offers';
import { newlyBroken } from './review/newly-broken';
import { changesText } from './review/pull-text';
import { renamedPaths } from './review/renamed-paths';
import { changesBetween, type Review } from './review/review';
import { SentRecord } from './sent-record';

export interface ProposalInput {
  /** The files to edit: the open pull request's, else the base's. */
  files: InputFile[];
  baseFiles: InputFile[];
  /** As when the files were loaded. */
  options?: ReadOptions;
  snapshot: Snapshot;
  /** Of the drift's rows. */
  keys: ReadonlySet<string>;
  /** Write the offered names in place of the variables' own. */
  takesNames?: boolean;
  /** Of the open pull request. */
  pullBody?: string;
}

export interface Proposal extends Review {
  refused: { key: string; finding: Finding }[];
  /** To be said before the proposal is sent. */
  replaced: ReplacedExpression[];
  /** It withdraws the last of the pull request's changes to tokens. */
  leavesNothing: boolean;
  offers: NameOffer[];
  /** Gives the variables the names that were taken. Apply it once the proposal is sent. */
  renames: Step[];
  /** The rows that the edited files still differ from Figma in. An edit may end others than the chosen ones, such as a composite's parts. */
  remaining: ReadonlySet<string>;
  /** The rows that the files now agree with. */
  settle: ReadonlySet<string>;
}

interface Attempt {
  edits: TokenEdit[];
  changed: EditedFile[];
  reading: Reading;
  /** Between the edited files and Figma. */
  left: Differences;
  /** The keys of the rows that the edits come from. */
  written: Set<string>;
  /** By row key. */
  refusals: Map<string, Finding>;
}

function refusal({ name }: Difference, why: string): Finding {
  const message = `${name} is not proposed: ${why}. Make this change in the files by hand.`;
  return { code: 'EDIT_REFUSED', severity: 'warning', message, path: name };
}

/** The edits for some rows, and for the hand-made variables that those alias. */
function editsFor(
  snapshot: Snapshot,
  before: Reading,
  found: Differences,
  chosen: readonly Difference[],
): { row: Difference; edit: TokenEdit }[] {
  const { tokens } = exportTokens(snapshot).tokens;
  const source = new FigmaEdits(found.comparison, tokens, before.tokens);
  const existence = new Map(
    found.differences
      .filter(({ cell }) => cell.field === 'existence')
      .map((difference) => [difference.variableId, difference]),
  );
  const rows = new Set(chosen);
  const edits = [];
  for (const row of rows) {
    edits.push(...source.editsFor(row).map((edit) => ({ row, edit })));
    for (const id of source.wanted) rows.add(existence.get(id) ?? row);
    source.wanted.clear();
  }
  return edits;
}

function attempt(
  { files, options, snapshot }: ProposalInput,
  before: Reading,
  found: Differences,
  chosen: readonly Difference[],
): Attempt {
  const edits = editsFor(snapshot, before, found, chosen);
  const { changed, refused } = editTokens(
    files,
    edits.map(({ edit }) => edit),
    options,
  );
  const refusals = new Map<string, Finding>();
  for (const { index, finding } of refused)
    refusals.set(edits[index]?.row.key ?? '', finding);

  // As a last check, the edited files are compared with Figma: no proposed
  // difference may be left.
  const reading = readTokens(withEdits(unpacked(files), changed), options);
  const left = differencesOf({ ...reading, snapshot });
  const remaining = new Set(left.differences.map(({ key }) => key));
  // A new token or mode is there only once all its values are.
  const lacking = new Set(
    left.differences
      .filter(
        ({ cell, side }) =>
          cell.field === 'value' && side !== 'repo' && cell.figma !== undefined,
      )
      .flatMap(({ variableId, collection, cell }) => [
        variableId,
        `${collection}\n${cell.label}`,
      ]),
  );
  const isPartial = ({
    kind,
    subject,
    variableId,
    collection,
    name,
  }: Difference): boolean =>
    kind === 'only-in-figma' &&
    lacking.has(subject === 'mode' ? `${collection}\n${name}` : variableId);
  for (const row of chosen) {
    const isLeft = remaining.has(row.key) || isPartial(row);
    if (!isLeft || refusals.has(row.key)) continue;
    refusals.set(
      row.key,
      refusal(row, 'the edited files would still differ from Figma'),
    );
  }
  const written = new Set(
    edits.map(({ row }) => row.key).filter((key) => !refusals.has(key)),
  );
  return {
    edits: edits.map(({ edit }) => edit),
    changed,
    reading,
    left,
    written,
    refusals,
  };
}

/** A refused row must leave nothing of itself in the files, so the rest are edited afresh. */
function withoutRefused(
  input: ProposalInput,
  before: Reading,
  found: Differences,
): Attempt {
  const refusals = new Map<string, Finding>();
  for (;;) {
    const chosen = found.differences.filter(
      ({ key }) => input.keys.has(key) && !refusals.has(key),
    );
    const result = attempt(input, before, found, chosen);
    if (!chosen.some(({ key }) => result.refusals.has(key)))
      return { ...result, refusals };
    for (const [key, finding] of result.refusals) refusals.set(key, finding);
  }
}

function isAboutName({ cell }: Difference): boolean {
  return cell.field === 'name' || cell.field === 'existence';
}

function offersFor(
  { snapshot, keys }: ProposalInput,
  before: Reading,
  found: Differences,
): NameOffer[] {
  if (!found.differences.some(isAboutName)) return [];
  const chosen = found.differences.filter(({ key }) => keys.has(key));
  const edits = editsFor(snapshot, before, found, chosen).map(
    ({ row, edit }) => ({ variableId: row.variableId, edit }),
  );
  return nameOffers(before, found.comparison.file, edits);
}

function reviewOf(
  { files, baseFiles, options, snapshot, pullBody }: ProposalInput,
  before: Reading,
  found: Differences,
  { edits, changed, reading, left }: Attempt,
): Review & Pick<Proposal, 'replaced' | 'leavesNothing'> {
  const { tokens, config } = reading;
  const isUpdate = files !== baseFiles;
  const base = isUpdate ? readTokens(baseFiles, options) : before;
  const atBase = isUpdate ? differencesOf({ ...base, snapshot }) : found;
  const renamedSince = ({ comparison }: Differences): Map<string, string> =>
    renamedPaths(comparison, left.comparison);
  const own = changesBetween(
    before.tokens,
    tokens,
    config.remBase,
    renamedSince(found),
  );
  const renamed = renamedSince(atBase);
  const { rows, bump } = isUpdate
    ? changesBetween(base.tokens, tokens, config.remBase, renamed)
    : own;
  const edited = { files: withEdits(unpacked(files), changed), reading };
  const sentLine = new SentRecord(pullBody).lineAfter({
    base: atBase,
    before: found,
    after: left,
  });
  // A value that is withdrawn comes back as a plain one, also where the base has a formula.
  const replaced = edits.flatMap((edit) => {
    const inFiles = replacedExpressions(before.tokens, [edit]);
    return inFiles.length > 0
      ? inFiles
      : replacedExpressions(base.tokens, [edit]);
  });
  return {
    changed,
    rows: own.rows,
    broken:
      changed.length > 0
        ? newlyBroken({ files: baseFiles, reading: base }, edited, renamed)
        : [],
    bump,
    title: 'Update design tokens from Figma',
    body: changesText(rows, bump, sentLine),
    replaced,
    leavesNothing: isUpdate && changed.length > 0 && rows.length === 0,
  };
}

/** The edits that put Figma's side of some rows into the files, with the pull request's text. */
export function prepareProposal(input: ProposalInput): Proposal {
  const before = readTokens(input.files, input.options);
  let { snapshot } = input;
  let found = differencesOf({ ...before, snapshot });
  const offers = offersFor(input, before, found);
  const taken = input.takesNames ? offers : [];
  if (taken.length > 0) {
    snapshot = withOfferedNames(snapshot, taken);
    found = differencesOf({ ...before, snapshot });
  }
  const result = withoutRefused({ ...input, snapshot }, before, found);
  const { refusals } = result;

  // A variable keeps its name unless the files have the new one, or had it all along.
  const unnamed = new Set(
    found.differences
      .filter((row) => isAboutName(row) && !result.written.has(row.key))
      .map(({ variableId }) => variableId),
  );
  return {
    ...reviewOf({ ...input, snapshot }, before, found, result),
    refused: Array.from(refusals, ([key, finding]) => ({ key, finding })),
    offers,
    renames: renameSteps(
      taken.filter(({ variableId }) => !unnamed.has(variableId)),
      result.left.differences,
    ),
    remaining: new Set(result.left.differences.map(({ key }) => key)),
    settle: new Set([...input.keys].filter((key) => !refusals.has(key))),
  };
}
