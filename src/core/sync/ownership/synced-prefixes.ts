import { mapAliases } from '../../figma/file/variable-value';
import { groupBy } from '../../model/data/group-by';
import { keyOf, type Layout } from '../desired/layout';
import type { SyncedSource } from './synced-sources';

function withoutPrefix(
  path: string,
  prefix: string | undefined,
): string | undefined {
  return prefix !== undefined && path.startsWith(`${prefix}.`)
    ? path.slice(prefix.length)
    : undefined;
}

/**
 * The tokens of Figma's own exports have their collection's name as a top
 * group, and one mode's file alone does not say that name. This gives each
 * the path that it was synced under, where only that group differs.
 */
export function withSyncedPrefixes(
  layout: Layout,
  source: SyncedSource,
): Layout {
  const prefixes = new Map(
    layout.collections.map(({ name, prefix }) => [name, prefix]),
  );
  if (![...prefixes.values()].some(Boolean)) return layout;
  const known = new Set(source.tokens.map(({ key }) => key));
  const byRest = groupBy(source.tokens, ({ synced, collection }) =>
    withoutPrefix(synced.path, collection.ledger.header?.prefix),
  );
  const paths = new Map<string, string>();
  for (const { key, path, variant, collection } of layout.variables.values()) {
    const rest = withoutPrefix(path, prefixes.get(collection));
    const [only, other] = (rest !== undefined && byRest.get(rest)) || [];
    if (only && !other && variant === undefined && !known.has(key))
      paths.set(key, only.synced.path);
  }
  if (paths.size === 0) return layout;

  const syncedKey = (key: string): string => {
    const path = paths.get(key);
    return path === undefined ? key : keyOf({ path });
  };
  const variables = Array.from(layout.variables.values(), (desired) => ({
    ...desired,
    key: syncedKey(desired.key),
    path: paths.get(desired.key) ?? desired.path,
    values: new Map(
      Array.from(desired.values, ([mode, value]) => [
        mode,
        mapAliases(value, syncedKey),
      ]),
    ),
  }));
  return {
    ...layout,
    variables: new Map(variables.map((each) => [each.key, each])),
  };
}
