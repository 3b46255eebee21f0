import type { Client } from '../../core/features/protocol/client';
import type { Repository } from '../repository/use-repository';
import type { FigmaFile } from '../sandbox/use-figma-file';
import type { Source } from '../loading/use-source';

export type TabId = 'push' | 'coverage' | 'drift' | 'export';

/** What the shell keeps above the tabs and gives to each. */
export interface TabProps {
  client: Client;
  file: FigmaFile;
  source: Source;
  repository: Repository;
  openTab(id: TabId): void;
}
