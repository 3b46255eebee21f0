import { isStyleType } from '../../figma/file/style-value';
import type { Layout } from '../desired/layout';
import type { Evidence, Witness } from './evidence';
import { hasFewerModes } from './source-files';
import type { SyncedSource } from './synced-sources';

/**
 * - `same`: the input is a version of the source.
 * - `doubt`: it may be either the same or another.
 */
export type Verdict = 'same' | 'doubt' | 'other';

export interface Judgement extends Evidence {
  source: SyncedSource;
  verdict: Verdict;
  /** A collection of the input has the name of one of the source's. */
  sharesName: boolean;
  /** The input was read from where the source was. */
  sharesPlace: boolean;
}

/** So many tokens do not keep both path and value by chance. */
const MANY = 10;

function namesIn(layout: Layout): Set<string> {
  const names = new Set(
    layout.collections.flatMap(({ name, keepEmpty }) =>
      keepEmpty ? name : [],
    ),
  );
  for (const { type, token, collection } of layout.variables.values())
    names.add(isStyleType(type) ? token.collection : collection);
  return names;
}

/** Whether enough of a source's tokens are in an input of the same name. The sizes are those of the two sides. */
function goesOn(
  { source, kept, sure, likely }: Omit<Judgement, 'verdict'>,
  smaller: number,
  larger: number,
): boolean {
  const halfIsSure = sure * 2 >= smaller;
  const quarterIsBorneOut =
    sure * 4 >= smaller && (sure >= MANY || kept * 2 > smaller);
  if (halfIsSure || quarterIsBorneOut) return true;
  if (smaller < MANY) {
    const isClaimedByPaths = !source.record && kept > 0 && kept * 4 >= smaller;
    return (sure + likely) * 2 > smaller || isClaimedByPaths;
  }
  // Teams that start from one template share most names, so among many tokens names alone must nearly all agree.
  const renamed = sure + likely - Math.max(kept, sure);
  return (sure + renamed) * 2 > smaller || kept >= 0.9 * larger;
}

function verdictOf(
  evidence: Omit<Judgement, 'verdict'>,
  layout: Layout,
): Verdict {
  const { source, kept, sure, likely, sharesName, sharesPlace } = evidence;
  const { record } = source;
  const { origin } = layout;
  const size = source.tokens.length;
  const smaller = Math.min(size, layout.variables.size);
  const repositories = [record?.repository, origin?.repository];
  const larger = Math.max(size, layout.variables.size);
  if (sharesPlace) {
    const isReplaced = smaller >= MANY && (sure + likely) * 10 < smaller;
    return isReplaced ? 'doubt' : 'same';
  }

  const isCopy =
    size > 0 && (sure >= 0.9 * size || (kept === size && sure * 2 > size));
  // One mode's values under another name would be written into the default mode.
  if (isCopy && (sharesName || !hasFewerModes(layout, source))) return 'same';
  if (sharesName)
    return goesOn(evidence, smaller, larger) && repositories.includes(undefined)
      ? 'same'
      : 'doubt';
  return kept > 0 && kept * 2 >= smaller ? 'doubt' : 'other';
}

/** How an input stands to each source that the file has synced, the likeliest first. */
export function judgeSources(
  layout: Layout,
  sources: readonly SyncedSource[],
  witness: Witness,
): Judgement[] {
  const names = namesIn(layout);
  const { repository, location } = layout.origin ?? {};
  return sources
    .map((source): Judgement => {
      const { record } = source;
      const sharesName = [...source.names].some((name) => names.has(name));
      const sharesPlace = repository
        ? record?.repository === repository
        : location !== undefined &&
          record?.location === location &&
          !record.repository;
      const evidence = witness.evidenceFor(source, sharesName || sharesPlace);
      const seen = { source, sharesName, sharesPlace, ...evidence };
      return { ...seen, verdict: verdictOf(seen, layout) };
    })
    .sort(
      (a, b) =>
        +b.sharesPlace - +a.sharesPlace ||
        +b.sharesName - +a.sharesName ||
        b.sure - a.sure ||
        b.likely - a.likely ||
        a.source.tokens.length - b.source.tokens.length,
    );
}
