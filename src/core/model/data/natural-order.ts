const CHUNKS = /\d+|\D+/g;

function compareChunks(a: string, b: string): number {
  const byNumber = /^\d/.test(a) && /^\d/.test(b) ? Number(a) - Number(b) : 0;
  if (byNumber !== 0 || a === b) return byNumber;
  return a < b ? -1 : 1;
}

/** Sorts by text, with 2 before 10, and the same in every locale and engine. */
export function sortedBy<T>(
  items: Iterable<T>,
  textOf: (item: T) => string,
): T[] {
  return Array.from(items, (item) => ({
    item,
    chunks: textOf(item).match(CHUNKS) ?? [],
  }))
    .sort(({ chunks: a }, { chunks: b }) => {
      for (let index = 0; index < a.length && index < b.length; index++) {
        const order = compareChunks(a[index] ?? '', b[index] ?? '');
        if (order !== 0) return order;
      }
      return a.length - b.length;
    })
    .map(({ item }) => item);
}
