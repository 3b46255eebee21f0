import type { Finding } from '../../../model/findings/finding';
import type { TokenSet } from '../../../model/tokens/token-set';
import type { Bump } from '../../diff/change';
import { tracedDiff } from '../../diff/diff-tokens';
import type { EditedFile } from '../../edit/text/token-edit';
import { changeRows, type ChangeRow } from './change-rows';

/** What a designer looks at before some files are sent. */
export interface Review {
  changed: EditedFile[];
  /** What these files change. */
  rows: ChangeRow[];
  /** What the repository's contract finds in the whole pull request, and not in its base. */
  broken: Finding[];
  /** Of the whole pull request, earlier proposals in it included. */
  bump: Bump;
  /** Unless the user gives another. */
  title: string;
  /** Lockstep's part of the whole pull request's body, for `pullBody`. */
  body: string;
}

export function changesBetween(
  before: TokenSet,
  after: TokenSet,
  remBase: number,
  renamed?: ReadonlyMap<string, string>,
): Pick<Review, 'rows' | 'bump'> {
  const traced = tracedDiff(before, after, remBase, renamed);
  return {
    rows: changeRows({ before, after }, traced),
    bump: traced.diff.bump,
  };
}
