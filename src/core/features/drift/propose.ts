import type { Bump } from '../diff/change';
import { diffTokens } from '../diff/diff-tokens';
import { releaseNotes } from '../diff/release-notes';
import { editTokens } from '../edit/edit-tokens';
import {
  replacedExpressions,
  type ReplacedExpression,
} from '../edit/replaced-expressions';
import type { EditedFile, TokenEdit } from '../edit/text/token-edit';
import { withEdits } from '../edit/with-edits';
import { exportTokens } from '../../sync/export/export-tokens';
import type { Snapshot } from '../../figma/file/snapshot';
import type { Finding } from '../../model/findings/finding';
import { unpacked } from '../../formats/input/unzip';
import type { InputFile } from '../../formats/input/input-file';
import { readTokens, type Reading } from '../../formats/read/read-tokens';
import type { ReadOptions } from '../../formats/read/select-files';
import type { Difference } from './drift-rows';
import { FigmaEdits } from './edits-from-figma';
import { differencesOf, type Differences } from './find-drift';

export interface ProposalInput {
  /** The files to edit: the open pull request's, else the base's. */
  files: InputFile[];
  baseFiles: InputFile[];
  /** As when the files were loaded. */
  options?: ReadOptions;
  snapshot: Snapshot;
  /** Of the drift's rows. */
  keys: ReadonlySet<string>;
}

export interface Proposal {
  changed: EditedFile[];
  refused: { key: string; finding: Finding }[];
  /** To be said before the proposal is sent. */
  replaced: ReplacedExpression[];
  /** Of the whole pull request, earlier proposals in it included. */
  bump: Bump;
  title: string;
  body: string;
  /** The rows that the files now agree with. */
  settle: ReadonlySet<string>;
}

interface Attempt {
  edits: TokenEdit[];
  changed: EditedFile[];
  reading: Reading;
  /** By row key. */
  refusals: Map<string, Finding>;
}

function refusal({ name }: Difference, why: string): Finding {
  const message = `${name} is not proposed: ${why}. Make this change in the files by hand.`;
  return { code: 'EDIT_REFUSED', severity: 'warning', message, path: name };
}

/** Edits the files for some rows, and for the hand-made variables that those alias. */
function attempt(
  input: ProposalInput,
  before: Reading,
  found: Differences,
  chosen: readonly Difference[],
): Attempt {
  const { files, options, snapshot } = input;
  const { tokens } = exportTokens(snapshot).tokens;
  const source = new FigmaEdits(found.comparison, tokens, before.tokens.tokens);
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
  const remaining = new Set(
    differencesOf({ ...reading, snapshot }).differences.map(({ key }) => key),
  );
  for (const row of chosen) {
    if (!remaining.has(row.key) || refusals.has(row.key)) continue;
    refusals.set(
      row.key,
      refusal(row, 'the edited files would still differ from Figma'),
    );
  }
  return { edits: edits.map(({ edit }) => edit), changed, reading, refusals };
}

/** The edits that put Figma's side of some rows into the files, with the pull request's text. */
export function prepareProposal(input: ProposalInput): Proposal {
  const { files, baseFiles, options, snapshot, keys } = input;
  const before = readTokens(files, options);
  const found = differencesOf({ ...before, snapshot });
  const refusals = new Map<string, Finding>();

  // A refused row must leave nothing of itself in the files, so the rest are edited afresh.
  let result: Attempt;
  for (;;) {
    const chosen = found.differences.filter(
      ({ key }) => keys.has(key) && !refusals.has(key),
    );
    result = attempt(input, before, found, chosen);
    const failed = chosen.filter(({ key }) => result.refusals.has(key));
    if (failed.length === 0) break;
    for (const [key, finding] of result.refusals) refusals.set(key, finding);
  }

  const diff = diffTokens(
    readTokens(baseFiles, options).tokens,
    result.reading.tokens,
    result.reading.config.remBase,
  );
  return {
    changed: result.changed,
    refused: Array.from(refusals, ([key, finding]) => ({ key, finding })),
    replaced: replacedExpressions(before.tokens, result.edits),
    bump: diff.bump,
    title: `Update design tokens from Figma (${diff.bump})`,
    body: `Changes made in Figma, proposed with Lockstep.\n\n${releaseNotes(diff)}`,
    settle: new Set([...keys].filter((key) => !refusals.has(key))),
  };
}
