import type { ComponentChildren, JSX } from 'preact';
import styles from './tag.module.css';

export type Tone = 'plain' | 'info' | 'success' | 'warning' | 'error';

interface Props {
  tone: Tone;
  children: ComponentChildren;
}

/** A status in a word. The tint only repeats what the word says. */
export function Tag({ tone, children }: Props): JSX.Element {
  return <span class={`${styles.tag} tint-${tone}`}>{children}</span>;
}
