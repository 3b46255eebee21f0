import { modeCounts, type CauseGroup } from '../../core/model/findings/causes';
import { countOf } from '../wording/count-of';

export function causeTitle(group: CauseGroup): string {
  const { first, findings } = group;
  const { code, mode, cause, message } = first;
  if (findings.length === 1) return message;
  if (code !== 'MISSING_MODE_VALUES' || !mode) return cause ?? message;
  const { size } = new Set(findings.map(({ path }) => path));
  const modes = modeCounts(group).map(([name]) => name);
  const subject = `${countOf(size, 'token')} ${size === 1 ? 'has' : 'have'}`;
  return modes.length === 1
    ? `${subject} no ${mode} value.`
    : `${subject} no value in some modes: ${modes.join(', ')}.`;
}
