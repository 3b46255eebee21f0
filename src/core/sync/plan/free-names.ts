import { RENAMING_SUFFIX } from '../compare/variable-cells';
import { groupBy } from '../../model/data/group-by';
import { entryOf, type FileIndex } from '../../figma/ledger/file-index';
import { legalName } from '../../model/tokens/variable-names';
import type { SnapshotVariable } from '../../figma/file/snapshot';
import type { FileAfter } from './file-after';
import { leaveOut, type Outcome } from './outcome';

export interface FreedNames {
  /** The name that each variable takes first, to make way. By its id. */
  asides: Map<string, string>;
  /** Some outcome was left out, because its name stays taken. */
  blocked: boolean;
}

function wantedName({ steps, compared }: Outcome): string | undefined {
  const step = steps.find(({ id }) => id === compared.id);
  return step?.op === 'create-variable' ? step.name : step?.after.name;
}

/**
 * Finds the variables that hold a name which the push needs, and gives each a
 * temporary name if it is being renamed, removed or replaced anyway.
 */
export function freeNames(
  active: readonly Outcome[],
  file: FileIndex,
  after: FileAfter,
  removedIds: ReadonlySet<string>,
): FreedNames {
  const result: FreedNames = { asides: new Map(), blocked: false };
  const holders = new Map<string, Map<string, SnapshotVariable[]>>();
  const leaving = new Set(active.map(({ compared }) => compared.previous?.id));

  function suffixFor(
    holder: SnapshotVariable,
    by: Outcome,
  ): string | undefined {
    const renamed = after.nameOf(holder.id) !== holder.name;
    if (renamed || removedIds.has(holder.id)) return RENAMING_SUFFIX;
    if (by.compared.retyped?.id === holder.id) return ' (replaced)';
    const forwards = entryOf(file, holder)?.synced?.moved !== undefined;
    return forwards || leaving.has(holder.id) ? ' (moved)' : undefined;
  }

  for (const outcome of active) {
    const { home, id, desired } = outcome.compared;
    const name = wantedName(outcome);
    if (name === undefined || !home.existing) continue;
    const byName =
      holders.get(home.id) ??
      groupBy(home.existing.variables, (variable) => variable.name);
    holders.set(home.id, byName);

    for (const holder of byName.get(name) ?? []) {
      if (holder.id === id) continue;
      const suffix = suffixFor(holder, outcome);
      if (suffix === undefined) {
        const message = `${desired.token.path} would be called ${name}, and another variable in "${home.existing.name}" has that name. Rename one of them.`;
        leaveOut(outcome, 'NAME_TAKEN', 'error', message);
        result.blocked = true;
        continue;
      }
      let aside = legalName(name + suffix);
      while (byName.has(aside)) aside += suffix;
      byName.set(aside, []);
      result.asides.set(holder.id, aside);
    }
  }
  return result;
}
