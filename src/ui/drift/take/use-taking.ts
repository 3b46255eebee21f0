import { useMemo, useState } from 'preact/hooks';
import type { DriftRow } from '../../../core/features/drift/drift';
import {
  takePullPlan,
  takeRepoPlan,
} from '../../../core/features/drift/take-repo';
import type { Plan } from '../../../core/sync/plan/plan';
import { countRemovals } from '../../push/review/describe-plan';
import { usePush, type Push } from '../../push/review/use-push';
import type { TabProps } from '../../source/tab-props';
import type { Comparison } from '../rows/use-drift';

interface Take {
  /** What it was planned from. */
  comparison: Comparison;
  keys: ReadonlySet<string>;
  plan: Plan;
  rows: DriftRow[];
  /** How many variables and modes it deletes. */
  removals: number;
  /** How many of the rows hold a change made in Figma. */
  discards: number;
}

export interface TakeQuestion extends Take {
  confirm(): void;
}

export interface Taking {
  push: Push;
  /** Present while the user is being asked whether to go on. */
  question?: TakeQuestion;
  /** The chosen rows that the last take could not write, each with its reason. */
  leftOut: string[];
  start(keys: ReadonlySet<string>): void;
  startFromPull(keys: ReadonlySet<string>): void;
  dismiss(): void;
}

function planTake(comparison: Comparison, keys: ReadonlySet<string>): Take {
  const { input, drift } = comparison;
  const plan = takeRepoPlan(input, keys);
  const rows = drift.rows.filter(({ key }) => keys.has(key));
  // A collection goes with its last variable, and is not counted beside it.
  const contents = plan.steps.filter(({ op }) => op !== 'remove-collection');
  return {
    comparison,
    keys,
    plan,
    rows,
    removals:
      countRemovals({ ...plan, steps: contents }) || countRemovals(plan),
    discards: rows.filter(({ side }) => side !== 'repo').length,
  };
}

function leftOutOf({ plan, rows }: Take): string[] {
  const chosen = new Set(rows.map(({ planRow }) => planRow?.key));
  const reasons = plan.rows.flatMap(({ key, name, reason }) =>
    reason && chosen.has(key) ? [`${name}: ${reason.message}`] : [],
  );
  if (reasons.length > 0 || plan.steps.length > 0) return reasons;
  return ['Nothing could be written. The Push tab shows what is in the way.'];
}

/** A push of just some rows. It asks first if it deletes, or discards edits in bulk. */
export function useTaking(
  { client, file }: Pick<TabProps, 'client' | 'file'>,
  comparison: Comparison,
): Taking {
  const push = usePush(client, file, () => undefined);
  const [asked, setAsked] = useState<Take>();
  const [leftOut, setLeftOut] = useState<string[]>([]);
  const pending = useMemo(
    () =>
      asked &&
      (asked.comparison === comparison
        ? asked
        : planTake(comparison, asked.keys)),
    [comparison, asked],
  );

  function run(take: Take): void {
    setAsked(undefined);
    setLeftOut(leftOutOf(take));
    if (take.plan.steps.length > 0) push.start(take.plan);
  }

  return {
    push,
    leftOut,
    question: pending && { ...pending, confirm: () => run(pending) },
    start(keys) {
      const take = planTake(comparison, keys);
      const risky = take.removals > 0 || (take.discards > 0 && keys.size > 1);
      if (risky) setAsked(take);
      else run(take);
    },
    startFromPull: (keys) => push.start(takePullPlan(comparison.input, keys)),
    dismiss() {
      setAsked(undefined);
      setLeftOut([]);
      push.dismiss();
    },
  };
}
