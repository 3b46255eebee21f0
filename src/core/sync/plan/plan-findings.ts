import { isOpenConflict, type Cell } from '../compare/cell';
import type { Choices } from '../desired/choices';
import type { CollectionMatch } from '../compare/match-collections';
import {
  adjustmentMessage,
  adjustmentsOf,
} from '../../figma/ledger/describe-adjustments';
import { ledgerFindings } from '../../figma/ledger/record-findings';
import type { Finding } from '../../model/findings/finding';
import { tokenFinding } from '../../model/tokens/token-finding';
import type { Question } from '../ownership/question';
import type { Outcome } from './outcome';
import type { Removal } from './removals';

function conflictMessage(subject: string, cell: Cell): string {
  switch (cell.field) {
    case 'type':
      return `${subject} is a ${String(cell.repo)} in the repo and a ${String(cell.figma)} in Figma, which cannot retype a variable. Taking the repo's side makes a new variable; layers stay bound to the old one.`;
    case 'existence':
      return cell.repo
        ? `${subject} changed in the repo and was deleted in Figma. Pick a side.`
        : `${subject} is gone from the repo and was changed in Figma. Pick a side.`;
    case 'value':
      return `${subject} changed in both the repo and Figma, in ${cell.label}. Pick a side.`;
    default:
      return `The ${cell.field} of ${subject} changed in both the repo and Figma. Pick a side.`;
  }
}

export function outcomeFindings(
  { row, compared }: Outcome,
  choices: Choices,
): Finding[] {
  const { token } = compared.desired;
  if (row.reason) return [row.reason];
  const findings = row.cells.filter(isOpenConflict).map((cell): Finding => {
    const message = conflictMessage(row.path, cell);
    const mode = cell.field === 'value' ? cell.label : undefined;
    return { ...tokenFinding(token, 'CONFLICT', 'warning', message), mode };
  });
  if (
    row.status === 'new' &&
    row.candidates &&
    !choices.renames?.has(row.key)
  ) {
    const names = row.candidates.map(({ name }) => name).join(' or ');
    const message = `${row.path} may be the new name of ${names}. Confirm that in the preview to keep the layers bound; otherwise it is a new variable.`;
    findings.push(tokenFinding(token, 'POSSIBLE_RENAME', 'info', message));
  }
  const faults = {
    'coverage record': compared.coverage?.fault,
    'record of adjusted values': compared.current?.variable.adjustmentsFault,
  };
  for (const [record, fault] of Object.entries(faults)) {
    if (fault !== 'damaged' || choices.repair) continue;
    const message = `The ${record} on ${row.name} is damaged, and is left as it is unless you have it replaced.`;
    findings.push(tokenFinding(token, 'DAMAGED_RECORD', 'warning', message));
  }
  return findings;
}

/** One finding for all that Figma holds otherwise than asked, and that this push leaves so. */
export function adjustmentFindings(outcomes: readonly Outcome[]): Finding[] {
  const adjusted = outcomes.flatMap(({ compared, steps }) => {
    const variable = compared.current?.variable;
    const isAdjusted = variable && adjustmentsOf(variable).length > 0;
    const isRewritten = steps.some(({ after }) => after.values);
    return isAdjusted && !isRewritten ? { variable, compared } : [];
  });
  const [first] = adjusted;
  if (!first) return [];
  const message = adjustmentMessage(adjusted.map(({ variable }) => variable));
  const { token } = first.compared.desired;
  return [tokenFinding(token, 'VALUE_ADJUSTED', 'warning', message)];
}

export function questionFindings({ text, ifNo, answer }: Question): Finding[] {
  if (answer !== undefined) return [];
  const message = `${text} Unless you say yes in the plugin's preview: ${ifNo}`;
  return [{ code: 'OPEN_QUESTION', severity: 'warning', message }];
}

export function removalFindings({ row, compared }: Removal): Finding[] {
  if (!row) return [];
  if (row.reason) return [row.reason];
  const { path } = row;
  if (row.status === 'conflict') {
    const message = conflictMessage(path, compared.gate);
    return [{ code: 'CONFLICT', severity: 'warning', message, path }];
  }
  if (row.status !== 'removed' || row.ticked) return [];
  if (row.mergedInto) {
    const { name, mode } = row.mergedInto;
    const message = `${path} is now ${name} in the mode ${mode}. Its variable ${row.name} keeps its value, but no longer follows the tokens. Bind its layers to ${name} in a frame set to ${mode}, and then tick its removal in the preview.`;
    const cause =
      'Variables whose tokens have become modes keep their values, but no longer follow the tokens.';
    return [
      {
        code: 'VARIABLE_MERGED',
        severity: 'warning',
        message,
        path,
        mode,
        cause,
      },
    ];
  }
  const message = `${path} is gone from the tokens. Its variable ${row.name} is kept unless you ask for its removal.`;
  return [{ code: 'TOKEN_REMOVED', severity: 'info', message, path }];
}

export function collectionFindings(
  { existing, modes, nameCell }: CollectionMatch,
  choices: Choices,
): Finding[] {
  if (!existing) return [];
  const { name, defaultModeId } = existing;
  const findings = ledgerFindings(existing).filter(
    ({ code }) => code !== 'DAMAGED_RECORD' || !choices.repair,
  );
  const conflict = (subject: string, cell: Cell | undefined): void => {
    if (!cell || !isOpenConflict(cell)) return;
    const message = conflictMessage(subject, cell);
    findings.push({ code: 'CONFLICT', severity: 'warning', message });
  };

  conflict(`the collection "${name}"`, nameCell);
  for (const { name: mode, status, cell } of modes) {
    conflict(`the mode ${mode} of "${name}"`, cell);
    if (status !== 'deleted-in-figma') continue;
    const message = `The mode ${mode} of "${name}" was deleted in Figma, so its values are not pushed. Take the repo's side to bring it back.`;
    const code = 'MODE_DELETED_IN_FIGMA';
    findings.push({ code, severity: 'warning', message, mode });
  }

  const [wanted] = modes;
  const actual = existing.modes.find(({ id }) => id === defaultModeId);
  const leaving = modes.some(
    (match) =>
      match.id === defaultModeId && match.ticked && match.status === 'removed',
  );
  if (wanted && actual && wanted.id !== actual.id && !leaving) {
    const message = `The tokens' default mode for "${name}" is ${wanted.name}, and Figma's is ${actual.name}. Plugins cannot change that: set it in Figma's variables table.`;
    const code = 'DEFAULT_MODE_DIFFERS';
    findings.push({ code, severity: 'warning', message, mode: wanted.name });
  }
  return findings;
}
