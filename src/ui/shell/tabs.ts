import type { ComponentType } from 'preact';
import { CoverageTab } from '../coverage/coverage-tab';
import { DriftTab } from '../drift/drift-tab';
import { ExportTab } from '../export/export-tab';
import { PushTab } from '../push/push-tab';
import type { TabId, TabProps } from '../source/tab-props';

export interface Tab {
  id: TabId;
  label: string;
  Content: ComponentType<TabProps>;
  /** Whether it shows the loaded tokens. Loading some leaves a tab that does not. */
  usesTokens: boolean;
}

/** The panel's tabs, in order. The first is open at the start. */
export const TABS: readonly [Tab, ...Tab[]] = [
  { id: 'push', label: 'Push', Content: PushTab, usesTokens: true },
  {
    id: 'coverage',
    label: 'Coverage',
    Content: CoverageTab,
    usesTokens: false,
  },
  { id: 'drift', label: 'Drift', Content: DriftTab, usesTokens: true },
  { id: 'export', label: 'Export', Content: ExportTab, usesTokens: false },
];
