import {
  extensionOf,
  normalizePath,
  siblingPath,
} from '../../../model/data/file-paths';
import { parseJsonReference } from '../../../formats/parse/json-reference';
import { UNNAMED_MODE } from '../../../model/tokens/token-set';
import { fileNamer } from '../../../model/tokens/file-names';
import type { Draft, DraftCollection } from '../draft/draft';
import { Refusal } from '../text/refusal';
import { rewriteStrings } from './rewrite-references';
import { addCollectionOfSets, addSet, renamerOfSets } from '../sets/set-modes';
import type { Spot } from '../text/spot';
import { mapOf, type Data } from '../text/syntax';
import { pointerText } from '../values/spell-value';

export function markersOf(owner: Spot): Spot {
  return owner.at('$extensions', 'lockstep');
}

/** Appends an empty inline source to a set or context, and gives its root. */
export function addSource(
  draft: Draft,
  collection: string,
  mode: string | undefined,
): Spot {
  if (!draft.resolver) return addSet(draft, collection, mode);
  const owner = draft.collection(collection)?.spot;
  const list =
    mode === undefined ? owner?.at('sources') : owner?.at('contexts', mode);
  if (list?.node?.kind !== 'array') {
    throw new Refusal(
      `"${mode ?? collection}" has no list of sources to add to. Give it one in the resolver.`,
    );
  }
  const source = list.at(String(list.children.length));
  source.set(new Map());
  source.expand();
  draft.listSources();
  return source.held();
}

/** A list of sources that names one new, empty file. */
function newSources(
  draft: Draft,
  beside: Spot,
  names: string[],
  folder = '',
): Data[] {
  const from = normalizePath(beside.file.input.path);
  const namer = fileNamer();
  const free = (): string => {
    const name = `${folder}${namer(names.join('-'))}.tokens.${extensionOf(from) || 'json'}`;
    return draft.has(siblingPath(from, name)) ? free() : name;
  };
  const name = free();
  draft.create(siblingPath(from, name), beside.file);
  return [mapOf({ $ref: name })];
}

export function addCollection(
  draft: Draft,
  name: string,
  modes: string[],
  prefix?: string,
): void {
  const { resolver } = draft;
  const collection: DraftCollection = { name, modes };
  draft.collections.push(collection);
  if (!resolver) return addCollectionOfSets(draft, name, modes);
  const [first = UNNAMED_MODE, second] = modes;
  const type = second === undefined ? 'set' : 'modifier';
  const context = (mode: string): [string, Data] => [
    mode,
    newSources(draft, resolver, [name, mode]),
  ];
  const body =
    type === 'set'
      ? mapOf({ sources: newSources(draft, resolver, [name]) })
      : mapOf({ contexts: new Map(modes.map(context)), default: first });

  const order = resolver.at('resolutionOrder');
  const item = order.at(String(order.children.length));
  const named = resolver.at(`${type}s`, name);
  const isInline =
    named.exists || !order.children.some((spot) => spot.at('$ref').exists);
  if (isInline) item.set(new Map([...mapOf({ type, name }), ...body]));
  else {
    named.set(body);
    item.set(mapOf({ $ref: pointerText(named.keys) }));
  }
  collection.spot = (isInline ? item : named).held();
  if (type === 'set' && first !== UNNAMED_MODE) {
    markersOf(collection.spot).at('mode').set(first);
  }
  if (prefix !== undefined) markersOf(collection.spot).at('prefix').set(prefix);
  draft.listSources();
}

/** Where the resolver has a set or modifier under its name, if it does. */
function namedSpot({ resolver }: Draft, owner: Spot): Spot | undefined {
  return ['sets', 'modifiers']
    .flatMap((key) => resolver?.at(key).children ?? [])
    .find(({ node }) => node === owner.node);
}

function repoint(resolver: Spot, moves: ReadonlyMap<string, string>): void {
  rewriteStrings(resolver, (text, key) => {
    if (key !== '$ref' || !text.startsWith('#')) return text;
    return moves.get(pointerText(parseJsonReference(text).keys)) ?? text;
  });
}

/** A set that gains a mode becomes a modifier, with its sources as the first context. */
function makeModifier(draft: Draft, owner: Spot, mode: string): void {
  const sources = owner.at('sources').remove();
  if (sources) owner.at('contexts', mode).put(sources);
  owner.at('default').set(mode);
  if (owner.at('type').exists) owner.at('type').set('modifier');
  markersOf(owner).at('mode').remove();
  const named = namedSpot(draft, owner);
  const { resolver } = draft;
  if (!named || !resolver) return;
  const target = resolver.at('modifiers', named.key);
  const detached = named.remove();
  if (detached) target.put(detached);
  if (named.parent.children.length === 0) named.parent.remove();
  repoint(
    resolver,
    new Map([[pointerText(named.keys), pointerText(target.keys)]]),
  );
}

export function addContext(
  draft: Draft,
  collection: DraftCollection,
  owner: Spot,
  mode: string,
): void {
  const contexts = owner.at('contexts');
  // Later collections may rely on a set's values, so its new mode starts from them.
  const inherited = contexts.exists ? [] : owner.at('sources').data;
  if (!contexts.exists) makeModifier(draft, owner, collection.modes[0] ?? '');
  const file = contexts.children
    .flatMap((list) => list.children)
    .map((source) => parseJsonReference(source.at('$ref').text ?? '').file)
    .findLast(Boolean);
  const folder = file?.slice(0, file.lastIndexOf('/') + 1);
  const names = [collection.name, mode];
  const own = file ? newSources(draft, owner, names, folder) : [];
  contexts
    .at(mode)
    .set([...(Array.isArray(inherited) ? inherited : []), ...own]);
  draft.listSources();
}

/** Finds where a collection is named, and gives the step that renames it. */
export function collectionRenamer(
  draft: Draft,
  collection: string,
  name: string,
): () => [string, string][] {
  const { resolver } = draft;
  const own = draft.collection(collection);
  const owner = own?.spot;
  if (!owner) {
    const rename = own && renamerOfSets(draft, own, name);
    return () => {
      rename?.();
      return [];
    };
  }
  const marker = markersOf(owner).at('name');
  const named = namedSpot(draft, owner);
  if (!marker.exists && named?.key === collection) {
    const rename = named.renamer(name);
    const to = pointerText([...named.parent.keys, name]);
    return () => {
      rename();
      return [[pointerText(named.keys), to]];
    };
  }
  const items = resolver?.at('resolutionOrder').children ?? [];
  const item = items.find((spot) => spot.at('name').text === collection);
  return () => {
    markersOf(owner).at('figmaName').remove();
    (item && !marker.exists ? item.at('name') : marker).set(name);
    return [];
  };
}

export function renameCollections(
  { resolver }: Draft,
  renamers: readonly (() => [string, string][])[],
): void {
  const moves = new Map(renamers.flatMap((rename) => rename()));
  if (resolver && moves.size > 0) repoint(resolver, moves);
}
