import { groupBy } from '../../model/data/group-by';
import { sortedBy } from '../../model/data/natural-order';
import { uniqueNames } from '../../model/data/unique-names';
import { legalName } from '../../model/tokens/variable-names';
import { slug } from '../../model/tokens/slug';
import { derivedName, settlePaths } from '../../model/tokens/token-paths';
import type { ExportedCollection } from './export-collections';
import type { ExportedVariable } from './exported-variables';

/** The path of a synced token, following a rename made in Figma. */
function syncedSegments({
  synced,
  variable,
  home,
}: ExportedVariable): string[] | undefined {
  if (!synced || synced.variant !== undefined) return undefined;
  const segments = synced.path.split('.');
  const name = legalName(variable.name);
  if (name === synced.name) return segments;
  const prefix = home.header?.prefix;
  const groups = name.split('/');
  return prefix === segments[0] && prefix
    ? [prefix, ...groups.map(slug)]
    : groups;
}

/** Chooses the top group of a collection's hand-made variables, and declares it if it can. */
function choosePrefix(
  home: ExportedCollection,
  members: readonly ExportedVariable[],
  unique: (wanted: string) => string,
): string {
  const { header, figma, collection } = home;
  const label = figma.remote ? `library ${figma.name}` : figma.name;
  const prefix = header?.prefix ?? unique(slug(label));
  const paths = members.map(syncedSegments);
  // Declaring it would cut the top group off the names of these synced tokens.
  const clashes = paths.some((segments) => segments?.[0] === prefix);
  if (header?.prefix || (paths.includes(undefined) && !clashes)) {
    collection.figma.prefix = prefix;
  }
  return prefix;
}

/** Each variable's path. Also sets each collection's prefix. */
export function exportPaths(
  variables: readonly ExportedVariable[],
  collections: Iterable<ExportedCollection>,
): Map<ExportedVariable, string[]> {
  const members = groupBy(variables, ({ home }) => home);
  const unique = uniqueNames('-');
  const homes = [...collections];
  for (const { header } of homes) if (header?.prefix) unique(header.prefix);

  const wanted = homes.flatMap((home) => {
    const own = members.get(home) ?? [];
    const prefix = choosePrefix(home, own, unique);
    return own.map((exported) => {
      const { name, id } = exported.variable;
      const synced = syncedSegments(exported);
      const segments = synced ?? [prefix, ...name.split('/').map(slug)];
      // Where two variables want one path, the one that was synced under it
      // wins, and then the one whose name spells it exactly.
      const claims = [
        synced?.join('.') === exported.synced?.path && synced !== undefined,
        synced !== undefined,
        derivedName(segments, prefix) === name,
      ];
      const rank = claims.map((claim) => (claim ? 'a' : 'b')).join('');
      const order = `${rank}\0${home.collection.name}\0${name}\0${id}`;
      return { exported, segments, order };
    });
  });
  return settlePaths(
    sortedBy(wanted, ({ order }) => order).map((entry) => [
      entry.exported,
      entry.segments,
    ]),
  );
}
