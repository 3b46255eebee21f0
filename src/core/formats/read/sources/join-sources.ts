import { sameData } from '../../../model/data/same-data';
import { uniqueNames } from '../../../model/data/unique-names';
import {
  definitionsIn,
  type ModeValues,
  type Token,
  type TokenCollection,
  type TokenSet,
} from '../../../model/tokens/token-set';
import type { Report } from '../../parse/report';
import { linkReferences } from './link-references';
import { noTokens, type Source } from './source';

function renamed(
  values: ModeValues,
  names: ReadonlyMap<string, string>,
): ModeValues {
  return new Map(
    Array.from(values, ([mode, entry]) => [
      mode,
      entry.kind === 'definition'
        ? entry
        : {
            ...entry,
            collection: names.get(entry.collection) ?? entry.collection,
            values: renamed(entry.values, names),
          },
    ]),
  );
}

/** One set of modes is one collection, unless its producer has named it. */
function isSame(
  known: TokenCollection,
  other: TokenCollection,
  { statesModes }: Source,
): boolean {
  const isNameless = other.modes.length > 1 && !statesModes;
  return (
    sameData(known.modes, other.modes) &&
    (isNameless || known.name === other.name)
  );
}

function reportRival(known: Token, other: Token, report: Report): void {
  const [a, b] = [known, other].map(({ values }) =>
    definitionsIn(values).map(({ value }) => value),
  );
  if (sameData(a, b)) return;
  const message = `${known.path} has another value in ${known.source?.file ?? 'another source'}, which is used. Remove one of the two, or choose with "sources" in the config.`;
  report.warning('RIVAL_DEFINITIONS', message, other.source, other.path);
}

/** The tokens of several sources as one set. Of two with one path, the earlier source's holds. */
export function joinSources(
  sources: readonly Source[],
  report: Report,
): TokenSet {
  const [first, second] = sources;
  if (!second) return first?.tokens ?? noTokens();
  const joined = noTokens();
  const unique = uniqueNames(' ');
  const repeated = new Set<string | undefined>();
  for (const source of sources) {
    const { collections, tokens, groups } = source.tokens;
    const earlier = [...joined.collections];
    const names = new Map<string, string>();
    for (const collection of collections) {
      const twin = earlier.find((known) => isSame(known, collection, source));
      const name = twin?.name ?? unique(collection.name);
      names.set(collection.name, name);
      if (!twin) joined.collections.push({ ...collection, name });
    }
    for (const token of tokens.values()) {
      const known = joined.tokens.get(token.path);
      if (known) {
        reportRival(known, token, report);
        repeated.add(names.get(token.collection));
        continue;
      }
      joined.tokens.set(token.path, {
        ...token,
        collection: names.get(token.collection) ?? token.collection,
        values: renamed(token.values, names),
      });
    }
    if (groups) joined.groups = new Map([...groups, ...(joined.groups ?? [])]);
  }
  // A source may only repeat another, as a sheet's custom properties do its variables.
  const filled = new Set(
    Array.from(joined.tokens.values(), ({ collection }) => collection),
  );
  joined.collections = joined.collections.filter(
    ({ name, modes }) =>
      filled.has(name) || modes.length > 1 || !repeated.has(name),
  );
  linkReferences(joined.tokens);
  return joined;
}
