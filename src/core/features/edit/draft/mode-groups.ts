import type { Reading } from '../../../formats/read/read-tokens';
import { sameData } from '../../../model/data/same-data';
import type { TokenCollection } from '../../../model/tokens/token-set';

/** The groups that are a collection's modes, as the config's `modeGroups` has them. */
export interface ModeGroups {
  /** The collection's key there, which need not be its name. */
  key: string;
  byMode: Map<string, string[]>;
}

export function modeGroupsOf(
  { tokens, understanding }: Reading,
  { name, modes }: TokenCollection,
): ModeGroups | undefined {
  const tables = Object.entries(understanding.settings.modeGroups ?? {}).filter(
    ([, table]) => sameData(Object.keys(table).sort(), modes.toSorted()),
  );
  const found = tables.find(([key]) => key === name) ?? tables[0];
  if (!found) return undefined;
  const isFolded = [...tokens.tokens.values()].some(
    ({ collection, formerPaths }) => collection === name && formerPaths,
  );
  return isFolded
    ? { key: found[0], byMode: new Map(Object.entries(found[1])) }
    : undefined;
}
