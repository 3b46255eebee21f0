import type { JSX } from 'preact';
import { Tick, tickState } from '../controls/tick';
import { VirtualList } from '../list/virtual-list';
import { countOf } from '../wording/count-of';
import styles from './collection-picker.module.css';
import type { LocalCollection } from './local-collections';

interface Props {
  collections: readonly LocalCollection[];
  unticked: ReadonlySet<string>;
  onChange(unticked: ReadonlySet<string>): void;
}

const keyOf = ({ id }: LocalCollection): string => id;

export function CollectionPicker(props: Props): JSX.Element {
  const { collections, unticked, onChange } = props;
  const all = collections.map(keyOf);
  const left = all.filter((id) => unticked.has(id));

  const tick = (id: string, on: boolean): void =>
    onChange(
      new Set(on ? left.filter((other) => other !== id) : [...left, id]),
    );

  return (
    <>
      <div class={`${styles.row} ${styles.all}`}>
        <Tick
          label="Export all collections"
          value={tickState(all.length - left.length, all.length)}
          onChange={(on) => onChange(new Set(on ? [] : all))}
        />
        All collections
      </div>
      <VirtualList
        label="Collections"
        items={collections}
        keyOf={keyOf}
        estimate={28}
      >
        {({ id, name, parent, variables, modes }) => (
          <div class={styles.row}>
            <Tick
              label={`Export ${name}`}
              value={!unticked.has(id)}
              onChange={(on) => tick(id, on)}
            />
            <span class={styles.name}>
              {name}
              {parent && <span class="quiet"> extends {parent}</span>}
            </span>
            <span class="quiet">
              {countOf(variables, 'variable')}, {countOf(modes, 'mode')}
            </span>
          </div>
        )}
      </VirtualList>
    </>
  );
}
