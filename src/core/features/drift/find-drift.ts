import type { Comparison } from '../../sync/compare/compare';
import { graphOrder } from '../../model/data/graph-order';
import { append } from '../../model/data/group-by';
import { aliasIds } from '../../figma/file/variable-value';
import type { Cell } from '../../sync/compare/cell';
import type { Plan, PlanRow } from '../../sync/plan/plan';
import {
  compareForPush,
  planComparison,
  type PushInput,
} from '../../sync/plan/plan-push';
import type { Step } from '../../figma/file/step';
import type { TokenSet } from '../../model/tokens/token-set';
import { chosenOnly } from './chosen-only';
import type { Drift, DriftRow, PullDifference } from './drift';
import {
  handMadeDifferences,
  structureDifferences,
  tokenDifferences,
  type Difference,
} from './drift-rows';
import { pullDifferences } from './pull-differences';
import { uncomparedIn } from './uncompared';
import {
  forgettingUnmerged,
  markingUnmerged,
  snapshotAfter,
} from './unmerged-base';

export interface DriftInput extends Omit<PushInput, 'choices'> {
  /** The tokens of the open pull request. */
  proposal?: TokenSet;
  /** The base's tokens that it started from, if they have changed since. */
  fork?: TokenSet;
  pullBody?: string;
  /** The tokens are those of a repository's first pull request, which may yet be closed. */
  isUnmerged?: true;
}

export interface Differences {
  comparison: Comparison;
  plan: Plan;
  differences: Difference[];
}

const SIDES: readonly DriftRow['side'][] = ['both', 'repo', 'figma'];

/** Reads the differences off the push that the tokens would be. */
export function differencesOf(input: Omit<PushInput, 'choices'>): Differences {
  const comparison = compareForPush(input);
  const plan = planComparison(comparison, {});
  const differences = [
    ...plan.collections.flatMap((each) =>
      structureDifferences(each, comparison),
    ),
    ...plan.rows.flatMap(tokenDifferences),
    ...handMadeDifferences(comparison),
  ];
  return { comparison, plan, differences };
}

/** Finds what follows a variable through aliases, on either side. Indexed on first use. */
function followers({ graphs }: Plan): (id: string) => string[] {
  let referrers: Map<string, string[]> | undefined;
  function index(): Map<string, string[]> {
    const found = new Map<string, string[]>();
    for (const [id, { values }] of [
      ...graphs.figma.variables,
      ...graphs.repo.variables,
    ]) {
      for (const target of new Set(Object.values(values).flatMap(aliasIds)))
        append(found, target, id);
    }
    return found;
  }
  return (start) => {
    const known = (referrers ??= index());
    const { order } = graphOrder([start], (id) => known.get(id) ?? []);
    const names = order
      .reverse()
      .slice(1)
      .flatMap((id) => graphs.repo.variables.get(id)?.name ?? []);
    return [...new Set(names)];
  };
}

/** A variable that was never synced gets a base only if it agrees throughout; a part would make the rest a conflict. */
function agreedCells({ cells, adopted }: PlanRow): Cell[] {
  const isAlike = (cell: Cell): boolean => cell.state === 'alike';
  return adopted && !cells.every(isAlike) ? [] : cells.filter(isAlike);
}

/** Records what both sides agree on as the base, also in a collection that was never pushed to. */
function agreementSteps(
  input: DriftInput,
  { comparison, plan }: Differences,
): Step[] {
  const agreed = plan.rows.flatMap(agreedCells);
  const keys = [
    ...agreed,
    ...plan.collections
      .flatMap(({ nameCell, modes }) => [
        nameCell,
        ...modes.map((mode) => mode.cell),
      ])
      .filter((cell) => cell?.state === 'alike'),
  ].flatMap((cell) => cell?.key ?? []);
  // A token that both sides have dropped has no row, and only its record to forget.
  const forgotten = comparison.removals.some(({ variable }) => !variable);
  if (keys.length === 0 && !forgotten) return [];
  const choices = chosenOnly(plan, new Set(keys));
  const { steps } = planComparison(
    compareForPush({ ...input, choices }),
    choices,
  );
  return steps.every(({ op }) => op === 'set-data') ? steps : [];
}

/** A row for what only the pull request differs in. Proposing it puts Figma's side there. */
function asOwnRow({ row }: PullDifference): Difference {
  const canPropose = row.cell.field !== 'type';
  return { ...row, side: 'figma', breaking: false, canTake: false, canPropose };
}

function countedAs({
  side,
  proposed,
  inPull,
}: DriftRow): keyof Drift['counts'] {
  if (proposed) return 'proposed';
  if (side === 'figma') return inPull?.state ?? side;
  return side === 'both' ? 'conflicts' : side;
}

export function findDrift(input: DriftInput): Drift {
  const found = differencesOf(input);
  const { plan, comparison } = found;
  const forgetting = input.isUnmerged ? [] : forgettingUnmerged(comparison);
  if (forgetting.length > 0) {
    const snapshot = snapshotAfter(input.snapshot, forgetting);
    return { ...findDrift({ ...input, snapshot }), agreement: forgetting };
  }
  const { proposal, fork, pullBody } = input;
  const pull = proposal && differencesOf({ ...input, tokens: proposal });
  // A change is proposed if it would be gone once the pull request is merged.
  const remaining = pull && new Set(pull.differences.map(({ key }) => key));
  const atFork = fork ? differencesOf({ ...input, tokens: fork }) : found;
  const unlike = pull && pullDifferences(pull, atFork, pullBody);
  const known = new Set(found.differences.map(({ key }) => key));
  const differences = [
    ...found.differences,
    ...[...(unlike?.values() ?? [])]
      .filter(({ row }) => !known.has(row.key))
      .map(asOwnRow),
  ];
  const followersOf = followers(plan);

  const rows = SIDES.flatMap((side) =>
    differences.filter((difference) => difference.side === side),
  ).map((difference): DriftRow => {
    const { key, side, variableId } = difference;
    const isInProposal =
      side !== 'repo' && remaining !== undefined && !remaining.has(key);
    const proposed = isInProposal && side === 'figma';
    const inPull = unlike?.get(key);
    // A second edit of a proposed value is a change in Figma like any other.
    const isTold = inPull?.state === 'reviewed' || !known.has(key);
    const affected = (): string[] =>
      variableId && known.has(key) ? followersOf(variableId) : [];
    return {
      ...difference,
      ...(isTold && { inPull }),
      affected,
      proposed,
      isInProposal,
      canPropose: difference.canPropose && !proposed,
    };
  });
  const counts = {
    repo: 0,
    figma: 0,
    conflicts: 0,
    proposed: 0,
    outdated: 0,
    reviewed: 0,
  };
  for (const row of rows) counts[countedAs(row)]++;
  const agreement = markingUnmerged(
    agreementSteps(input, found),
    comparison,
    input.isUnmerged,
  );
  return {
    rows,
    counts,
    plan,
    agreement,
    uncompared: uncomparedIn(comparison, plan),
  };
}
