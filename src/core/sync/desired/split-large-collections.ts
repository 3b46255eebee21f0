import type { FileIndex, LocalCollection } from '../../figma/ledger/file-index';
import {
  isAlias,
  sameValue,
  type VariableValue,
} from '../../figma/file/variable-value';
import { baseName, folderOf } from '../../model/data/file-paths';
import { groupBy } from '../../model/data/group-by';
import { count } from '../../model/data/limits';
import { uniqueNames } from '../../model/data/unique-names';
import type { Finding } from '../../model/findings/finding';
import {
  keyOf,
  type DesiredCollection,
  type DesiredVariable,
  type Layout,
} from './layout';
import {
  COMFORTABLE,
  fileOf,
  levelsFor,
  MAX_VARIABLES_PER_COLLECTION,
  portionsOf,
  type Portion,
} from './portions';

/** One of the Figma collections that a collection of tokens is spread over. */
interface Shelf {
  /** Absent until a new one is named. */
  name?: string;
  existing?: LocalCollection;
  /** How many variables it will have, with those that no token accounts for. */
  size: number;
  variables: DesiredVariable[];
  /** What its new variables have in common, portion by portion. */
  labels: string[];
}

/** A synced variable whose token is gone. */
interface Vanished {
  shelf: Shelf;
  name: string;
  value: VariableValue | undefined;
  isTaken?: true;
}

const kinOf = (each: DesiredVariable): string =>
  `${fileOf(each)} ${each.token.segments[0]}`;

function syncedKeys({ ledger }: LocalCollection): string[] {
  return [...ledger.entries.values()].flatMap(({ synced }) =>
    synced && !synced.moved ? keyOf(synced) : [],
  );
}

/**
 * Puts each variable where the file has it already, since Figma cannot move
 * one. Gives those that are new.
 */
function keepInPlace(
  variables: readonly DesiredVariable[],
  shelves: readonly Shelf[],
  layout: Layout,
): DesiredVariable[] {
  const byKey = new Map<string, Shelf>();
  const byName = new Map<string, Shelf>();
  const vanished: Vanished[] = [];
  for (const shelf of shelves) {
    for (const { id, name } of shelf.existing?.variables ?? []) {
      const synced = shelf.existing?.ledger.entries.get(id)?.synced;
      byName.set(name, shelf);
      if (!synced || synced.moved) continue;
      byKey.set(keyOf(synced), shelf);
      if (layout.variables.has(keyOf(synced))) continue;
      vanished.push({ shelf, name, value: Object.values(synced.values)[0] });
    }
  }
  const byLeaf = groupBy(vanished, ({ name }) => baseName(name));
  const byGroup = groupBy(vanished, ({ name }) => folderOf(name));

  /** A rename is only found within one collection, and needs no room. */
  function shelfBeforeRename({
    name,
    values,
  }: DesiredVariable): Shelf | undefined {
    const [value] = values.values();
    for (const alike of [
      byLeaf.get(baseName(name)),
      byGroup.get(folderOf(name)),
    ]) {
      const old = alike?.find(
        (each) =>
          !each.isTaken &&
          (isAlias(value) ? isAlias(each.value) : sameValue(value, each.value)),
      );
      if (!old) continue;
      old.isTaken = true;
      return old.shelf;
    }
    return undefined;
  }

  return variables.filter((variable) => {
    const shelf =
      byKey.get(variable.key) ??
      byName.get(variable.name) ??
      shelfBeforeRename(variable);
    shelf?.variables.push(variable);
    return !shelf && !variable.leftOut;
  });
}

/** New variables join their kin if there is room, and else any shelf with plenty. */
function shelve({ label, variables }: Portion, shelves: Shelf[]): void {
  const kin = new Set(variables.map(kinOf));
  const fits = ({ size }: Shelf, limit: number): boolean =>
    size === 0 || size + variables.length <= limit;
  let shelf =
    shelves.find(
      (each) =>
        fits(each, MAX_VARIABLES_PER_COLLECTION) &&
        each.variables.some((other) => kin.has(kinOf(other))),
    ) ?? shelves.find((each) => fits(each, COMFORTABLE));
  if (!shelf) shelves.push((shelf = { size: 0, variables: [], labels: [] }));
  shelf.size += variables.length;
  shelf.variables.push(...variables);
  shelf.labels.push(label);
}

/** The first is for the collection's own name; the others hold what it could not. */
function shelvesIn(
  file: FileIndex,
  { name, figmaName }: DesiredCollection,
  variables: readonly DesiredVariable[],
): Shelf[] | undefined {
  const isLarge =
    variables.filter(({ leftOut }) => !leftOut).length >
    MAX_VARIABLES_PER_COLLECTION;
  const local = [...file.local.values()];
  const overflowOf = ({ ledger }: LocalCollection): string | undefined =>
    ledger.header?.overflowOf;
  if (!isLarge && !local.some((each) => overflowOf(each) === name))
    return undefined;

  const keys = new Set(variables.map(({ key }) => key));
  const shared = (each: LocalCollection): number =>
    syncedKeys(each).filter((key) => keys.has(key)).length;
  const holders = local.filter(shared).sort((a, b) => shared(b) - shared(a));
  const first =
    holders.find(({ ledger }) => ledger.header?.name === name) ??
    holders.find((each) => overflowOf(each) === undefined) ??
    local.find((each) => !each.ledger.header && each.name === figmaName);
  // A large collection may have been renamed in the repo since it was split.
  const others = local.filter(
    (each) =>
      each !== first &&
      holders.includes(each) &&
      (isLarge ? overflowOf(each) !== undefined : overflowOf(each) === name),
  );
  return [first, ...others].map((existing, index) => ({
    name: index === 0 ? name : existing?.ledger.header?.name,
    existing,
    size: existing?.variables.length ?? 0,
    variables: [],
    labels: [],
  }));
}

function splitFinding(
  { name, modes }: DesiredCollection,
  shelves: readonly Shelf[],
): Finding {
  const list = shelves
    .map((each) => `"${each.name}" (${count(each.variables.length)})`)
    .join(', ');
  const advice =
    modes.length > 1 ? ' Set the same mode for each of them on a frame.' : '';
  return {
    code: 'COLLECTION_SPLIT',
    severity: modes.length > 1 ? 'warning' : 'info',
    message: `Figma allows ${count(MAX_VARIABLES_PER_COLLECTION)} variables in a collection, so "${name}" is split into ${list}.${advice}`,
  };
}

/** Spreads each collection that is too large for Figma over several. */
export function splitLargeCollections(layout: Layout, file: FileIndex): void {
  const members = groupBy(layout.variables.values(), (each) => each.collection);
  const unique = uniqueNames(' ');
  for (const { name } of layout.collections) unique(name);

  for (const collection of layout.collections.filter(({ styles }) => !styles)) {
    const variables = members.get(collection.name) ?? [];
    const shelves = shelvesIn(file, collection, variables);
    if (!shelves) continue;
    const added = keepInPlace(variables, shelves, layout);
    for (const portion of portionsOf(added, levelsFor(variables)))
      shelve(portion, shelves);

    const { name: whole, modes, modeNames, prefix, hidden } = collection;
    const overflows = shelves.slice(1).map((shelf): DesiredCollection => {
      const [label, other] = shelf.labels;
      const wanted =
        label && other === undefined ? `${whole} (${label})` : whole;
      const name = (shelf.name = unique(shelf.name ?? wanted));
      for (const variable of shelf.variables) variable.collection = name;
      const same = { modes, tokenModes: modes, modeNames, prefix, hidden };
      return {
        ...same,
        name,
        figmaName: name,
        fit: { kind: 'all' },
        overflowOf: whole,
      };
    });
    if (overflows.length === 0) continue;
    const index = layout.collections.indexOf(collection);
    layout.collections.splice(index + 1, 0, ...overflows);
    layout.findings.push(splitFinding(collection, shelves));
  }
}
