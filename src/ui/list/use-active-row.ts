import { useMemo, useRef, useState } from 'preact/hooks';

/** The row that the keyboard is on. If it leaves the list, the next takes its place. */
export function useActiveRow(
  keys: readonly string[],
): [number, (index: number) => void] {
  const [key, setKey] = useState<string>();
  const lastIndex = useRef(0);
  const index = useMemo(() => {
    const found = key === undefined ? 0 : keys.indexOf(key);
    if (found >= 0) return found;
    return Math.max(0, Math.min(lastIndex.current, keys.length - 1));
  }, [keys, key]);
  lastIndex.current = index;
  return [index, (next) => setKey(keys[next])];
}
