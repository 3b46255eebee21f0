import type { JSX } from 'preact';
import type { PlanCollection } from '../../../core/sync/plan/plan';
import { Select } from '../../controls/select';
import { setting } from '../review/choose';
import type { Review } from '../review/review';
import styles from './collection-row.module.css';

interface Props {
  collection: PlanCollection;
  review: Review;
}

/** Points an incoming collection, and each of its modes, at one in the file. */
export function CollectionTargets({ collection, review }: Props): JSX.Element {
  const { snapshot, choices, choose } = review;
  const local = snapshot.collections.filter(
    ({ remote, extension }) => !remote && !extension,
  );
  const target = local.find(({ id }) => id === collection.id);
  const incoming = collection.modes.filter(
    ({ status }) => status !== 'removed',
  );
  // One place takes one thing, so what the user gave to another is not offered.
  const free = <T extends { id: string }>(
    places: readonly T[],
    given: ReadonlyMap<string, string | null> | undefined,
    key: string,
  ): T[] =>
    places.filter(({ id }) =>
      [...(given ?? [])].every(([to, place]) => to === key || place !== id),
    );

  return (
    <>
      <Target
        name="Collection"
        label={`Collection for ${collection.name}`}
        fresh="A new collection"
        places={free(local, choices.collections, collection.name)}
        value={target?.id}
        onChange={(id) => choose(setting('collections', [collection.name], id))}
      />
      {target &&
        incoming.map(({ key, name, id, status }) => (
          <Target
            key={key}
            name={name}
            label={`Mode for ${name}`}
            fresh="A new mode"
            places={free(target.modes, choices.modes, key)}
            value={status === 'matched' ? id : undefined}
            onChange={(modeId) => choose(setting('modes', [key], modeId))}
          />
        ))}
    </>
  );
}

interface TargetProps {
  name: string;
  label: string;
  fresh: string;
  places: readonly { id: string; name: string }[];
  value: string | undefined;
  onChange(id: string | null): void;
}

function Target(props: TargetProps): JSX.Element {
  const { name, label, fresh, places, value, onChange } = props;
  const options = places.map((place) => ({
    value: place.id,
    text: place.name,
  }));
  return (
    <div class={styles.target}>
      <span class="quiet">{name}</span>
      <Select<string | null>
        label={label}
        options={[{ value: null, text: fresh }, ...options]}
        value={value ?? null}
        onChange={onChange}
      />
    </div>
  );
}
