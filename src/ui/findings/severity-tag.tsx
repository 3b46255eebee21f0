import type { JSX } from 'preact';
import type { Severity } from '../../core/model/findings/finding';
import { Tag } from '../values/tag';
import { countOf } from '../wording/count-of';

const WORDS: Record<Severity, string> = {
  error: 'error',
  warning: 'warning',
  info: 'note',
};

interface Props {
  severity: Severity;
  count: number;
}

export function SeverityTag({ severity, count }: Props): JSX.Element {
  return (
    <Tag tone={severity === 'info' ? 'plain' : severity}>
      {countOf(count, WORDS[severity])}
    </Tag>
  );
}
