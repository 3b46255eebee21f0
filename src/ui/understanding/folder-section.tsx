import type { JSX } from 'preact';
import { useMemo, useState } from 'preact/hooks';
import {
  correctionsOf,
  folderGlob,
  globsFor,
  unreadSources,
  withSourceAdded,
} from '../../core/features/understanding/corrections';
import { describeSource } from '../../core/features/understanding/describe-reading';
import { readableFolders } from '../../core/features/understanding/mode-candidates';
import type { Reading } from '../../core/formats/read/read-tokens';
import { sameData } from '../../core/model/data/same-data';
import { Select } from '../controls/select';
import { TextButton } from '../controls/text-button';
import { countOf } from '../wording/count-of';
import { GivenByConfig, Section, type SectionProps } from './section';
import styles from './understanding.module.css';

const FEW = 2;

interface Props extends SectionProps {
  /** The reading without corrections, which has searched every folder. */
  guess: Reading;
}

export function FolderSection({
  reading,
  guess,
  correct,
}: Props): JSX.Element | null {
  const { root, fixed } = reading.understanding;
  const found = guess.understanding;
  const others = unreadSources(reading, found);
  const [showsAll, setShowsAll] = useState(false);
  const folders = useMemo(() => readableFolders(reading), [reading]);
  if (fixed.includes('sources')) {
    return (
      <Section title="Folder">
        <GivenByConfig value={reading.config.sources?.join(', ') ?? ''} />
      </Section>
    );
  }

  const chosen = correctionsOf(reading).sources;
  const options: { value?: string[]; text: string }[] = [
    { text: 'Let Lockstep find the tokens' },
    ...folders.map((folder) => ({
      value: [folderGlob(folder)],
      text: `${folder}/`,
    })),
  ];
  const listed = options.find(({ value }) => sameData(value, chosen));
  if (!listed) options.push({ value: chosen, text: chosen?.join(', ') ?? '' });
  if (options.length === 1 && others.length === 0) return null;

  // Other files are other tokens, of which the corrections so far say nothing.
  const readOnly = (sources?: string[]): void =>
    correct(sources ? { sources } : {});
  return (
    <Section title="Folder">
      <Select
        label="Folder"
        options={options.map(({ value, text }) => ({ value, text }))}
        value={listed ? listed.value : chosen}
        onChange={readOnly}
      />
      {others.slice(0, showsAll ? undefined : FEW).map((other) => {
        const name = describeSource(other, root);
        // It was asked for, and is passed over all the same.
        const isCopy =
          reading.understanding.others.some(({ files }) =>
            sameData(files, other.files),
          ) && chosen !== undefined;
        return (
          <div key={name} class={styles.box} role="group" aria-label={name}>
            <p>
              <span class="quiet">Also found:</span> {name} (
              {countOf(other.tokens, 'token')})
            </p>
            <div class={styles.links}>
              <TextButton onClick={() => readOnly(globsFor([other], found))}>
                Read this instead
              </TextButton>
              {isCopy ? (
                <span class="quiet">
                  Left out, since it repeats what is read
                </span>
              ) : (
                <TextButton
                  onClick={() =>
                    correct(withSourceAdded(reading, other, found))
                  }
                >
                  Read it too
                </TextButton>
              )}
            </div>
          </div>
        );
      })}
      {others.length > FEW && (
        <div class={styles.links}>
          <TextButton onClick={() => setShowsAll(!showsAll)}>
            {showsAll ? 'Show fewer' : `Show ${others.length - FEW} more`}
          </TextButton>
        </div>
      )}
    </Section>
  );
}
