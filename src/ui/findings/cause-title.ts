import type { CauseGroup } from '../../core/model/findings/causes';
import { countOf } from '../wording/count-of';

export function causeTitle({ first, findings }: CauseGroup): string {
  const { code, mode, cause, message } = first;
  if (findings.length === 1) return message;
  if (code === 'MISSING_MODE_VALUES' && mode)
    return `${countOf(findings.length, 'token')} have no ${mode} value.`;
  return cause ?? message;
}
