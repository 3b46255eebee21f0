import { aliasIds, type VariableValue } from '../../figma/file/variable-value';
import type { Plan, PlanRow } from '../../sync/plan/plan';
import { planPush } from '../../sync/plan/plan-push';
import { isPending, type Step } from '../../figma/file/step';
import { chosenOnly } from './chosen-only';
import { differencesOf, type DriftInput } from './find-drift';

/** A push of just some rows, and of the new tokens that those alias. */
export function takeRepoPlan(
  input: DriftInput,
  keys: ReadonlySet<string>,
): Plan {
  const { plan, differences } = differencesOf(input);
  const chosen = differences.filter(
    ({ key, canTake }) => canTake && keys.has(key),
  );
  const planKeys = new Set(chosen.map(({ cell }) => cell.key));

  const creators = new Map<string, PlanRow>(
    plan.rows.flatMap((row) =>
      isPending(row.variableId ?? '') ? [[row.variableId ?? '', row]] : [],
    ),
  );
  const cells = chosen.flatMap(({ cell, values = [] }) => [cell, ...values]);
  for (const { field, repo } of cells) {
    for (const id of field === 'value' ? aliasIds(repo as VariableValue) : []) {
      const row = creators.get(id);
      if (!row || planKeys.has(row.key)) continue;
      planKeys.add(row.key);
      cells.push(...row.cells);
    }
  }
  return planPush({ ...input, choices: chosenOnly(plan, planKeys, 'repo') });
}

/** Gives some rows the pull request's values. The base stays, as the repo does not have them yet. */
export function takePullPlan(
  input: DriftInput,
  keys: ReadonlySet<string>,
): Plan {
  const tokens = input.proposal ?? input.tokens;
  const plan = takeRepoPlan({ ...input, tokens }, keys);
  return { ...plan, steps: plan.steps.filter(({ op }) => op !== 'set-data') };
}

/** Records that Figma's side of some conflicts stands, so that no push reverts it. */
export function keepFigmaSteps(
  input: DriftInput,
  keys: ReadonlySet<string>,
): Step[] {
  const { plan, differences } = differencesOf(input);
  const open = differences.filter(
    ({ key, side }) => side === 'both' && keys.has(key),
  );
  if (open.length === 0) return [];
  const choices = chosenOnly(
    plan,
    new Set(open.map(({ cell }) => cell.key)),
    'figma',
  );
  return planPush({ ...input, choices }).steps;
}
