import { expect, test } from 'vitest';
import type { Plan } from '../../src/core/sync/plan/plan';
import { afterPush } from '../../src/ui/push/review/choose';
import { describePlan } from '../../src/ui/push/review/describe-plan';
import { planFor } from './plan-for';

const gap = { $type: 'dimension', $value: '4px' };
const tall = { $type: 'dimension', $value: '50vh' };

test('tells what is written and what is not', () => {
  expect(describePlan(planFor({ gap, tall }))).toEqual({
    title: 'Variables: 1 new; 1 new collection',
    aside: '1 left out',
  });
});

test('does not call a file up to date when no token can be pushed', () => {
  expect(describePlan(planFor({ tall })).title).toBe('No token can be pushed');
});

test('owns up to a push that only moves the record', () => {
  const first = planFor({ gap });
  const plan: Plan = {
    ...first,
    rows: [],
    summary: { ...first.summary, created: 0 },
    steps: first.steps.filter(({ op }) => op === 'set-data'),
  };
  expect(describePlan(plan).title).toBe(
    "No variable changes; only Lockstep's record of the last sync",
  );
});

test('forgets sides and removals after a push, and keeps rows unticked', () => {
  const after = afterPush({
    sides: new Map([['gap', 'repo']]),
    ticks: new Map([
      ['removed', true],
      ['held', false],
    ]),
    repair: true,
  });
  expect(after).toEqual({ ticks: new Map([['held', false]]) });
});
