import type { ComponentChildren, JSX } from 'preact';
import { Banner } from './banner';

/** How some work ended, as data that a hook can hold. */
export interface Notice {
  tone: 'info' | 'success' | 'warning' | 'error';
  title: string;
  text?: string;
}

interface Props {
  notice: Notice | undefined;
  actions?: ComponentChildren;
  onDismiss?(): void;
}

export function NoticeBanner({
  notice,
  actions,
  onDismiss,
}: Props): JSX.Element | null {
  if (!notice) return null;
  return (
    <Banner
      tone={notice.tone}
      title={notice.title}
      actions={actions}
      onDismiss={onDismiss}
    >
      {notice.text}
    </Banner>
  );
}
