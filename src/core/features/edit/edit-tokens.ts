import type { Finding, FindingCode } from '../../model/findings/finding';
import { unpacked } from '../../formats/input/unzip';
import type { InputFile } from '../../formats/input/input-file';
import { readTokens, type Reading } from '../../formats/read/read-tokens';
import type { ReadOptions } from '../../formats/read/select-files';
import { checkEdits } from './verify/check-edits';
import { editFiles } from './edit-files';
import { fitEdits } from './fit-edits';
import { intend, type Intended } from './intent/intended';
import { partsFor } from './intent/source-parts';
import type { EditedFile, EditResult, TokenEdit } from './text/token-edit';
import type { Mismatch } from './verify/verify-collections';
import { Verifier } from './verify/verify-edits';
import {
  formatNotEditable,
  isEditable,
  whyNotEditable,
} from './why-not-editable';
import { withEdits } from './with-edits';

type Attempt =
  | { kind: 'done'; changed: EditedFile[] }
  | { kind: 'refused'; reasons: Map<TokenEdit, string> }
  /** Something went wrong that no one edit is known to be the cause of. */
  | { kind: 'failed'; reason: string };

/** Edited files, and what reading them back shows. */
interface Checked {
  changed: EditedFile[];
  mismatches: Mismatch[];
  /** They are right, but for a collection's name. */
  strays: boolean;
}

function pathOf(edit: TokenEdit): string | undefined {
  if (edit.kind === 'add') return edit.token.path;
  return 'path' in edit ? edit.path : undefined;
}

function refusal(edit: TokenEdit, code: FindingCode, message: string): Finding {
  const path = pathOf(edit);
  return {
    code,
    severity: 'warning',
    message,
    ...(path !== undefined && { path }),
    ...('mode' in edit && { mode: edit.mode }),
  };
}

function reasonFor({ problem }: Mismatch): string {
  return `The edited files would ${problem}. Propose it with the changes that it depends on, or edit the files by hand.`;
}

/** The edits that are alone in touching a token that came out wrong. */
function culprits(
  edits: readonly TokenEdit[],
  mismatches: readonly Mismatch[],
  { newPath }: Intended,
): Map<TokenEdit, string> {
  const reasons = new Map<TokenEdit, string>();
  const touched = edits.map((edit) => {
    const path = pathOf(edit);
    return path === undefined || edit.kind === 'add' ? path : newPath(path);
  });
  // A change of modes can spoil any token.
  if (touched.includes(undefined)) return reasons;
  for (const mismatch of mismatches) {
    const [only, other] = edits.filter(
      (_, position) => touched[position] === mismatch.path,
    );
    if (only && !other && !reasons.has(only))
      reasons.set(only, reasonFor(mismatch));
  }
  return reasons;
}

function attempt(
  files: readonly InputFile[],
  before: Reading,
  edits: readonly TokenEdit[],
  options: ReadOptions,
): Attempt {
  if (edits.length === 0) return { kind: 'done', changed: [] };
  try {
    const faults = checkEdits(before.tokens, edits);
    if (faults.size > 0) return { kind: 'refused', reasons: faults };
    const intended = intend(before.tokens, edits);
    const edited = editFiles(files, before, edits, intended, options);
    if (edited.refused.size > 0)
      return { kind: 'refused', reasons: edited.refused };

    const verify = (changed: EditedFile[]): Checked => {
      const after = readTokens(withEdits(files, changed), options);
      const verifier = new Verifier(before, after, edits, intended);
      const mismatches = verifier.mismatches();
      return { changed, mismatches, strays: verifier.collections.strays() };
    };
    let best = verify(edited.changed);
    const fails = best.mismatches.length > 0;
    const stated = (fails || best.strays) && edited.withModesStated();
    const other = stated ? verify(stated) : undefined;
    if (other && (fails || (other.mismatches.length === 0 && !other.strays)))
      best = other;
    const { changed, mismatches } = best;
    const [first] = mismatches;
    if (!first) return { kind: 'done', changed };
    const reasons = culprits(edits, mismatches, intended);
    if (reasons.size > 0) return { kind: 'refused', reasons };
    return { kind: 'failed', reason: reasonFor(first) };
  } catch (error) {
    const cause = error instanceof Error ? error.message : String(error);
    const reason = `The files cannot be edited: ${cause}. Make this change by hand.`;
    return { kind: 'failed', reason };
  }
}

/** Halves its way to the first edit with which the ones before it stop working. */
function firstFailing(
  edits: readonly TokenEdit[],
  reason: string,
  attemptWith: (some: readonly TokenEdit[]) => Attempt,
): Map<TokenEdit, string> {
  // What others may depend on comes first.
  const rank = ({ kind }: TokenEdit): number =>
    ['add', 'add-mode'].indexOf(kind);
  const sorted = edits.toSorted((a, b) => rank(b) - rank(a));
  let [good, bad, why] = [0, sorted.length, reason];
  while (bad - good > 1) {
    const count = (good + bad) >> 1;
    let some = sorted.slice(0, count);
    let outcome = attemptWith(some);
    // An edit that is refused here may only lack one of the later ones.
    while (outcome.kind === 'refused') {
      const { reasons } = outcome;
      some = some.filter((edit) => !reasons.has(edit));
      outcome = attemptWith(some);
    }
    if (outcome.kind === 'failed') [bad, why] = [count, outcome.reason];
    else good = count;
  }
  return new Map(sorted.slice(good, bad).map((edit) => [edit, why]));
}

/**
 * Edits token files in place, and keeps only the edits after which the files
 * read as exactly the intended tokens. Nothing throws.
 */
export function editTokens(
  input: readonly InputFile[],
  given: readonly TokenEdit[],
  options: ReadOptions = {},
): EditResult {
  const files = unpacked(input);
  const before = readTokens(files, options);
  const edits = fitEdits(before, given);
  const refuseAll = (code: FindingCode, message: string): EditResult => ({
    changed: [],
    refused: edits.map((edit, index) => ({
      index,
      finding: refusal(edit, code, message),
    })),
  });
  const obstacle = whyNotEditable(before);
  if (obstacle) {
    const code = isEditable(before) ? 'EDIT_REFUSED' : 'FORMAT_NOT_EDITABLE';
    return refuseAll(code, obstacle);
  }

  const reasons = new Map<TokenEdit, string>();
  for (const edit of edits) {
    const fixed = partsFor(before, edit).find(({ writable }) => !writable);
    if (fixed) reasons.set(edit, formatNotEditable(fixed.label));
  }
  const unwritable = new Set(reasons.keys());
  const attemptWith = (some: readonly TokenEdit[]): Attempt =>
    attempt(files, before, some, options);
  for (;;) {
    const left = edits.filter((edit) => !reasons.has(edit));
    const outcome = attemptWith(left);
    if (outcome.kind === 'done') {
      const refused = edits.flatMap((edit, index) => {
        const reason = reasons.get(edit);
        const code = unwritable.has(edit)
          ? 'FORMAT_NOT_EDITABLE'
          : 'EDIT_REFUSED';
        return reason ? [{ index, finding: refusal(edit, code, reason) }] : [];
      });
      return { changed: outcome.changed, refused };
    }
    const more =
      outcome.kind === 'refused'
        ? outcome.reasons
        : firstFailing(left, outcome.reason, attemptWith);
    for (const [edit, reason] of more) reasons.set(edit, reason);
  }
}
