import type { JSX } from 'preact';
import { ProgressBar } from '../../feedback/progress-bar';
import type { Writer } from './use-writer';

export function WriteProgress({ writer }: { writer: Writer }): JSX.Element {
  const { done, total } = writer.progress ?? {};
  return (
    <ProgressBar
      label="Changing the file"
      done={done}
      total={total}
      onCancel={writer.cancel}
    />
  );
}
