import { describe, expect, it } from 'vitest';
import type { Step } from '../../../src/core/figma/file/step';
import { firstPush, mixedPush } from './mixed-push';
import { Trial } from './trial';

const upTo = (count: number) => Array.from({ length: count }, (_, n) => n + 1);

/** Counted in the file, to hold the report against. */
function removalsMade({ figma, plan }: Trial) {
  const saved = figma.saved();
  const present = [
    ...figma.variables().map(({ id }) => id),
    ...figma.collections().flatMap((at) => at.modes.map((m) => m.modeId)),
    ...saved.styles.map(({ id }) => id),
  ];
  return plan.steps.filter(
    (step: Step) =>
      (step.op === 'remove-variable' || step.op === 'remove-mode') &&
      !present.includes(step.id),
  ).length;
}

it('makes every kind of change in one push, and bound layers follow', async () => {
  const trial = await Trial.of(await mixedPush());
  const { figma, plan } = trial;
  expect(new Set(plan.steps.map(({ op }) => op))).toEqual(
    new Set([
      'create-collection',
      'rename-collection',
      'add-mode',
      'rename-mode',
      'remove-mode',
      'create-variable',
      'update-variable',
      'remove-variable',
      'set-data',
    ]),
  );
  expect(plan.summary).toMatchObject({ renamed: 3, removed: 2, conflicts: 0 });
  expect(plan.styleSummary).toMatchObject({
    created: 3,
    updated: 3,
    removed: 1,
  });

  await trial.attempt();
  expect(figma.saved().nodes).toEqual(trial.start.nodes);
  const card = figma.designer.layer('Card');
  card.setExplicitVariableModeForCollection(
    figma.collection('theme'),
    figma.designer.modeId('theme', 'night'),
  );
  expect(card).toMatchObject({
    itemSpacing: 10,
    paddingLeft: 1,
    paddingRight: 2,
    paddingTop: 12,
  });
  expect(card.fills[0].color.r).toBeCloseTo(0x22 / 255);
});

describe.each([
  ['a first push', firstPush],
  ['a push with every kind of change', mixedPush],
])('%s', (_name, scenario) => {
  it('is taken back whichever write fails, or says how many removals it made', async () => {
    const trial = await Trial.of(await scenario());
    for (const write of upTo(trial.writes)) {
      const when = `write ${write} fails`;
      trial.figma.plugin.failWrite(write, 'out of memory');
      const error = await trial.attempt();
      const removed = error?.details.restored ? 0 : removalsMade(trial);
      expect(error, when).toMatchObject({
        code: 'WRITE_FAILED',
        message: expect.stringContaining('out of memory'),
        details: removed ? { restored: false, removed } : { restored: true },
      });
      if (removed) await trial.expectNextPushFinishes(when);
      else trial.expectAsBefore(when);
      trial.rewind();
    }
  });

  it('is taken back on a cancel in any slice, or runs to the end once it has removed', async () => {
    const trial = await Trial.of(await scenario());
    const { length } = trial.plan.steps;
    // The cancel arrives after the slice that was already due.
    const lastChance = Math.min(trial.stepsBefore('remove'), length - 1) - 1;
    for (const steps of upTo(length)) {
      const when = `cancelled after step ${steps}`;
      const error = await trial.attemptWith(steps, () => trial.cancel());
      if (steps <= lastChance) {
        expect(error, when).toMatchObject({
          code: 'CANCELLED',
          details: { restored: true },
        });
        trial.expectAsBefore(when);
      } else {
        expect(error, when).toBeUndefined();
        trial.expectFinished(when);
      }
      trial.rewind();
    }
  });

  it('is finished by the next push, after whichever slice the plugin is closed', async () => {
    const trial = await Trial.of(await scenario());
    for (const steps of upTo(trial.plan.steps.length)) {
      await trial.attemptWith(steps, () => trial.figma.plugin.close());
      await trial.figma.reopen();
      await trial.expectNextPushFinishes(`closed after step ${steps}`);
      trial.rewind();
    }
  });

  it('is one undo step, after which it can be pushed again', async () => {
    const trial = await Trial.of(await scenario());
    await trial.attemptWith(1, () => {});
    trial.figma.designer.undo();
    trial.expectAsBefore('undone');
    await trial.expectNextPushFinishes('undone');
  });
});

describe('taking a push back', () => {
  it('says so when a write of its own fails, and the next push finishes', async () => {
    const trial = await Trial.of(await firstPush());
    for (const later of upTo(14)) {
      const when = `write ${later} of the way back fails`;
      trial.figma.plugin.failWrite(trial.writes);
      trial.figma.plugin.failWrite(trial.writes + later);
      expect(await trial.attempt(), when).toMatchObject({
        details: { restored: false },
      });
      await trial.expectNextPushFinishes(when);
      trial.rewind();
    }
  });
});
