import type { AuditCollection } from '../../../core/audit/coverage/audit';
import type { VariableType } from '../../../core/figma/file/variable-value';
import type { Params } from '../../../core/features/protocol/methods';
import type { Work } from './use-writer';
import { reasonProblem, suggestedReason } from './reason-check';
import { EMPTY_DRAFT, readDraft, type ValueDraft } from './value-draft';

export interface VariableEntries {
  collectionId?: string;
  name: string;
  type: VariableType;
  /** By mode id. */
  drafts: Record<string, ValueDraft>;
  fallsBack: boolean;
  /** Absent until it is typed in, so that the suggestion follows the values. */
  reason?: string;
}

export interface CheckedVariable {
  reason: string;
  nameProblem?: string;
  reasonProblem?: string;
  /** Absent until the entries are complete and valid. */
  call?: Params<'ensure_variable'>;
}

export function checkVariable(
  entries: VariableEntries,
  { id, modes, variables }: AuditCollection,
): CheckedVariable {
  const { type, drafts, fallsBack } = entries;
  const name = entries.name.trim();
  const read = modes.map((mode) => ({
    mode,
    ...readDraft(drafts[mode.id] ?? EMPTY_DRAFT, type),
  }));
  const given = read.filter(({ value }) => value !== undefined);
  const choice = { modes, sources: given.map(({ mode }) => mode) };
  const reason = entries.reason ?? suggestedReason(choice);
  // The method would overwrite a namesake's values, which "new" does not promise.
  const taken = variables.some((variable) => variable.name === name);
  const checked = {
    reason,
    nameProblem: taken
      ? 'This collection has a variable of that name. Change it in the matrix.'
      : undefined,
    reasonProblem: fallsBack ? reasonProblem(reason, [choice]) : undefined,
  };
  const faulty =
    taken || checked.reasonProblem || read.some((draft) => draft.problem);
  if (faulty || name === '' || given.length === 0) return checked;
  const call: CheckedVariable['call'] = {
    collection_id: id,
    name,
    type,
    values_by_mode: Object.fromEntries(
      given.map(({ mode, value }) => [mode.id, value]),
    ),
    ...(fallsBack && {
      mode_coverage_required: 'opt-in-fallback',
      fallback_reason: reason,
    }),
  };
  return { ...checked, call };
}

export function ensureWork(call: Params<'ensure_variable'>): Work {
  return async (client) => {
    const { data, warnings } = await client.call('ensure_variable', call);
    return {
      tone: warnings ? 'warning' : 'success',
      title: `${data.reused ? 'Updated' : 'Created'} ${data.name}`,
      text: warnings?.map(({ message }) => message).join(' '),
    };
  };
}
