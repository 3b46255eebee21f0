import type { JSX } from 'preact';
import { SIDEWAYS } from './list-keys';
import { showNumber } from '../wording/count-of';
import styles from './tab-strip.module.css';

interface Props<Id> {
  label: string;
  tabs: readonly { id: Id; label: string; count?: number }[];
  open: Id;
  onOpen(id: Id): void;
}

/** The component library's tabs are radio buttons, and drop a closed tab's state. */
export function TabStrip<Id extends string>(props: Props<Id>): JSX.Element {
  const { label, tabs, open, onOpen } = props;

  function onKeyDown(event: JSX.TargetedKeyboardEvent<HTMLElement>): void {
    const step = SIDEWAYS[event.key];
    if (!step) return;
    const current = tabs.findIndex(({ id }) => id === open);
    const index = (current + step + tabs.length) % tabs.length;
    const button = event.currentTarget.querySelectorAll('button')[index];
    button?.focus();
    button?.click();
  }

  return (
    <div
      class={styles.strip}
      role="tablist"
      aria-label={label}
      onKeyDown={onKeyDown}
    >
      {tabs.map((tab) => (
        <button
          key={tab.id}
          role="tab"
          aria-selected={tab.id === open}
          tabIndex={tab.id === open ? 0 : -1}
          onClick={() => onOpen(tab.id)}
        >
          {tab.label}
          {tab.count !== undefined && <span> {showNumber(tab.count)}</span>}
        </button>
      ))}
    </div>
  );
}
