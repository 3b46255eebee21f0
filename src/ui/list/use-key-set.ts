import { useCallback, useState } from 'preact/hooks';

/** Which rows are open, or folded. A virtual row cannot keep that itself. */
export function useKeySet(
  initial: readonly string[] = [],
): [ReadonlySet<string>, (key: string) => void] {
  const [keys, setKeys] = useState<ReadonlySet<string>>(new Set(initial));
  const toggle = useCallback((key: string) => {
    setKeys((before) => {
      const after = new Set(before);
      if (!after.delete(key)) after.add(key);
      return after;
    });
  }, []);
  return [keys, toggle];
}
