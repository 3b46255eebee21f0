import { setImmediate as nextTask } from 'node:timers/promises';
import { describe, expect, it, onTestFinished, vi } from 'vitest';
import { applySteps } from '../../../src/core/features/protocol/apply-steps';
import { openSession } from '../../figma-session';
import { numbered, themed } from '../../token-files';

/** Leaves room under the lowest limit that the simulator can give a collection. */
const COUNT = 990;
const TOKENS = themed(numbered(COUNT), numbered(COUNT, 5000));
/** More tasks than lie between one call into Figma and the next. */
const IDLE_TASKS = 10;

/**
 * A plugin on a clock of its own, which moves with each call into Figma, and
 * jumps to the next timer whenever the plugin does nothing but wait.
 */
async function onVirtualClock(timerFloorMs: number, callMs = 0.1) {
  const figma = await openSession({ timerFloorMs });
  vi.useFakeTimers({ toFake: ['setTimeout', 'clearTimeout', 'Date'] });
  onTestFinished(() => void vi.useRealTimers());
  const calls = () => figma.plugin.counts.reads + figma.plugin.counts.writes;
  const now = () => Date.now() + calls() * callMs;
  figma.plugin.setClock(now);
  let messages = 0;
  figma.plugin.subscribe(() => messages++);

  /** How long the work spent waiting for timers, in seconds. */
  async function waitsOf(work: Promise<unknown>) {
    const start = Date.now();
    let ended = false;
    const end = () => (ended = true);
    work.then(end, end);
    while (!ended) {
      const before = calls() + messages;
      for (let task = 0; task < IDLE_TASKS; task++) await nextTask();
      if (!ended && calls() + messages === before)
        vi.advanceTimersToNextTimer();
    }
    await work;
    return (Date.now() - start) / 1000;
  }
  return { figma, waitsOf };
}

describe.each([1, 60])('with timers stretched to %i s', (seconds) => {
  it('waits for one timer in a push, and for none in the calls after it', async () => {
    const { figma, waitsOf } = await onVirtualClock(seconds * 1000);
    expect(await waitsOf(figma.push(TOKENS))).toBe(seconds);
    expect(figma.variables()).toHaveLength(COUNT);

    const ensuring = figma.client.call('ensure_variable', {
      collection_id: figma.collection('theme').id,
      name: 'added',
      type: 'FLOAT',
      values_by_mode: { light: 1, dark: 2 },
    });
    expect(await waitsOf(ensuring)).toBe(0);
    expect(await waitsOf(figma.client.call('audit_coverage', {}))).toBe(0);
  });

  it("waits for one timer in an agent's first call", async () => {
    const { figma, waitsOf } = await onVirtualClock(0);
    await waitsOf(figma.push(TOKENS));
    Object.assign(figma.file.behaviour, { timerFloorMs: seconds * 1000 });
    const ensuring = figma.client.call('ensure_variable', {
      collection_id: figma.collection('theme').id,
      name: 'added',
      type: 'FLOAT',
      values_by_mode: { light: 1, dark: 2 },
    });
    expect(await waitsOf(ensuring)).toBe(seconds);
  });

  it('still cancels a long push, and takes it back', async () => {
    const { figma, waitsOf } = await onVirtualClock(seconds * 1000, 5);
    const { steps } = await figma.preview(TOKENS);
    const applying = applySteps(figma.client, steps, ({ phase }) => {
      if (phase === 'writing') void figma.client.call('cancel', {});
    });
    await expect(waitsOf(applying)).rejects.toMatchObject({
      code: 'CANCELLED',
      details: { restored: true },
    });
    expect(figma.variables()).toEqual([]);
  });
});

it('returns to short slices once timers are prompt, before the next request', async () => {
  const { figma, waitsOf } = await onVirtualClock(1000);
  await waitsOf(figma.push(TOKENS));
  async function pausesOfAudit() {
    let pauses = 0;
    await waitsOf(figma.client.call('audit_coverage', {}, () => pauses++));
    return pauses;
  }
  const idle = () => waitsOf(new Promise((end) => setTimeout(end, 5000)));

  await idle();
  expect(await pausesOfAudit()).toBe(0);
  Object.assign(figma.file.behaviour, { timerFloorMs: 0 });
  await idle();
  expect(vi.getTimerCount()).toBe(0);
  expect(await pausesOfAudit()).toBeGreaterThan(10);
});
