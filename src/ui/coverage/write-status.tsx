import type { JSX } from 'preact';
import { Banner } from '../feedback/banner';
import { ProgressBar } from '../feedback/progress-bar';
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

export function WriteNotice({
  writer,
}: {
  writer: Writer;
}): JSX.Element | null {
  const { notice, dismiss } = writer;
  if (!notice) return null;
  return (
    <Banner tone={notice.tone} title={notice.title} onDismiss={dismiss}>
      {notice.text}
    </Banner>
  );
}
