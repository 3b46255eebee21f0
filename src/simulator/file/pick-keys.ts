export function omit<T extends object>(source: T, keys: readonly string[]): T {
  const kept = Object.entries(source).filter(([key]) => !keys.includes(key));
  return Object.fromEntries(kept) as T;
}

export function pick<T extends object>(source: T, keys: readonly string[]): T {
  const kept = Object.entries(source).filter(([key]) => keys.includes(key));
  return Object.fromEntries(kept) as T;
}
