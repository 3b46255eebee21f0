import { isStyleType } from '../../figma/file/style-value';
import type { FileIndex } from '../../figma/ledger/file-index';
import type { InputOrigin } from '../../model/tokens/token-set';
import type { Layout } from '../desired/layout';
import { Witness, type Evidence } from './evidence';
import type { Judgement } from './judge-source';
import {
  collectionOf,
  hasFewerModes,
  modeNamedBy,
  recordedName,
} from './source-files';
import { withSyncedPrefixes } from './synced-prefixes';
import type { SyncedSource } from './synced-sources';

/** A source of which an input looks like some of the files. */
export interface Whole {
  source: SyncedSource;
  /** The input, with the paths that its tokens have in the source. */
  layout: Layout;
  /** How many of its tokens the source has. */
  kept: number;
}

/** What was synced before sources were recorded, as if it were one. Of collections that share a path, only the likeliest counts. */
function unrecordedAsOne(judged: readonly Judgement[]): SyncedSource[] {
  const sources: SyncedSource[] = [];
  const keys = new Set<string>();
  for (const { source } of judged) {
    if (source.record || source.tokens.some(({ key }) => keys.has(key)))
      continue;
    sources.push(source);
    for (const { key } of source.tokens) keys.add(key);
  }
  if (sources.length === 0) return [];
  return [
    {
      names: new Set(sources.flatMap(({ names }) => [...names])),
      collections: sources.flatMap(({ collections }) => collections),
      tokens: sources.flatMap(({ tokens }) => tokens),
    },
  ];
}

/** Whether the input is some of the files on record; undefined if it has others. */
function isAmongFiles(
  origin: InputOrigin,
  { record }: SyncedSource,
  isLoose: boolean,
): boolean | undefined {
  if (!record?.files) return undefined;
  const paths = [...origin.files.keys()];
  const names = paths.map((path) => recordedName(path, record.files));
  const hasAll = record.files.every((name) => names.includes(name));
  if (names.includes(undefined)) return hasAll ? false : undefined;
  // Without their resolver, even all the files do not say how they combine.
  if (record.hasManifest) return true;
  const isSubfolder = paths.some(
    (path, index) => origin.files.get(path) !== names[index],
  );
  return !hasAll && (isLoose || isSubfolder);
}

/** Whether taking the input for the whole would rename a collection or a mode. */
function wouldRename(layout: Layout, source: SyncedSource): boolean {
  const modesOf = new Map(
    layout.collections.map(({ name, tokenModes }) => [name, tokenModes]),
  );
  return source.tokens.some(({ key, collection: { ledger }, synced }) => {
    const name = collectionOf(layout, key);
    if (name === undefined || synced.home !== undefined) return false;
    if (!source.names.has(name)) return true;
    const modes = Object.values(ledger.header?.modes ?? {});
    const given = modesOf.get(name) ?? [];
    return (
      name === ledger.header?.name &&
      !modes.some((mode) => given.includes(mode.name))
    );
  });
}

function looksLikePart(
  layout: Layout,
  origin: InputOrigin,
  source: SyncedSource,
  { kept, sure }: Evidence,
): boolean {
  const paths = [...origin.files.keys()];
  const isLoose = origin.isPicked || paths.length === 1;
  const byRecord = isAmongFiles(origin, source, isLoose);
  if (byRecord !== undefined) return byRecord;

  const hasLostModes = hasFewerModes(layout, source);
  const areModeFiles = paths.every((path) =>
    source.collections.some((each) => modeNamedBy(path, each)),
  );
  if (isLoose && hasLostModes && areModeFiles) return true;
  // Under a name that the source never had, only the values can show whose file it is.
  const isRenamed = sure * 2 > kept && wouldRename(layout, source);
  if (isLoose && hasLostModes && isRenamed) return true;
  if (source.record) return false;

  // With no files on record, a part is an input that leaves much unsaid and would rearrange the rest.
  const reached = new Set(
    source.tokens.flatMap(({ key, collection, synced }) =>
      layout.variables.has(key) && synced.home === undefined ? collection : [],
    ),
  );
  const given = new Set(
    [...layout.variables.values()].flatMap(({ collection, type }) =>
      isStyleType(type) ? [] : collection,
    ),
  );
  const hasLostCollections = source.collections.some(
    (each) => !reached.has(each),
  );
  const isSmaller = layout.variables.size < 0.9 * source.tokens.length;
  if (isRenamed)
    return isSmaller || hasLostCollections || given.size < reached.size;
  return hasLostModes && hasLostCollections && !isLoose;
}

/** The source that an input is only a part of, if it looks like one. */
export function findWhole(
  given: Layout,
  judged: readonly Judgement[],
  file: FileIndex,
): Whole | undefined {
  const { origin } = given;
  if (!origin || origin.hasManifest || origin.files.size === 0)
    return undefined;
  // A repository's folder is always loaded whole.
  if (origin.repository && judged.some(({ sharesPlace }) => sharesPlace))
    return undefined;
  const recorded = judged.flatMap(({ source }) =>
    source.record ? source : [],
  );
  const wholes = [...recorded, ...unrecordedAsOne(judged)].flatMap((source) => {
    const layout = withSyncedPrefixes(given, source);
    const known =
      layout === given && judged.find((each) => each.source === source);
    const evidence =
      known || new Witness(layout, file).evidenceFor(source, false);
    const { kept } = evidence;
    const isPart =
      kept * 2 > layout.variables.size &&
      looksLikePart(layout, origin, source, evidence);
    return isPart ? { source, layout, kept } : [];
  });
  return wholes.sort((a, b) => b.kept - a.kept)[0];
}
