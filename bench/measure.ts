/** How often each piece of work is measured. */
export const RUNS = Number(process.env.BENCH_RUNS ?? 5);

export function median(values: number[]): number {
  const sorted = [...values].sort((a, b) => a - b);
  const middle = (sorted.length - 1) / 2;
  return (sorted[Math.floor(middle)] + sorted[Math.ceil(middle)]) / 2;
}

/** Milliseconds that the work takes, starting from a collected heap. */
export async function time(work: () => unknown): Promise<number> {
  globalThis.gc?.();
  const start = performance.now();
  await work();
  return performance.now() - start;
}

/** Repeats a round that gives several figures, and gives the median of each. */
export async function medians<Name extends string>(
  round: () => Promise<Record<Name, number>>,
  runs = RUNS,
): Promise<Record<Name, number>> {
  const rounds: Record<Name, number>[] = [];
  while (rounds.length < runs) rounds.push(await round());
  const names = Object.keys(rounds[0]) as Name[];
  return Object.fromEntries(
    names.map((name) => [name, median(rounds.map((each) => each[name]))]),
  ) as Record<Name, number>;
}
