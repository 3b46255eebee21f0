import type { JSX } from 'preact';
import type { Reading } from '../../core/formats/read/read-tokens';
import { relativePath } from '../../core/model/data/file-paths';
import { groupBy } from '../../core/model/data/group-by';
import { Disclosure } from '../controls/disclosure';
import { useKeySet } from '../list/use-key-set';
import { countOf, showNumber } from '../wording/count-of';
import { Section } from './section';
import styles from './understanding.module.css';

const MOST_SHOWN = 50;

export function PassedOverSection({
  files,
  understanding,
}: Pick<Reading, 'files' | 'understanding'>): JSX.Element | null {
  const [open, toggle] = useKeySet();
  const byReason = groupBy(
    files.filter(({ role }) => role === 'ignored'),
    ({ reason = '' }) => reason,
  );
  if (byReason.size === 0) return null;
  return (
    <Section title="Passed over">
      {Array.from(byReason, ([reason, group]) => (
        <div key={reason}>
          <Disclosure open={open.has(reason)} onToggle={() => toggle(reason)}>
            {reason} <span class="quiet">{countOf(group.length, 'file')}</span>
          </Disclosure>
          {open.has(reason) && (
            <ul class={styles.files}>
              {group.slice(0, MOST_SHOWN).map(({ path }) => (
                <li key={path}>{relativePath(understanding.root, path)}</li>
              ))}
              {group.length > MOST_SHOWN && (
                <li class="quiet">
                  The other {showNumber(group.length - MOST_SHOWN)} are under
                  Files.
                </li>
              )}
            </ul>
          )}
        </div>
      ))}
    </Section>
  );
}
