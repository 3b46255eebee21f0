// Every runtime has timers, but the language's own library does not declare them.
declare function setTimeout(callback: () => void, delay: number): unknown;
declare function clearTimeout(timer: unknown): void;

/** In milliseconds. Half a minute in all. */
const PAUSES = [0, 100, 400, 1000, 1500, 2000, 5000, 5000, 5000, 10_000];

export function within<T>(
  timeout: number,
  pending: Promise<T>,
  late: () => Error,
): Promise<T> {
  return new Promise((resolve, reject) => {
    const timer = setTimeout(() => reject(late()), timeout);
    void pending.then(resolve, reject).finally(() => clearTimeout(timer));
  });
}

/** Waits for work that a host does in the background. Undefined if it never ends. */
export async function eventually<T>(
  look: () => Promise<T | undefined>,
): Promise<T | undefined> {
  for (const pause of PAUSES) {
    await new Promise<void>((resume) => setTimeout(resume, pause));
    const found = await look();
    if (found !== undefined) return found;
  }
  return undefined;
}
