import { isStyleType, STYLE_MODE } from '../../figma/file/style-value';
import { sameValue } from '../../figma/file/variable-value';
import type { LocalCollection } from '../../figma/ledger/file-index';
import { append, groupBy } from '../../model/data/group-by';
import { looseModeName } from '../../model/data/loose-name';
import { UNNAMED_MODE } from '../../model/tokens/token-set';
import type { DesiredVariable, Layout } from '../desired/layout';
import type { Witness } from './evidence';
import {
  fileOf,
  fileTag,
  modeNamedBy,
  recordedName,
  tagIn,
} from './source-files';
import type { SyncedSource, SyncedToken } from './synced-sources';

/** Where a value of the input belongs in the file. */
export interface Route {
  collection: LocalCollection;
  modeIds: string[];
}

/** One mode of one file of the input, and the synced tokens that it has a value for. */
interface Feed {
  path: string;
  mode: string;
  /** Absent if the file is not on record. */
  tag?: string;
  /** The file gives no other mode. */
  isOnlyMode?: boolean;
  tokens: SyncedToken[];
  /** Where most of its values go, and so its new tokens. */
  usual?: Route;
  /** It lacks a token that it gave, so a new one may be a rename, which only the whole source can show. */
  hasLost?: boolean;
}

function syncedModes({ ledger }: LocalCollection): string[] {
  return Object.keys(ledger.header?.modes ?? {});
}

/** The modes of a collection that an incoming mode can be: the one of its name, or any if it has none. */
function possibleModes(collection: LocalCollection, mode: string): string[] {
  const modes = collection.ledger.header?.modes ?? {};
  return syncedModes(collection).filter(
    (id) =>
      mode === UNNAMED_MODE ||
      looseModeName(modes[id]?.name ?? '') === looseModeName(mode),
  );
}

/** Finds the modes that each value of a part of a source feeds: by the ledger, else by names and values. */
export class PartRoutes {
  private readonly feeds = new Map<string, Feed>();

  constructor(
    private readonly layout: Layout,
    private readonly source: SyncedSource,
    private readonly known: ReadonlyMap<string, SyncedToken>,
    private readonly witness: Witness,
  ) {
    for (const desired of layout.variables.values()) {
      const old = known.get(desired.key);
      for (const mode of desired.values.keys()) {
        const feed = this.feedOf(desired, mode);
        if (old && !isStyleType(desired.type)) feed.tokens.push(old);
      }
    }
    const absent = source.tokens.filter(
      ({ key, synced }) => !layout.variables.has(key) && !synced.helper,
    );
    const byPath = groupBy(this.feeds.values(), ({ path }) => path);
    for (const feed of this.feeds.values()) {
      feed.isOnlyMode = byPath.get(feed.path)?.length === 1;
      feed.usual = this.usualRoute(feed);
      feed.hasLost = absent.some((old) =>
        this.routeOf(feed, old)?.modeIds.some((id) => id in old.synced.values),
      );
    }
  }

  /** By the variable's incoming mode. Empty if the part has no say in it. */
  of(desired: DesiredVariable): Map<string, Route> {
    const old = this.known.get(desired.key);
    const routes = new Map<string, Route>();
    for (const mode of desired.values.keys()) {
      const feed = this.feedOf(desired, mode);
      const route = isStyleType(desired.type)
        ? this.styleRoute(feed, old)
        : this.routeOf(feed, old);
      if (route?.modeIds.length) routes.set(mode, route);
    }
    return routes;
  }

  private feedOf(desired: DesiredVariable, mode: string): Feed {
    const path = fileOf(desired, mode) ?? '';
    const key = JSON.stringify([path, mode]);
    let feed = this.feeds.get(key);
    if (!feed) {
      const name = recordedName(path, this.source.record?.files);
      feed = { path, mode, tag: name && fileTag(name), tokens: [] };
      this.feeds.set(key, feed);
    }
    return feed;
  }

  private recordedModes(
    { tag, mode, isOnlyMode }: Feed,
    old: SyncedToken,
  ): string[] {
    const named = possibleModes(old.collection, mode);
    // A resolver may have given the mode another name than its file has.
    const modeIds =
      named.length === 0 && isOnlyMode ? syncedModes(old.collection) : named;
    return modeIds.filter(
      (id) =>
        tag !== undefined &&
        id in old.synced.values &&
        tagIn(old.synced, id) === tag,
    );
  }

  private routeOf(feed: Feed, old: SyncedToken | undefined): Route | undefined {
    const { usual, tag } = feed;
    if (!old) return feed.hasLost ? undefined : usual;
    const { collection, synced } = old;
    const isOnRecord = tag !== undefined && synced.from !== undefined;
    // A mode that had no value can only gain one.
    const open = (usual?.collection === collection ? usual.modeIds : []).filter(
      (id) => !isOnRecord || !(id in synced.values),
    );
    return { collection, modeIds: [...this.recordedModes(feed, old), ...open] };
  }

  /** A style holds the default mode's values and binds the others', so only a file that gave all of it may write it. */
  private styleRoute(
    { tag }: Feed,
    old: SyncedToken | undefined,
  ): Route | undefined {
    const isItsFile =
      tag !== undefined && old && tagIn(old.synced, STYLE_MODE) === tag;
    return isItsFile
      ? { collection: old.collection, modeIds: [STYLE_MODE] }
      : undefined;
  }

  private usualRoute(feed: Feed): Route | undefined {
    const recorded = commonest(
      feed.tokens.map((old) => ({
        collection: old.collection,
        modeIds: this.recordedModes(feed, old),
      })),
    );
    if (recorded) return recorded;
    const homes = feed.tokens.map(({ collection }) => collection);
    const named = homes.map((collection) => {
      const modeIds =
        feed.mode === UNNAMED_MODE
          ? [modeNamedBy(feed.path, collection) ?? []].flat()
          : possibleModes(collection, feed.mode);
      return { collection, modeIds };
    });
    return (
      commonest(named) ??
      commonest(
        feed.tokens.flatMap((old) => this.agreeingModes(feed, old)),
        true,
      )
    );
  }

  /** The modes in which a token was synced with the value that it has in the feed. */
  private agreeingModes(
    { mode }: Feed,
    { key, collection, synced }: SyncedToken,
  ): Route[] {
    const value = this.layout.variables.get(key)?.values.get(mode);
    return Object.entries(synced.values)
      .filter(([, old]) => sameValue(this.witness.asDesired(old), value))
      .map(([modeId]) => ({ collection, modeIds: [modeId] }));
  }
}

/** The route that occurs most often. If it must be the only such one, a tie gives none. */
function commonest(
  routes: readonly Route[],
  mustLead = false,
): Route | undefined {
  const alike = new Map<string, Route[]>();
  for (const route of routes) {
    if (route.modeIds.length > 0)
      append(alike, `${route.collection.id} ${route.modeIds.join()}`, route);
  }
  const [first, second] = [...alike.values()].sort(
    (a, b) => b.length - a.length,
  );
  return mustLead && first?.length === second?.length ? undefined : first?.[0];
}
