import type { JSX } from 'preact';
import { describeReading } from '../../core/features/understanding/describe-reading';
import type { Reading } from '../../core/formats/read/read-tokens';
import { TextButton } from '../controls/text-button';
import styles from './understanding.module.css';

interface Props {
  reading: Reading;
  onChange(): void;
}

/** How the files were read, for a user who has yet to push them that way. */
export function ReadingSummary({ reading, onChange }: Props): JSX.Element {
  return (
    <div class={styles.summary} role="group" aria-label="How this was read">
      <p class={styles.short}>{describeReading(reading).join(' ')}</p>
      <TextButton aria-label="Adjust how this was read" onClick={onChange}>
        Adjust
      </TextButton>
    </div>
  );
}
