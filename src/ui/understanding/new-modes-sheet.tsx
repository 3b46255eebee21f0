import type { JSX } from 'preact';
import { useState } from 'preact/hooks';
import {
  modeNamesFor,
  type ModeCandidate,
} from '../../core/features/understanding/mode-candidates';
import type { ModeOffer } from '../../core/formats/input/decisions';
import { groupBy } from '../../core/model/data/group-by';
import { Button } from '../controls/button';
import { SearchField } from '../controls/search-field';
import { Select } from '../controls/select';
import { TextField } from '../controls/text-field';
import { Tick } from '../controls/tick';
import { Field } from '../layout/field';
import { Sheet } from '../layout/sheet';
import { searchWords } from '../list/search-words';
import { countOf, showNumber } from '../wording/count-of';
import { FEED_WORDS, type ModeSetting } from './modes-section';
import styles from './understanding.module.css';

const FEW = 8;
const MOST_SHOWN = 100;

interface Props {
  setting: ModeSetting;
  /** By the group that holds them. Files are all under the empty path. */
  candidates: ReadonlyMap<string, ModeCandidate[]>;
  onMake(modes: ModeOffer): void;
  onClose(): void;
}

/** Modes from files or groups of the user's own choice. */
export function NewModesSheet(props: Props): JSX.Element {
  const { setting, candidates, onMake, onClose } = props;
  const parents = [...candidates.keys()];
  const [parent, setParent] = useState(parents[0] ?? '');
  const [collection, setCollection] = useState('Theme');
  const [query, setQuery] = useState('');
  const [ticked, setTicked] = useState<ModeCandidate[]>([]);
  const [typed, setTyped] = useState(new Map<ModeCandidate, string>());

  const suggested = modeNamesFor(ticked.map(({ name }) => name));
  const nameOf = (each: ModeCandidate): string =>
    typed.get(each) ?? suggested[ticked.indexOf(each)] ?? '';
  const modes = groupBy(ticked, (each) => nameOf(each).trim());
  const isReady = modes.size > 1 && !modes.has('') && collection.trim() !== '';
  function make(): void {
    if (!isReady) return;
    const feeds = Array.from(modes, ([mode, members]) => [
      mode,
      members.map(({ feed }) => feed),
    ]);
    onMake({
      setting,
      collection: collection.trim(),
      modes: Object.fromEntries(feeds),
    });
  }

  const all = candidates.get(parent) ?? [];
  const words = searchWords(query);
  const found = all.filter(({ label }) => words.every((w) => w.test(label)));
  const shown = new Set([...found.slice(0, MOST_SHOWN), ...ticked]);
  return (
    <Sheet
      title={`Make modes of ${FEED_WORDS[setting]}`}
      onSubmit={make}
      onClose={onClose}
      footer={
        <>
          <Button secondary onClick={onClose}>
            Cancel
          </Button>
          <Button disabled={!isReady} onClick={make}>
            Make {modes.size > 1 ? countOf(modes.size, 'mode') : 'modes'}
          </Button>
        </>
      }
    >
      <Field>
        <span class="quiet">Collection</span>
        <TextField
          label="Collection"
          value={collection}
          onInput={setCollection}
        />
      </Field>
      {setting === 'modeGroups' && (
        <Field>
          <span class="quiet">Groups in</span>
          <Select
            label="Groups in"
            options={parents.map((value) => ({
              value,
              text: value || 'The top level',
            }))}
            value={parent}
            onChange={(next) => {
              setParent(next);
              setTicked([]);
            }}
          />
        </Field>
      )}
      <div class={styles.section}>
        <p class="quiet">
          Tick two or more, and name their modes. Those with the same name make
          one mode.
        </p>
        {(all.length > FEW || query !== '') && (
          <SearchField
            label={`Search the ${FEED_WORDS[setting]}`}
            value={query}
            onInput={setQuery}
          />
        )}
        {all
          .filter((each) => shown.has(each))
          .map((each) => (
            <div key={each.feed} class={styles.pair}>
              <Tick
                label={each.label}
                value={ticked.includes(each)}
                onChange={(isOn) =>
                  setTicked(
                    isOn ? [...ticked, each] : ticked.filter((t) => t !== each),
                  )
                }
              >
                {each.label}
              </Tick>
              {ticked.includes(each) && (
                <TextField
                  label={`Mode for ${each.label}`}
                  value={nameOf(each)}
                  onInput={(name) => setTyped(new Map(typed).set(each, name))}
                />
              )}
            </div>
          ))}
        {found.length > MOST_SHOWN && (
          <p class="quiet">
            Search to see the other {showNumber(found.length - MOST_SHOWN)}.
          </p>
        )}
      </div>
    </Sheet>
  );
}
