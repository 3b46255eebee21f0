import type { JSX } from 'preact';
import {
  withDefaultMode,
  withModes,
  withoutModes,
} from '../../core/features/understanding/corrections';
import { modedCollections } from '../../core/features/understanding/describe-reading';
import type { ModeOffer } from '../../core/formats/input/decisions';
import type { TokenCollection } from '../../core/model/tokens/token-set';
import { Select } from '../controls/select';
import { TextButton } from '../controls/text-button';
import { GivenByConfig, Section, type SectionProps } from './section';
import styles from './understanding.module.css';

export type ModeSetting = ModeOffer['setting'];

const SETTINGS = ['modeFiles', 'modeGroups'] as const;
export const FEED_WORDS = { modeFiles: 'files', modeGroups: 'groups' };

function CollectionModes({
  reading,
  correct,
  collection: { name, modes },
}: SectionProps & { collection: TokenCollection }): JSX.Element {
  const { settings, fixed } = reading.understanding;
  const madeBy = SETTINGS.filter((setting) =>
    Object.hasOwn(settings[setting] ?? {}, name),
  );
  return (
    <div class={styles.box} role="group" aria-label={name}>
      <p>
        <strong>{name}:</strong> {modes.join(', ')}
      </p>
      <div class={styles.controls}>
        <div class={styles.labelled}>
          <span class="quiet">Default</span>
          {fixed.includes('defaultModes') ? (
            <GivenByConfig value={modes[0] ?? ''} />
          ) : (
            <Select
              label={`Default mode of ${name}`}
              options={modes
                .toSorted()
                .map((value) => ({ value, text: value }))}
              value={modes[0] ?? ''}
              onChange={(mode) => correct(withDefaultMode(reading, name, mode))}
            />
          )}
        </div>
        {madeBy.map((setting) =>
          fixed.includes(setting) ? (
            <GivenByConfig
              key={setting}
              value={`From ${FEED_WORDS[setting]}`}
            />
          ) : (
            <TextButton
              key={setting}
              onClick={() => correct(withoutModes(reading, setting, name))}
            >
              These {FEED_WORDS[setting]} are not modes
            </TextButton>
          ),
        )}
      </div>
    </div>
  );
}

interface Props extends SectionProps {
  /** The settings for which the user has something to choose from. */
  choosable: readonly ModeSetting[];
  onChoose(setting: ModeSetting): void;
}

export function ModesSection(props: Props): JSX.Element {
  const { reading, correct, choosable, onChoose } = props;
  const { offers, fixed } = reading.understanding;
  const collections = modedCollections(reading);
  return (
    <Section title="Modes">
      <p class="quiet">
        {collections.length > 0
          ? 'No plugin can change a default mode after the first push.'
          : 'Each token has one value.'}
      </p>
      {collections.map((collection, index) => (
        <CollectionModes key={index} {...props} collection={collection} />
      ))}
      {offers
        .filter(({ setting }) => !fixed.includes(setting))
        .map((offer) => {
          const feeds = [...new Set(Object.values(offer.modes).flat())];
          const text = `The ${FEED_WORDS[offer.setting]} ${feeds.join(', ')} could be modes.`;
          return (
            <div key={text} class={styles.box} role="group" aria-label={text}>
              <p class={styles.short}>{text}</p>
              <div class={styles.links}>
                <TextButton onClick={() => correct(withModes(reading, offer))}>
                  Make them modes
                </TextButton>
              </div>
            </div>
          );
        })}
      <div class={styles.links}>
        {choosable
          .filter((setting) => !fixed.includes(setting))
          .map((setting) => (
            <TextButton key={setting} onClick={() => onChoose(setting)}>
              Make modes of {FEED_WORDS[setting]}…
            </TextButton>
          ))}
      </div>
    </Section>
  );
}
