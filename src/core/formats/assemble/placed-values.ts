import {
  UNNAMED_MODE,
  type Definition,
  type ModeValues,
  type Token,
  type TokenCollection,
  type Variation,
} from '../../model/tokens/token-set';
import type { ModeChoice } from './declaration';
import { explore, refuseManyModes } from './explore';

export type ModeValue = Definition | Variation | undefined;

/**
 * A token's values in every mode that matters to it. A token of a modeless
 * collection moves to one that it varies with. Equal definitions must be one
 * object; equal variations then are too.
 */
export function placedValues(
  home: TokenCollection,
  define: (choice: ModeChoice) => Definition | undefined,
): Pick<Token, 'collection' | 'values'> {
  refuseManyModes(home);
  const variations: Variation[] = [];
  const values: ModeValues = new Map();
  for (const mode of home.modes) {
    const entry = explore<ModeValue>(
      (choice) => define((one) => (one === home ? mode : choice(one))),
      (collection, byMode) => variation(collection, byMode, variations),
    );
    if (entry) values.set(mode, entry);
  }
  const only = home.modes.length === 1 && values.get(UNNAMED_MODE);
  return only && only.kind === 'variation'
    ? { collection: only.collection, values: only.values }
    : { collection: home.name, values };
}

function variation(
  { name, modes }: TokenCollection,
  byMode: [string, ModeValue][],
  known: Variation[],
): ModeValue {
  const first = byMode[0]?.[1];
  if (byMode.every(([, entry]) => entry === first)) return first;
  const values = modeValues(byMode);
  const twin = known.find(
    (other) =>
      other.collection === name &&
      modes.every((mode) => other.values.get(mode) === values.get(mode)),
  );
  if (twin) return twin;
  const made: Variation = { kind: 'variation', collection: name, values };
  known.push(made);
  return made;
}

export function modeValues(byMode: [string, ModeValue][]): ModeValues {
  const values: ModeValues = new Map();
  for (const [mode, entry] of byMode) if (entry) values.set(mode, entry);
  return values;
}

/** The first definition in `known` that says the same, or else this one. */
export function sharedDefinition(
  definition: Definition,
  known: Map<string, Definition>,
): Definition {
  const key = JSON.stringify(definition);
  const twin = known.get(key);
  if (!twin) known.set(key, definition);
  return twin ?? definition;
}
