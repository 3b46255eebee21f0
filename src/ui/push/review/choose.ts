import type { Choices } from '../../../core/sync/desired/choices';

/** Changes what the user has decided, which makes a new plan. */
export type Choose = (change: (choices: Choices) => Choices) => void;

type Keyed =
  'ticks' | 'sides' | 'renames' | 'collections' | 'modes' | 'fits' | 'answers';

type ValueOf<Kind extends Keyed> =
  NonNullable<Choices[Kind]> extends ReadonlyMap<string, infer V> ? V : never;

/** A change that gives several keys one value. */
export function setting<Kind extends Keyed>(
  kind: Kind,
  keys: readonly string[],
  value: ValueOf<Kind>,
): (choices: Choices) => Choices {
  return (choices) => {
    const map = new Map<string, unknown>(choices[kind]);
    for (const key of keys) map.set(key, value);
    return { ...choices, [kind]: map };
  };
}

/**
 * What still holds after a push. A side or a removal was agreed for the values
 * shown then, and must not settle a later change unseen.
 */
export function afterPush({ ticks, fits, withoutMotion }: Choices): Choices {
  const unticked = [...(ticks ?? [])].filter(([, ticked]) => !ticked);
  return { ticks: new Map(unticked), fits, withoutMotion };
}
