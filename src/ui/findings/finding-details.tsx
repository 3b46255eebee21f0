import type { JSX } from 'preact';
import type { Finding } from '../../core/model/findings/finding';
import styles from './finding-details.module.css';

/** Where a finding is and its code: what an engineer will ask for. */
export function FindingDetails({ finding }: { finding: Finding }): JSX.Element {
  const { path, mode, file, line, column, code } = finding;
  const place = [file, line, column].filter(Boolean).join(':');
  return (
    <p class={styles.details}>
      {[path, mode, place, code].filter(Boolean).join(' · ')}
    </p>
  );
}
