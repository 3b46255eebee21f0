import type { FileIndex, LocalCollection } from '../../figma/ledger/file-index';
import type { SourceRecord } from '../../figma/ledger/records';
import { shortHash } from '../../model/data/short-hash';
import type { Layout } from '../desired/layout';
import { Witness } from './evidence';
import { findWhole, type Whole } from './find-whole';
import { judgeSources, type Judgement } from './judge-source';
import { isReadAnew, readingRecord } from './reading-record';
import type { Questions } from './question';
import { syncedSources, type SyncedSource } from './synced-sources';

/** The header has 100 kB for everything. */
const MAX_FILE_LIST = 40_000;

/** What an input accounts for in a file. A push changes nothing else that was synced. */
export interface Claim {
  /** What the ledger is to say of the source. */
  record: SourceRecord;
  /** The synced collections that are the input's. */
  collections: Set<LocalCollection>;
  /** The ids of the synced collections and styles that are another source's. */
  foreign: Set<string>;
  /** The source of which the input is only some files. */
  partOf?: Whole;
  /** No source was on record for what is claimed. */
  isUnrecorded: boolean;
  witness: Witness;
}

function quoted({ collections, names }: SyncedSource): string {
  const shown =
    collections.length > 0 ? collections.map(({ name }) => name) : [...names];
  const rest = shown.length > 3 ? ` and ${shown.length - 3} more` : '';
  return (
    shown
      .slice(0, 3)
      .map((name) => `"${name}"`)
      .join(', ') + rest
  );
}

function keyFor({ record, collections, names }: SyncedSource): string {
  return record?.id ?? collections[0]?.id ?? [...names].join();
}

function askIfSame(
  { source, kept }: Judgement,
  layout: Layout,
  questions: Questions,
): boolean {
  const from = source.record?.name ? ` from ${source.record.name}` : '';
  return questions.ask({
    key: `source:${keyFor(source)}`,
    kind: 'source',
    text: `The tokens synced to ${quoted(source)}${from} have ${kept} of these ${layout.variables.size} names. Are these a new version of those?`,
    ifYes: 'These tokens update those.',
    ifNo: 'These tokens get collections of their own, and those stay as they are.',
  });
}

function partKey({ origin }: Layout): string {
  return shortHash([...(origin?.files.values() ?? [])].sort().join(), 8);
}

/** A part leaves the record as the whole source wrote it, but for the user's word that it is one. */
function recordForPart(
  whole: SourceRecord,
  layout: Layout,
  { asked }: Questions,
): SourceRecord {
  const isConfirmed = asked.some(
    ({ kind, answer }) => kind === 'part' && answer === false,
  );
  if (!isConfirmed) return whole;
  return {
    ...whole,
    parts: [...new Set([...(whole.parts ?? []), partKey(layout)])],
  };
}

function askIfWhole(
  { source }: Whole,
  layout: Layout,
  questions: Questions,
): boolean {
  return questions.ask({
    key: `part:${keyFor(source)}`,
    kind: 'part',
    answer: source.record?.parts?.includes(partKey(layout)) ? false : undefined,
    text: `${layout.origin?.name} looks like a part of the tokens synced to ${quoted(source)}. Is it all that is left of those tokens?`,
    ifYes: 'It takes their place, and what it lacks is offered for removal.',
    ifNo: 'Only the values that it gave before are updated, and its new tokens added.',
  });
}

/**
 * Of sources that hold the same tokens or have the same name, only the first
 * is the input's. Others may have been merged into it.
 */
function withoutRivals(
  judged: readonly Judgement[],
  layout: Layout,
): Judgement[] {
  const takenKeys = new Set<string>();
  const takenNames = new Set<string>();
  return judged.filter(({ source }) => {
    const keys = source.tokens.flatMap(({ key }) =>
      layout.variables.has(key) ? key : [],
    );
    const isRival =
      keys.filter((key) => takenKeys.has(key)).length * 2 > keys.length ||
      [...source.names].some((name) => takenNames.has(name));
    if (isRival) return false;
    for (const key of keys) takenKeys.add(key);
    for (const name of source.names) takenNames.add(name);
    return true;
  });
}

/** Collections from before sources were recorded go with those that were synced beside them. */
function withCompanions(
  claimed: Judgement[],
  judged: readonly Judgement[],
  layout: Layout,
): Judgement[] {
  if (claimed.every(({ source }) => source.record)) return claimed;
  const companions = judged.filter(
    ({ source, sharesName, kept }) =>
      !source.record && (sharesName || kept * 2 > source.tokens.length),
  );
  return withoutRivals([...claimed, ...companions], layout);
}

function recordFor(
  layout: Layout,
  claimed: readonly SyncedSource[],
  all: readonly SyncedSource[],
): SourceRecord {
  const { origin } = layout;
  const old = claimed.find(({ record }) => record)?.record;
  let id =
    old?.id ?? shortHash([...layout.variables.keys()].slice(0, 50).join(), 8);
  while (!old && all.some(({ record }) => record?.id === id))
    id = shortHash(id, 8);
  const files = [...(origin?.files.values() ?? [])].sort();
  const repository = origin?.repository ?? old?.repository;
  return {
    id,
    // Another checkout of the same files is no reason for a write.
    name: old?.name ?? origin?.name ?? 'tokens',
    repository,
    parts: old?.parts,
    reading: readingRecord(origin?.kept, old),
    digest: origin?.digest,
    hasManifest: origin?.hasManifest ? true : undefined,
    location: old ? old.location : origin?.location,
    files:
      files.length > 0 && files.join().length < MAX_FILE_LIST
        ? files
        : undefined,
  };
}

function isIn({ source }: Judgement, whole: Whole): boolean {
  const [token] = source.tokens;
  return token !== undefined && whole.source.tokens.includes(token);
}

/** A file that was once pushed by itself holds fewer of its tokens than the source that it belongs to. */
function yieldsTo(other: Judgement, whole: Whole): boolean {
  return isIn(other, whole) || (!other.sharesPlace && other.kept < whole.kept);
}

/**
 * Decides which of the file's synced collections and styles an input accounts
 * for. `known` has the ids of those that another reading of its files does.
 */
export function claimSource(
  layout: Layout,
  file: FileIndex,
  questions: Questions,
  known?: ReadonlySet<string>,
): Claim {
  const sources = syncedSources(file);
  const witness = new Witness(layout, file);
  const isKnown = ({ source, kept }: Judgement): boolean =>
    isReadAnew(source.record, layout.origin) ||
    (kept * 2 >= Math.min(source.tokens.length, layout.variables.size) &&
      source.collections.some(({ id }) => known?.has(id)));
  const judged = judgeSources(layout, sources, witness).map(
    (each): Judgement => (isKnown(each) ? { ...each, verdict: 'same' } : each),
  );
  const whole = judged.some(isKnown)
    ? undefined
    : findWhole(layout, judged, file);
  const doubt = judged.find(({ verdict }) => verdict === 'doubt');
  let claimed = withoutRivals(
    judged.filter(({ verdict }) => verdict === 'same'),
    layout,
  );
  let partOf: Whole | undefined;

  if (whole && claimed.every((other) => yieldsTo(other, whole))) {
    claimed = judged.filter((each) => isIn(each, whole));
    // Files that could not be read are missing for a known reason.
    if (layout.incomplete || !askIfWhole(whole, layout, questions))
      partOf = whole;
    else if (!whole.source.record)
      claimed = withoutRivals(
        claimed.filter(({ kept }) => kept > 0),
        layout,
      );
  } else if (
    claimed.length === 0 &&
    doubt &&
    askIfSame(doubt, layout, questions)
  ) {
    claimed = [doubt];
  }
  if (!partOf) claimed = withCompanions(claimed, judged, layout);

  const ours = claimed.map(({ source }) => source);
  const others = sources.filter((source) => !ours.includes(source));
  return {
    record: partOf?.source.record
      ? recordForPart(partOf.source.record, layout, questions)
      : recordFor(layout, ours, sources),
    collections: new Set(ours.flatMap(({ collections }) => collections)),
    foreign: new Set(
      others.flatMap(({ collections, tokens }) => [
        ...collections.map(({ id }) => id),
        ...tokens.flatMap(({ id, synced }) =>
          synced.home === undefined ? [] : id,
        ),
      ]),
    ),
    partOf,
    isUnrecorded: ours.length > 0 && ours.every(({ record }) => !record),
    witness,
  };
}
