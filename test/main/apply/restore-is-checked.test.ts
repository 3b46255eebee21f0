import { isDeepStrictEqual } from 'node:util';
import { expect, it } from 'vitest';
import { openSession } from '../../figma-session';
import { pinSwitches } from '../../pin-switches';
import { plain } from '../../token-files';
import { mixedPush } from './mixed-push';
import { Trial } from './trial';

const AS_IT_WAS = 'The file is as it was';

/** The number under a style's bound field can be read by nobody. */
function readable(file) {
  const styles = file.styles.map((style) => {
    const bound = Object.keys(style.boundVariables ?? {});
    return Object.entries(style).filter(([key]) => !bound.includes(key));
  });
  return { ...file, styles: styles.map(Object.fromEntries) };
}

const isAsBefore = ({ figma, start }: Trial) =>
  isDeepStrictEqual(readable(figma.saved()), readable(start));

it('says that the file is as it was only if it is, when Figma drops a write of the way back', async () => {
  const trial = await Trial.of(await mixedPush());
  const { plugin } = trial.figma;
  const { steps } = trial.plan;
  trial.plan.steps = steps.slice(0, trial.stepsBefore('remove'));
  const writesOf = async (run) => {
    const before = plugin.counts.writes;
    await run();
    trial.rewind();
    return plugin.counts.writes - before;
  };
  const forward = await writesOf(() => trial.attempt());
  plugin.failWrite(forward);
  const all = await writesOf(() => trial.attempt());

  let admitted = 0;
  for (let write = forward + 1; write <= all; write++) {
    plugin.failWrite(forward);
    plugin.dropWrite(write);
    const error = await trial.attempt();
    const isSame = isAsBefore(trial);
    if (!isSame) admitted++;
    expect(error.details.restored, `write ${write}`).toBe(isSame);
    expect(error.message.includes(AS_IT_WAS), `write ${write}`).toBe(isSame);
    trial.rewind();
  }
  expect(admitted).toBeGreaterThan(30);
});

it.each([1, 2, 3])(
  'takes a push back, or finishes a closed one, in a Figma that adjusts values (seed %i)',
  async (nudgeSeed) => {
    pinSwitches({ nudgeSeed });
    const trial = await Trial.of(await mixedPush());
    for (let write = nudgeSeed; write < trial.writes - 8; write += 6) {
      trial.figma.plugin.failWrite(write);
      const error = await trial.attempt();
      // Writing back a gradient's angle may nudge it once more, and that is said.
      const isSame = isAsBefore(trial);
      expect(error.details, `write ${write}`).toEqual({ restored: isSame });
      if (!isSame) expect(error.message).toContain('did not store sky');
      trial.rewind();
    }
    const steps = trial.stepsBefore('set-data');
    await trial.attemptWith(steps, () => trial.figma.plugin.close());
    await trial.figma.reopen();
    await trial.expectNextPushFinishes('closed before the ledger');
  },
);

it("admits it when Figma will not store a designer's value again", async () => {
  const figma = await openSession({ nudgeSeed: 0 });
  await figma.push(plain({ gap: 1 }));
  figma.edit('gap', 1234.5);
  const { rows } = await figma.preview(plain({ gap: 2 }));
  const sides = new Map(rows[0].cells.map(({ key }) => [key, 'repo']));
  const plan = await figma.preview(plain({ gap: 2 }), { sides });

  figma.file.behaviour.nudgeSeed = 1;
  figma.plugin.failWrite(2);
  const error = await figma.apply(plan).catch((thrown) => thrown);
  expect(figma.resolve('gap')).not.toBe(1234.5);
  expect(error.details).toEqual({ restored: false });
  expect(error.message).toContain(
    'Not everything could be taken back (1 left: Figma did not store gap as it had been)',
  );
});

it('does not call the file unchanged when an edit made meanwhile stays', async () => {
  const figma = await openSession();
  await figma.push(plain({ a: 1, b: 1, c: 1, d: 1 }));
  const trial = await Trial.of({
    figma,
    files: plain({ a: 2, b: 2, c: 2, d: 2 }),
  });
  const error = await trial.attemptWith(2, () => {
    figma.edit('a', 7);
    trial.cancel();
  });
  expect([figma.resolve('a'), figma.resolve('b')]).toEqual([7, 1]);
  expect(error.message).not.toContain(AS_IT_WAS);
  expect(error.message).toContain('a was edited meanwhile');
});
