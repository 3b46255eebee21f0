import type { JSX } from 'preact';
import { Button } from '../controls/button';
import styles from './progress-bar.module.css';

interface Props {
  label: string;
  done?: number;
  /** Leave it out, or give 0, while the amount of work is unknown. */
  total?: number;
  onCancel?(): void;
}

export function ProgressBar(props: Props): JSX.Element {
  const { label, done = 0, total = 0, onCancel } = props;
  const percent = total > 0 ? Math.round((100 * done) / total) : undefined;
  return (
    <div class={styles.progress}>
      <div class={styles.gauge}>
        <p role="status">{label}…</p>
        <div
          class={styles.track}
          role="progressbar"
          aria-label={label}
          aria-valuenow={percent}
        >
          <div style={{ width: `${percent ?? 30}%` }} />
        </div>
      </div>
      {onCancel && (
        <Button secondary onClick={onCancel}>
          Cancel
        </Button>
      )}
    </div>
  );
}
