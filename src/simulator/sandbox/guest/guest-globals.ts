import type { Request } from './guest-bridge';

type Task = () => unknown;

/**
 * Runs in QuickJS: adds the globals that Figma has and takes away what a plugin
 * cannot count on. Gives a function that hands over a timer that is due.
 */
export function installGlobals(
  request: Request,
): (id: number) => Task | undefined {
  const timers = new Map<number, { task: Task; interval?: number }>();
  let lastTimer = 0;

  function start(task: Task, delay: unknown, repeats: boolean): number {
    if (typeof task !== 'function') throw new TypeError('Expected a function');
    const ms = Number(delay) || 0;
    timers.set(++lastTimer, { task, interval: repeats ? ms : undefined });
    request('startTimer', lastTimer, '', [ms]);
    return lastTimer;
  }

  function stop(id: number): void {
    if (timers.delete(id)) request('stopTimer', id);
  }

  function show(value: unknown): string {
    if (value instanceof Error) return `${value}\n${value.stack}`;
    if (typeof value !== 'object') return String(value);
    try {
      return JSON.stringify(value);
    } catch {
      return String(value);
    }
  }

  function log(...values: unknown[]): void {
    request('log', 0, '', [values.map(show).join(' ')]);
  }

  function refuse(name: string): () => never {
    return function () {
      throw new Error(`${name} is not modelled by the simulator`);
    };
  }

  Object.assign(globalThis, {
    setTimeout: (task: Task, delay: unknown) => start(task, delay, false),
    setInterval: (task: Task, delay: unknown) => start(task, delay, true),
    clearTimeout: stop,
    clearInterval: stop,
    console: {
      log,
      info: log,
      warn: log,
      error: log,
      assert(holds: unknown, ...values: unknown[]) {
        if (!holds) log('Assertion failed', ...values);
      },
      clear() {},
    },
    fetch: refuse('fetch'),
    // Figma gives no guarantee that code can be made from text.
    eval: refuse('eval'),
    Function: Object.assign(refuse('Function'), {
      prototype: Function.prototype,
    }),
  });
  Reflect.deleteProperty(Object, 'hasOwn');

  return (id) => {
    const timer = timers.get(id);
    if (timer?.interval === undefined) timers.delete(id);
    else request('startTimer', id, '', [timer.interval]);
    return timer?.task;
  };
}
