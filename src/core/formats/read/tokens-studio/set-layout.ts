import { uniqueNames } from '../../../model/data/unique-names';
import {
  UNNAMED_MODE,
  type TokenCollection,
} from '../../../model/tokens/token-set';
import { groupBy } from '../../../model/data/group-by';
import type { Layout } from '../../assemble/assemble';
import type { Layer } from '../../assemble/declaration';
import type { FormatInput } from '../../assemble/format';
import { keySourceOf, sourceOf, type TreeNode } from '../../parse/tree';
import { tokenCount, type Report } from '../../parse/report';
import { looseCollections, statedSets, tellModeSets } from './loose-sets';
import { withTokens, type StudioSet } from './read-sets';
import { joinProducts } from './product-groups';
import { groupThemes } from './theme-groups';
import type { Theme } from './themes';

type AddCollection = (
  name: string,
  modes: string[],
  node: TreeNode,
) => TokenCollection;

export interface Group {
  collection: TokenCollection;
  /** In the order of the collection's modes. */
  themes: Theme[];
}

/** Theme groups become collections, and their themes modes. The sets are in order. */
export function setLayout(
  sets: readonly StudioSet[],
  themes: readonly Theme[],
  input: FormatInput,
): Layout & { groups: Group[] } {
  const { report } = input;
  const collections: TokenCollection[] = [];
  const unique = uniqueNames(' ');
  const add: AddCollection = (name, modes, node) => {
    const collection = {
      name: unique(name),
      modes: modes.map(uniqueNames(' ')),
      source: sourceOf(node),
    };
    collections.push(collection);
    return collection;
  };
  const groups: Group[] = [];
  const stated = statedSets(sets, input);
  const released = new Set(stated);
  for (const [name, members] of joinProducts(groupThemes(themes), report)) {
    // The config outranks the themes that enable its sets.
    const isOverruled = members.some((theme) =>
      [...stated].some((set) => theme.sets.get(set) === 'enabled'),
    );
    if (isOverruled) {
      for (const set of members.flatMap((theme) => [...theme.sets.keys()]))
        released.add(set);
      continue;
    }
    const modes = members.map((theme) => theme.name);
    const node = members[0]?.node;
    if (node)
      groups.push({ collection: add(name, modes, node), themes: members });
  }

  const sources: Layer[] = [];
  const enabled: Layer[] = [];
  const loose: StudioSet[] = [];
  for (const set of sets.filter(({ tokens }) => tokens.length > 0)) {
    // A set that one group enables lives there, whoever else has it as a source.
    const owners = groupsWith(set, 'enabled', groups);
    const users =
      owners.length > 0 ? owners : groupsWith(set, 'source', groups);
    const always = users.find((group) =>
      group.themes.every((theme) => theme.sets.has(set)),
    );
    if (users.length === 0 || stated.has(set)) {
      loose.push(set);
    } else if (!always) {
      const layers = users.flatMap((group) => modeLayers(set, group));
      (owners.length > 0 ? enabled : sources).push(...layers);
    } else if (owners.length > 0) {
      enabled.push(layerOf(set, always.collection));
    } else {
      sources.push(layerOf(set, add(set.name, [UNNAMED_MODE], set.root)));
    }
  }
  const themed = [...sources, ...enabled];
  const spare =
    themes.length > 0
      ? unusedSets(loose, released, themed, twinNote(groups), report)
      : loose;
  const layers = [...looseLayers(spare, add, input), ...themed];
  const order = new Set(layers.map(({ collection }) => collection));
  const all = [...new Set([...order, ...collections])];
  return { collections: all, layers, groups };
}

function groupsWith(set: StudioSet, status: string, groups: Group[]): Group[] {
  return groups.filter(({ themes }) =>
    themes.some((theme) => theme.sets.get(set) === status),
  );
}

function layerOf(
  { root, tokens, name }: StudioSet,
  collection: TokenCollection,
  mode?: string,
): Layer {
  const { file, pointer } = sourceOf(root);
  const document = { file, pointer, name, tokens, groups: [] };
  return { collection, mode, document };
}

function modeLayers(set: StudioSet, { collection, themes }: Group): Layer[] {
  return themes.flatMap((theme, index) =>
    theme.sets.has(set)
      ? [layerOf(set, collection, collection.modes[index])]
      : [],
  );
}

/** Themes that nothing tells apart are likely to be where an unused set belongs. */
function twinNote(groups: readonly Group[]): string {
  const keyOf = ({ sets }: Theme): string =>
    Array.from(sets, ([{ name }, status]) => `${name} ${status}`)
      .sort()
      .join();
  const [first, second] =
    groups
      .flatMap(({ themes }) => [...groupBy(themes, keyOf).values()])
      .find(({ length }) => length > 1) ?? [];
  return first && second
    ? ` The themes "${first.name}" and "${second.name}" select the same sets, so their modes have the same values.`
    : '';
}

/** A set that no theme uses is still read, but changes nothing that a theme defines. */
function unusedSets(
  sets: readonly StudioSet[],
  released: ReadonlySet<StudioSet>,
  themed: readonly Layer[],
  note: string,
  report: Report,
): StudioSet[] {
  const taken = new Set(
    themed.flatMap(({ document }) => document.tokens.map(({ path }) => path)),
  );
  return sets.flatMap((set) => {
    const tokens = set.tokens.filter(({ path }) => !taken.has(path));
    const lost = set.tokens.length - tokens.length;
    if (released.has(set) && lost === 0) return [set];
    const outcome =
      lost > 0
        ? `its values for ${tokenCount(lost)} that themes define are not used`
        : 'its tokens are kept outside the themes’ collections';
    const message = `No theme uses the set "${set.name}", so ${outcome}.${note} Enable it in a theme, or remove it.`;
    report.warning('SET_IN_NO_THEME', message, keySourceOf(set.root));
    return tokens.length > 0 ? [withTokens(set, tokens)] : [];
  });
}

function looseLayers(
  sets: readonly StudioSet[],
  add: AddCollection,
  input: FormatInput,
): Layer[] {
  return looseCollections(sets, input).flatMap((loose) => {
    const { name, first, modes } = loose;
    if (!modes) return layerOf(first, add(name, [UNNAMED_MODE], first.root));
    const collection = add(name, [...modes.keys()], first.root);
    tellModeSets(collection, [...modes.values()], input);
    return [...modes.values()].flatMap((feeding, index) =>
      feeding.map((set) => layerOf(set, collection, collection.modes[index])),
    );
  });
}
