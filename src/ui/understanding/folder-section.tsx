import type { JSX } from 'preact';
import { useMemo } from 'preact/hooks';
import {
  correctionsOf,
  folderGlob,
  globsFor,
  withSourceAdded,
} from '../../core/features/understanding/corrections';
import { describeSource } from '../../core/features/understanding/describe-reading';
import { readableFolders } from '../../core/features/understanding/mode-candidates';
import { sameData } from '../../core/model/data/same-data';
import { Select } from '../controls/select';
import { TextButton } from '../controls/text-button';
import { countOf } from '../wording/count-of';
import { GivenByConfig, Section, type SectionProps } from './section';
import styles from './understanding.module.css';

export function FolderSection({
  reading,
  correct,
}: SectionProps): JSX.Element | null {
  const { others, root, fixed } = reading.understanding;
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
      {others.map((other) => {
        const name = describeSource(other, root);
        return (
          <div key={name} class={styles.box} role="group" aria-label={name}>
            <p>
              <span class="quiet">Also found:</span> {name} (
              {countOf(other.tokens, 'token')})
            </p>
            <div class={styles.links}>
              <TextButton
                onClick={() =>
                  readOnly(globsFor([other], reading.understanding))
                }
              >
                Read this instead
              </TextButton>
              <TextButton
                onClick={() => correct(withSourceAdded(reading, other))}
              >
                Read it too
              </TextButton>
            </div>
          </div>
        );
      })}
    </Section>
  );
}
