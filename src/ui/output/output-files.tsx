import type { JSX } from 'preact';
import { useMemo } from 'preact/hooks';
import type { OutputFile } from '../../core/formats/output/writer';
import { VirtualList } from '../list/virtual-list';
import { showSize } from '../wording/show-size';
import styles from './output-files.module.css';
import { TextView } from './text-view';

interface Props {
  files: readonly OutputFile[];
  chosen: OutputFile;
  onChoose(path: string): void;
}

const ROW_HEIGHT = 24;

const keyOf = (row: { path: string; size: number }): string => row.path;

/** Written files with their sizes, above the text of the chosen one. */
export function OutputFiles({ files, chosen, onChoose }: Props): JSX.Element {
  const rows = useMemo(
    () =>
      files.map(({ path, text }) => ({ path, size: new Blob([text]).size })),
    [files],
  );
  return (
    <>
      <div class={styles.files} style={{ height: rows.length * ROW_HEIGHT }}>
        <VirtualList
          label="Files"
          items={rows}
          keyOf={keyOf}
          estimate={ROW_HEIGHT}
        >
          {({ path, size }) => (
            <button
              class={`${styles.file} ${path === chosen.path ? 'tint-info' : ''}`}
              title={path}
              aria-pressed={path === chosen.path}
              onClick={() => onChoose(path)}
            >
              <span class="clipped">{path}</span>{' '}
              <span class="quiet">{showSize(size)}</span>
            </button>
          )}
        </VirtualList>
      </div>
      <TextView
        key={chosen.path}
        label={`Text of ${chosen.path}`}
        text={chosen.text}
      />
    </>
  );
}
