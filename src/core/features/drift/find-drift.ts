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
import type { Drift, DriftRow } from './drift';
import {
  handMadeDifferences,
  structureDifferences,
  tokenDifferences,
  type Difference,
} from './drift-rows';

export interface DriftInput extends Omit<PushInput, 'choices'> {
  /** The tokens of the open pull request. */
  proposal?: TokenSet;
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

export function findDrift(input: DriftInput): Drift {
  const found = differencesOf(input);
  const { plan, differences } = found;
  // A change is proposed if it would be gone once the pull request is merged.
  const { proposal } = input;
  const remaining =
    proposal &&
    new Set(
      differencesOf({ ...input, tokens: proposal }).differences.map(
        ({ key }) => key,
      ),
    );
  const followersOf = followers(plan);

  const counts = { repo: 0, figma: 0, conflicts: 0, proposed: 0 };
  const rows = SIDES.flatMap((side) =>
    differences.filter((difference) => difference.side === side),
  ).map((difference): DriftRow => {
    const { key, side, variableId } = difference;
    const isInProposal =
      side !== 'repo' && remaining !== undefined && !remaining.has(key);
    const proposed = isInProposal && side === 'figma';
    if (proposed) counts.proposed++;
    else counts[side === 'both' ? 'conflicts' : side]++;
    const affected = (): string[] =>
      variableId ? followersOf(variableId) : [];
    return {
      ...difference,
      affected,
      proposed,
      isInProposal,
      canPropose: difference.canPropose && !proposed,
    };
  });
  return { rows, counts, plan, agreement: agreementSteps(input, found) };
}
