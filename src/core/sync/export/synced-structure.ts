import { sameData } from '../../model/data/same-data';
import { enclosingGroups } from '../../model/tokens/enclosing-groups';
import type {
  GroupDetails,
  ModeValues,
  Token,
} from '../../model/tokens/token-set';
import type { ExportedCollection } from './export-collections';

/** The details that the ledgers keep, for the groups that still hold a token. */
export function syncedGroups(
  homes: readonly ExportedCollection[],
  tokens: readonly Token[],
): Map<string, GroupDetails> | undefined {
  const groups = new Map(
    homes
      .flatMap(({ header }) => Object.entries(header?.groups ?? {}))
      .map(([path, details]) => [
        path,
        { segments: path.split('.'), ...details },
      ]),
  );
  if (groups.size === 0) return undefined;
  const held = tokens.flatMap(({ segments }) =>
    enclosingGroups({ groups }, segments),
  );
  return new Map(held.map((group) => [group.segments.join('.'), group]));
}

/**
 * For each collection that holds the overflow of another, that one's name.
 * It stays apart once a designer has given it other modes, or variables of its own.
 */
export function overflowHomes(
  homes: readonly ExportedCollection[],
): Map<string, string> {
  const names = new Map<string, string>();
  for (const { header, collection } of homes) {
    if (header?.overflowOf === undefined) continue;
    const whole = homes.find(
      (other) =>
        other.header?.name === header.overflowOf &&
        other.header?.source?.id === header.source?.id,
    )?.collection;
    if (
      whole &&
      sameData(whole.modes, collection.modes) &&
      whole.figma.prefix === collection.figma.prefix
    )
      names.set(collection.name, whole.name);
  }
  return names;
}

/** The token as it is with some collections under other names. */
export function rehoused(
  token: Token,
  names: ReadonlyMap<string, string>,
): Token {
  if (names.size === 0) return token;
  const moved = <T extends { collection: string; values: ModeValues }>(
    level: T,
  ): T => ({
    ...level,
    collection: names.get(level.collection) ?? level.collection,
    values: new Map(
      Array.from(level.values, ([mode, entry]) => [
        mode,
        entry.kind === 'variation' ? moved(entry) : entry,
      ]),
    ),
  });
  return moved(token);
}
