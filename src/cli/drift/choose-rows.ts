import type { DriftRow } from '../../core/features/drift/drift';
import type { TokenSet } from '../../core/model/tokens/token-set';
import type { Compared } from './compare-sides';
import { danglingRows } from './dangling';
import { shownSide } from './describe-rows';
import { isFormula, lossIn, mayBeFraction } from './without-ledger';

/** What `--write` does about a row. The repository's own work is kept; a change of Figma's that cannot be written is refused. */
export type Outcome =
  { kind: 'written' } | { kind: 'kept' | 'refused'; reason: string };

const kept = (reason: string): Outcome => ({ kind: 'kept', reason });
const refused = (reason: string): Outcome => ({ kind: 'refused', reason });

const CONFLICT = refused(
  "both sides changed it. Pick a side in the plugin's Drift tab",
);

/** Decides for each row. `earlier` compares the tokens of `--base`, which shows what the repository has changed since. */
export function chooseRows(
  compared: Compared,
  tokens: TokenSet,
  earlier?: Compared,
): Map<string, Outcome> {
  const { rows, plan } = compared;
  const isDangling = danglingRows(compared);
  const earlierRows = new Map(earlier?.rows.map((row) => [row.key, row]));

  function sinceBase(row: DriftRow): Outcome | undefined {
    if (!earlier) return undefined;
    const old = earlierRows.get(row.key);
    if (!old) return kept('the repository has changed it since --base');
    const isSame =
      shownSide(earlier.plan, old, 'repo') === shownSide(plan, row, 'repo');
    return isSame ? undefined : CONFLICT;
  }

  function outcomeOf(row: DriftRow): Outcome {
    if (row.side === 'repo') return kept("it is the repository's own");
    if (row.kind === 'conflict') return CONFLICT;
    const loss = row.kind === 'differs' && lossIn(row);
    if (loss) return kept(loss);
    // The formula may only have followed a change that an earlier run wrote.
    if (row.kind === 'differs' && isFormula(row, tokens))
      return kept(
        "it is a formula, and nothing shows that Figma's value is newer than its result",
      );
    const settled = sinceBase(row);
    if (settled) return settled;
    if (row.unwritable) return refused(row.unwritable.replace(/\.$/, ''));
    if (!row.canPropose)
      return refused('the types differ. Change the token by hand');
    if (isDangling(row))
      return refused(
        'its alias leads to a variable that is deleted, or that this file does not show. Mend it in Figma',
      );
    return mayBeFraction(row, tokens)
      ? refused(
          "Figma's number may count to 1 or to 100. Change the token by hand",
        )
      : { kind: 'written' };
  }

  return new Map(rows.map((row) => [row.key, outcomeOf(row)]));
}
