import type { Comparison } from '../compare/compare';
import { graphOrder } from '../../model/data/graph-order';
import { append, groupBy } from '../../model/data/group-by';
import { liveVariable } from '../../figma/ledger/file-index';
import { isStyleType, STYLE_MODE } from '../../figma/file/style-value';
import {
  aliasIds,
  isStyle,
  type VariableValue,
} from '../../figma/file/variable-value';
import { aliasTargets } from '../desired/cross-mode-loops';
import { describeLoop } from '../../model/tokens/alias-loops';
import { FileAfter } from './file-after';
import { freeNames } from './free-names';
import { isActive, leaveOut, type Outcome } from './outcome';
import { isRemoved, keepReferenced, type Removal } from './removals';
import { aliasedBy, isPending } from '../../figma/file/step';
import type { VariableStep } from './variable-step';
import { MAX_VARIABLES_PER_COLLECTION } from '../desired/portions';

export interface Feasible {
  /** Each after the steps of the variables that it aliases, so no cycle arises. */
  steps: VariableStep[];
  /** The name that each variable takes first, to make way. By its id. */
  asides: Map<string, string>;
}

function leaveOutDependent(
  outcome: Outcome,
  target: string,
  why: string,
): void {
  const { path } = outcome.compared.desired.token;
  const message = `${path} aliases ${target}, which ${why}.`;
  leaveOut(
    outcome,
    'DEPENDS_ON_LEFT_OUT',
    'info',
    message,
    `Tokens alias one that ${why}.`,
  );
}

/** Leaves out whatever aliases a broken token, however indirectly. */
function spreadBroken(
  outcomes: readonly Outcome[],
  { layout }: Comparison,
): void {
  const queue = outcomes.filter(
    ({ compared: { desired } }) => desired.leftOut && !desired.isIntact,
  );
  if (queue.length === 0) return;
  const dependents = new Map<string, Outcome[]>();
  for (const outcome of outcomes) {
    for (const { key } of aliasTargets(outcome.compared.desired, layout)) {
      append(dependents, key, outcome);
    }
  }
  for (const { row } of queue) {
    for (const dependent of dependents.get(row.key) ?? []) {
      if (dependent.row.status === 'left-out') continue;
      leaveOutDependent(dependent, row.path, 'is left out');
      queue.push(dependent);
    }
  }
}

/**
 * The ids of the variables that a token's write would alias, in its values or
 * in its ledger entry.
 */
function writtenTargets({ steps, row }: Outcome): string[] {
  const recordedOnly = row.cells
    .filter(({ field, side }) => field === 'value' && side === 'figma')
    .flatMap(({ repo }) => aliasIds(repo as VariableValue | undefined));
  return [...steps.flatMap(aliasedBy), ...recordedOnly.filter(isPending)];
}

/** Leaves out what would alias a variable that will not be there. */
function spreadAbsent(
  outcomes: readonly Outcome[],
  comparison: Comparison,
): void {
  const { file, imports } = comparison;
  const byId = new Map(
    outcomes.map((outcome) => [outcome.compared.id, outcome]),
  );
  const dependents = new Map<string, Outcome[]>();
  for (const outcome of outcomes.filter(isActive)) {
    for (const id of writtenTargets(outcome)) append(dependents, id, outcome);
  }

  function exists(id: string): boolean {
    if (imports.has(id) || liveVariable(file, id)) return true;
    if (file.variables.get(id)?.libraryKey !== undefined) return true;
    const maker = byId.get(id);
    return !!maker && isActive(maker) && maker.steps.length > 0;
  }

  const queue = [...dependents.keys()];
  for (const id of queue) {
    if (exists(id)) continue;
    const target = byId.get(id)?.row.path ?? 'a variable';
    const deleted = !byId.has(id) || byId.get(id)?.compared.deleted;
    const why = deleted ? 'was deleted in Figma' : 'is not being pushed';
    for (const dependent of (dependents.get(id) ?? []).filter(isActive)) {
      leaveOutDependent(dependent, target, why);
      queue.push(dependent.compared.id);
    }
  }
}

function limitSizes(outcomes: readonly Outcome[]): void {
  const creating = outcomes
    .filter(isActive)
    .filter(
      ({ steps, row }) =>
        steps[0]?.op === 'create-variable' && !isStyleType(row.type),
    );
  for (const [home, created] of groupBy(
    creating,
    (outcome) => outcome.compared.home,
  )) {
    const total = (home.existing?.variables.length ?? 0) + created.length;
    if (total <= MAX_VARIABLES_PER_COLLECTION) continue;
    const message = `"${home.desired.name}" would have ${total} variables, and Figma allows ${MAX_VARIABLES_PER_COLLECTION}. Split the tokens into more sets, or untick some.`;
    for (const outcome of created) {
      leaveOut(outcome, 'TOO_MANY_VARIABLES', 'error', message);
    }
  }
}

/** Figma refuses a new family for a variable that a text style is bound to, unless it is installed. */
function holdFamilies(
  outcomes: readonly Outcome[],
  { file }: Comparison,
): void {
  const stranded = outcomes.filter(
    ({ row }) => row.reason?.code === 'FONT_NOT_INSTALLED',
  );
  if (stranded.length === 0) return;
  const active = new Map(
    outcomes.filter(isActive).map((outcome) => [outcome.compared.id, outcome]),
  );
  const after = new FileAfter(
    file,
    [...active.values()].flatMap(({ steps }) => steps),
  );
  for (const { row, compared } of stranded) {
    const value = compared.current?.variable.values[STYLE_MODE];
    const bound = isStyle(value) ? aliasIds(value.parts.fontFamily) : [];
    for (const id of graphOrder(bound, (from) => after.targetsOf(from)).order) {
      const writer = active.get(id);
      if (!writer || !after.steps.get(id)?.after.values || isPending(id))
        continue;
      const message = `${writer.row.path} is not changed, because the style ${row.name} is bound to it and the new font is not installed.`;
      leaveOut(writer, 'FONT_NOT_INSTALLED', 'warning', message);
    }
  }
}

/** Leaves out writes that close a loop with aliases made in Figma. True if any did. */
function breakLoops(
  loops: readonly string[][],
  active: readonly Outcome[],
  after: FileAfter,
): boolean {
  if (loops.length === 0) return false;
  const writers = new Map(
    active.flatMap((outcome) =>
      outcome.steps
        .filter((step) => step.after.values)
        .map(({ id }) => [id, outcome]),
    ),
  );
  let found = false;
  for (const loop of loops) {
    const names = describeLoop(loop.map((id) => after.nameOf(id)));
    const message = `With the aliases that are in Figma, this would make a loop: ${names}. Change one of them first.`;
    for (const writer of loop.flatMap((id) => writers.get(id) ?? [])) {
      leaveOut(writer, 'ALIAS_CYCLE', 'error', message);
      found = true;
    }
  }
  return found;
}

/** Leaves out what Figma would refuse or what would break, and orders the rest. */
export function makeFeasible(
  outcomes: readonly Outcome[],
  removals: readonly Removal[],
  comparison: Comparison,
): Feasible {
  const { file } = comparison;
  spreadBroken(outcomes, comparison);
  limitSizes(outcomes);
  holdFamilies(outcomes, comparison);

  // Leaving out one token can break an alias or keep a name taken, so the
  // checks repeat until nothing changes.
  for (;;) {
    spreadAbsent(outcomes, comparison);
    const active = outcomes.filter(
      (outcome) => isActive(outcome) && outcome.steps.length > 0,
    );
    const after = new FileAfter(
      file,
      active.flatMap(({ steps }) => steps),
    );
    const { order, loops } = graphOrder(after.steps.keys(), (id) =>
      after.targetsOf(id),
    );
    if (breakLoops(loops, active, after)) continue;
    keepReferenced(removals, comparison, after);

    const removed = removals
      .filter(isRemoved)
      .map((removal) => removal.compared.id);
    const { asides, blocked } = freeNames(
      active,
      file,
      after,
      new Set(removed),
    );
    if (blocked) continue;
    return { steps: order.flatMap((id) => after.steps.get(id) ?? []), asides };
  }
}
