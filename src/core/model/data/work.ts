import { append } from './group-by';

/**
 * A long computation that yields wherever it may be paused. The sandbox runs
 * it in slices; everywhere else it runs at once. QuickJS cannot compile a
 * `yield*` in the head of a `for...of`, so name its result first.
 */
export type Work<T> = Generator<undefined, T, undefined>;

export function finish<T>(work: Work<T>): T {
  for (;;) {
    const next = work.next();
    if (next.done) return next.value;
  }
}

export function* mapEach<T, R>(
  items: Iterable<T>,
  map: (item: T) => R,
): Work<R[]> {
  const results: R[] = [];
  for (const item of items) {
    results.push(map(item));
    yield;
  }
  return results;
}

export function* groupEach<K, V>(
  items: Iterable<V>,
  keyOf: (item: V) => K,
): Work<Map<K, V[]>> {
  const groups = new Map<K, V[]>();
  for (const item of items) {
    append(groups, keyOf(item), item);
    yield;
  }
  return groups;
}
