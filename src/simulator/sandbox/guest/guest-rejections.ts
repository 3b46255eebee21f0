import type { Request } from './guest-bridge';

/**
 * Runs in QuickJS: reports rejected promises that nothing handles. The engine's
 * own tracker is not exposed, so this watches the promises that pass through
 * the API, a callback's result, `then` or a static method of `Promise`.
 */
export function watchRejections(request: Request): <T>(value: T) => T {
  const NativePromise = Promise;
  const nativeThen = Promise.prototype.then;
  const later = setTimeout;
  const handled = new WeakSet<object>();
  const watched = new WeakSet<object>();

  function watch<T>(value: T): T {
    if (!(value instanceof NativePromise) || watched.has(value)) return value;
    watched.add(value);
    const wasHandled = handled.has(value);
    void nativeThen.call(value, undefined, (reason: unknown) => {
      later(() => {
        if (handled.has(value)) return;
        const stack = reason instanceof Error ? reason.stack : '';
        request('crash', 0, '', [
          `Unhandled rejection: ${String(reason)}`,
          stack,
        ]);
      }, 0);
    });
    if (!wasHandled) handled.delete(value);
    return value;
  }

  // `await` bypasses `then`, but both look up the promise's constructor.
  Reflect.defineProperty(Promise.prototype, 'constructor', {
    get(this: object) {
      handled.add(this);
      return NativePromise;
    },
  });

  function watchResults(owner: object, method: string): void {
    const native = Reflect.get(owner, method) as (
      ...args: unknown[]
    ) => unknown;
    Reflect.set(owner, method, function (this: unknown, ...args: unknown[]) {
      return watch(native.apply(this, args));
    });
  }

  watchResults(Promise.prototype, 'then');
  for (const method of ['reject', 'all', 'any', 'race']) {
    watchResults(Promise, method);
  }
  return watch;
}
