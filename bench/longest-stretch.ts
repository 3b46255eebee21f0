import { PerformanceObserver } from 'node:perf_hooks';
import { setTimeout as sleep } from 'node:timers/promises';
import type { RunningPlugin } from '../src/simulator/sandbox/open-plugin';

/**
 * The longest time in milliseconds that the sandbox runs without a pause during
 * some work. Node's collector is not counted, as it clears up after the
 * simulator and the planner; QuickJS's own is.
 */
export async function longestStretch(
  plugin: RunningPlugin,
  work: () => Promise<unknown>,
): Promise<number> {
  const runs = new Map<number, number>();
  const collections: PerformanceEntry[] = [];
  const observer = new PerformanceObserver((list) =>
    collections.push(...list.getEntries()),
  );
  observer.observe({ entryTypes: ['gc'] });
  plugin.onRun = (start, ms) => runs.set(start, ms);
  await work();
  plugin.onRun = undefined;
  // Entries reach an observer late.
  await sleep(10);
  observer.disconnect();

  let longest = 0;
  for (const [start, ms] of runs) {
    if (ms <= longest) continue;
    const collecting = collections
      .filter(({ startTime }) => startTime >= start && startTime < start + ms)
      .reduce((sum, { duration }) => sum + duration, 0);
    longest = Math.max(longest, ms - collecting);
  }
  return longest;
}
