import type { ComponentType } from 'preact';
import { PushTab } from '../push/push-tab';
import type { TabProps } from './tab-props';

export interface Tab {
  label: string;
  Content: ComponentType<TabProps>;
}

/** The panel's tabs, in order. The first is open at the start. */
export const TABS: readonly [Tab, ...Tab[]] = [
  { label: 'Push', Content: PushTab },
];
