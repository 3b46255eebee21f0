import {
  prepareProposal,
  type Proposal,
} from '../../core/features/drift/propose';
import { correctionsOf } from '../../core/features/understanding/corrections';
import type { Finding } from '../../core/model/findings/finding';
import type { ReadInputs } from '../io/load-inputs';
import { chooseRows, type Outcome } from './choose-rows';
import type { Compared } from './compare-sides';

export interface WriteBack {
  /** Absent if there is nothing to write. */
  proposal?: Proposal;
  /** By row key. */
  outcomes: Map<string, Outcome>;
  findings: Finding[];
}

/** `check` judges the edited files; here its errors are news, and stop nothing. */
function asWarning(finding: Finding): Finding {
  const message = `In the edited files: ${finding.message}`;
  const severity = finding.severity === 'error' ? 'warning' : finding.severity;
  return { ...finding, severity, message };
}

/** The edits that `--write` makes, and what becomes of each row. */
export function planWriteBack(
  { files, options, reading }: ReadInputs,
  compared: Compared,
  earlier?: Compared,
): WriteBack {
  const outcomes = chooseRows(compared, reading.tokens, earlier);
  const findings = compared.rows.flatMap(
    ({ key, name, planRow, unwritable }): Finding[] => {
      const outcome = outcomes.get(key);
      if (outcome?.kind !== 'refused') return [];
      const message = `${name} is not written: ${outcome.reason}.`;
      const code = unwritable ? 'FORMAT_NOT_EDITABLE' : 'EDIT_REFUSED';
      return [
        {
          code,
          severity: 'error',
          message,
          path: planRow?.path ?? name,
          cause: unwritable,
        },
      ];
    },
  );
  const keys = new Set(
    [...outcomes.keys()].filter((key) => outcomes.get(key)?.kind === 'written'),
  );
  if (keys.size === 0) return { outcomes, findings };

  const proposal = prepareProposal({
    files,
    baseFiles: files,
    options: { ...options, settings: correctionsOf(reading) },
    snapshot: compared.snapshot,
    keys,
  });
  for (const { key, finding } of proposal.refused) {
    outcomes.set(key, {
      kind: 'refused',
      reason: finding.message.replace(/\.$/, ''),
    });
    findings.push({ ...finding, severity: 'error' });
  }
  findings.push(...proposal.broken.map(asWarning));
  return { proposal, outcomes, findings };
}
