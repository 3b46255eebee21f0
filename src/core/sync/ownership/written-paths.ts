import {
  definitionsIn,
  type Source,
  type Token,
  type TokenSet,
} from '../../model/tokens/token-set';
import type { Layout } from '../desired/layout';
import type { SyncedSource } from './synced-sources';

/** Tokens that were synced under the keys that their values are still written at. */
export interface WrittenPaths {
  /** With those keys as their former paths. */
  tokens: TokenSet;
  /** Their present paths. */
  paths: Set<string>;
  /** The collections of the sources that are mostly in the input, under either path. */
  collectionIds: string[];
}

/**
 * What a plainer reading would call a value: its keys in the file, also after
 * the name of the file or of a folder that was taken for its collection.
 */
export function spellings(
  { file, pointer }: Source,
  prefixes: ReadonlySet<string | undefined>,
): string[] {
  if (pointer.length === 0) return [];
  const whole = pointer.join('.');
  const paths = [whole.replace(/\.\$?value$/, ''), whole];
  const names = file
    .replace(/(\.tokens)?\.[^./]+$/, '')
    .split('/')
    .filter((name) => prefixes.has(name))
    .reverse();
  return [
    ...paths,
    ...names.flatMap((name) => paths.map((path) => `${name}.${path}`)),
  ];
}

/** A token that is really renamed leaves its old keys. If they are still there, only the reading has changed. */
export function findWrittenPaths(
  set: TokenSet,
  layout: Layout,
  sources: readonly SyncedSource[],
): WrittenPaths | undefined {
  const all = sources.flatMap(({ tokens }) => tokens);
  const gone = new Set(
    all.flatMap(({ key, synced }) =>
      layout.variables.has(key) || set.tokens.has(synced.path)
        ? []
        : synced.path,
    ),
  );
  if (gone.size === 0) return undefined;
  const synced = new Set(all.map((each) => each.synced.path));
  const prefixes = new Set(
    all.map(({ collection }) => collection.ledger.header?.prefix),
  );

  const found = new Set<string>();
  function formerPathsOf({ values }: Token): [string, string][] {
    return [...values].flatMap(([mode, value]) => {
      const path = definitionsIn(new Map([[mode, value]]))
        .flatMap(({ source }) => (source ? spellings(source, prefixes) : []))
        .find((each) => gone.has(each));
      if (path === undefined) return [];
      found.add(path);
      return [[mode, path]];
    });
  }

  const tokens = new Map(set.tokens);
  const paths = new Set<string>();
  for (const token of set.tokens.values()) {
    const formers = synced.has(token.path) ? [] : formerPathsOf(token);
    if (formers.length === 0) continue;
    const formerPaths = new Map([...formers, ...(token.formerPaths ?? [])]);
    tokens.set(token.path, { ...token, formerPaths });
    paths.add(token.path);
  }
  if (paths.size === 0) return undefined;

  const collectionIds = sources
    .filter(({ tokens: own }) => {
      const written = own.filter((each) => found.has(each.synced.path)).length;
      const kept = own.filter(({ key }) => layout.variables.has(key)).length;
      return written > 0 && (written + kept) * 2 > own.length;
    })
    .flatMap(({ collections }) => collections.map(({ id }) => id));
  return { tokens: { ...set, tokens }, paths, collectionIds };
}
