import type { ComponentChildren, JSX } from 'preact';
import type { Reading } from '../../core/formats/read/read-tokens';
import type { ReadingSettings } from '../../core/model/config/reading-settings';
import styles from './understanding.module.css';

export interface SectionProps {
  reading: Reading;
  /** Reads the files again, with these settings in place of the earlier corrections. */
  correct(settings: ReadingSettings): void;
}

interface Props {
  title: string;
  children: ComponentChildren;
}

export function Section({ title, children }: Props): JSX.Element {
  return (
    <div class={styles.section} role="group" aria-label={title}>
      <h3>{title}</h3>
      {children}
    </div>
  );
}

/** Stands where a control would, for a setting that the repository's config has. */
export function GivenByConfig({ value }: { value: string }): JSX.Element {
  return (
    <p>
      {value} <span class="quiet">(given by lockstep.config.json)</span>
    </p>
  );
}
