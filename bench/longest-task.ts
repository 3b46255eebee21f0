import type { Page } from 'playwright-core';

interface TraceEvent {
  name: string;
  pid: number;
  tid: number;
  /** Microseconds by the clock, and of the thread's own time. */
  dur?: number;
  tdur?: number;
  args: { name?: string };
}

/** The longest task on a page's main threads during the work, from Chrome's trace. */
export async function longestTask(
  page: Page,
  work: () => Promise<unknown>,
): Promise<{ clock: number; thread: number }> {
  const browser = page.context().browser();
  await browser.startTracing(page, {
    categories: ['disabled-by-default-devtools.timeline'],
  });
  await work();
  const events: TraceEvent[] = JSON.parse(
    String(await browser.stopTracing()),
  ).traceEvents;
  const threadOf = ({ pid, tid }: TraceEvent): string => `${pid} ${tid}`;
  const mains = new Set(
    events.filter(({ args }) => args?.name === 'CrRendererMain').map(threadOf),
  );
  const tasks = events.filter(
    (event) => event.name === 'RunTask' && mains.has(threadOf(event)),
  );
  if (tasks.length === 0) throw new Error('The trace holds no tasks.');
  const longest = (field: 'dur' | 'tdur'): number =>
    tasks.reduce((most, task) => Math.max(most, task[field] ?? 0), 0) / 1000;
  return { clock: longest('dur'), thread: longest('tdur') };
}
