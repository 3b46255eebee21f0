import type { JSX } from 'preact';
import { useRef } from 'preact/hooks';
import { CrashGuard } from '../feedback/crash-guard';
import type { TabProps } from '../source/tab-props';
import type { Tab } from './tabs';

interface Props extends TabProps {
  tab: Tab;
  active: boolean;
}

/** A tab is drawn when first opened and then kept, with its scroll and choices. */
export function TabPane({ tab, active, ...props }: Props): JSX.Element {
  // Preact skips an element it has already drawn, so a hidden tab does no work.
  const content = useRef<JSX.Element>();
  if (active) {
    content.current = (
      <CrashGuard resetOn={props.source.loaded}>
        <tab.Content {...props} />
      </CrashGuard>
    );
  }
  return (
    <div
      class="pane"
      role="tabpanel"
      aria-label={tab.label}
      tabIndex={-1}
      hidden={!active}
    >
      {content.current}
    </div>
  );
}
