import type { JSX } from 'preact';
import type { Reading } from '../../core/formats/read/read-tokens';
import { VirtualList } from '../list/virtual-list';
import { Tag } from '../values/tag';
import styles from './file-list.module.css';

type ReadFile = Reading['files'][number];

const ROLE_WORDS: Record<ReadFile['role'], string> = {
  tokens: 'Tokens',
  manifest: 'Manifest',
  config: 'Settings',
  ignored: 'Ignored',
};

const keyOf = (file: ReadFile): string => file.path;

/** What was made of each file that the user loaded. */
export function FileList({ files }: Pick<Reading, 'files'>): JSX.Element {
  return (
    <VirtualList label="Files" items={files} keyOf={keyOf} estimate={28}>
      {({ path, role, reason }) => (
        <div class={styles.file}>
          <div>
            {path}
            {reason && <p class="quiet">{reason}</p>}
          </div>
          <Tag tone={role === 'ignored' ? 'plain' : 'info'}>
            {ROLE_WORDS[role]}
          </Tag>
        </div>
      )}
    </VirtualList>
  );
}
