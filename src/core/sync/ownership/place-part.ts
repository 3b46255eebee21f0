import { isStyleType } from '../../figma/file/style-value';
import { aliasIds, type VariableValue } from '../../figma/file/variable-value';
import type { LocalCollection } from '../../figma/ledger/file-index';
import { tokenFinding } from '../../model/tokens/token-finding';
import type {
  DesiredCollection,
  DesiredVariable,
  Layout,
} from '../desired/layout';
import type { Witness } from './evidence';
import { PartRoutes, type Route } from './part-routes';
import type { SyncedSource, SyncedToken } from './synced-sources';

function modeName({ ledger }: LocalCollection, modeId: string): string {
  return ledger.header?.modes[modeId]?.name ?? '';
}

/** A synced collection as its whole source last described it. */
function asSynced(collection: LocalCollection): DesiredCollection {
  const { header } = collection.ledger;
  const name = header?.name ?? collection.name;
  const modes = Object.values(header?.modes ?? {}).map((mode) => mode.name);
  const { prefix } = header ?? {};
  return {
    name,
    figmaName: collection.name,
    modes,
    tokenModes: modes,
    fit: { kind: 'all' },
    prefix,
    id: collection.id,
  };
}

/** Figma's export has a plain value for an alias into a collection that is not among the files. */
function hidesAlias(
  desired: DesiredVariable,
  routes: ReadonlyMap<string, Route>,
  { synced }: SyncedToken,
): boolean {
  if (desired.token.figma?.id === undefined) return false;
  return [...routes].some(
    ([mode, { modeIds }]) =>
      aliasIds(desired.values.get(mode)).length === 0 &&
      modeIds.some((id) => aliasIds(synced.values[id]).length > 0),
  );
}

function routed(
  desired: DesiredVariable,
  routes: ReadonlyMap<string, Route>,
  old: SyncedToken | undefined,
): DesiredVariable | undefined {
  const [first] = routes.values();
  // An opacity's scale and a style's parts may be settled in the other files.
  if (!first || (old && old.synced.percent !== desired.percent))
    return undefined;
  if (isStyleType(desired.type)) return desired;
  if (old && hidesAlias(desired, routes, old)) return undefined;
  const { collection } = first;
  const { name, prefix } = asSynced(collection);
  const values = new Map<string, VariableValue>();
  const written: DesiredVariable['written'] = new Map();
  for (const [mode, route] of routes) {
    const [value, text] = [desired.values.get(mode), desired.written.get(mode)];
    for (const modeId of route.collection === collection ? route.modeIds : []) {
      if (value !== undefined) values.set(modeName(collection, modeId), value);
      if (text) written.set(modeName(collection, modeId), text);
    }
  }
  const hasPrefix =
    prefix !== undefined && desired.name.startsWith(`${prefix}/`);
  const shown = hasPrefix
    ? desired.name.slice(prefix.length + 1)
    : desired.name;
  return {
    ...desired,
    name: shown,
    collection: name,
    values,
    written,
    fallback: undefined,
  };
}

/**
 * The layout of some of a source's files, put into the collections and modes
 * that they feed in the whole. A value that they did not give there is not written.
 */
export function placePart(
  layout: Layout,
  source: SyncedSource,
  witness: Witness,
): Layout {
  const known = new Map(source.tokens.map((token) => [token.key, token]));
  const routes = new PartRoutes(layout, source, known, witness);
  const collections = source.collections.map(asSynced);
  const variables = new Map<string, DesiredVariable>();
  for (const [key, desired] of layout.variables) {
    const old = known.get(key);
    const placed = desired.leftOut
      ? undefined
      : routed(desired, routes.of(desired), old);
    if (placed) {
      variables.set(key, placed);
      continue;
    }
    const message = `${desired.token.path} is not pushed, because the rest of its source may have a say in it. Push all the files together.`;
    const leftOut =
      desired.leftOut ??
      tokenFinding(desired.token, 'NEEDS_WHOLE_SOURCE', 'info', message);
    const home = old?.collection ?? source.collections[0];
    const collection =
      home && !isStyleType(desired.type)
        ? asSynced(home).name
        : desired.collection;
    variables.set(key, {
      ...desired,
      collection,
      leftOut,
      isIntact: !desired.leftOut && !!old,
    });
  }
  return {
    ...layout,
    collections: [
      ...collections,
      ...layout.collections.filter(({ styles }) => styles),
    ],
    variables,
    isPart: true,
  };
}
