import type { createCodec } from '../../message-codec';
import type {
  Dispatch,
  HostFunction,
  Operation,
  Reference,
  Shape,
} from './protocol';
import type { installGlobals } from './guest-globals';
import type { watchRejections } from './guest-rejections';

export type Request = (
  operation: Operation,
  target: number,
  member?: string,
  args?: unknown[],
) => unknown;

type Callback = (...args: unknown[]) => unknown;

/** Runs in QuickJS: stands in for the host's API objects, and takes its calls. */
export function connectGuest(
  host: HostFunction,
  makeCodec: typeof createCodec,
  install: typeof installGlobals,
  makeWatcher: typeof watchRejections,
): (text: string) => void {
  const HANDLE = Symbol('handle');
  const mixed = Symbol('figma.mixed');
  type HostProxy = { [HANDLE]: number };

  const objects: HostProxy[] = [];
  const prototypes: object[] = [];
  const callbacks: Callback[] = [];
  const pending = new Map<number, { resolve: Callback; reject: Callback }>();
  const codec = makeCodec({ pack, unpack });

  const request: Request = (operation, target, member = '', args) => {
    let text = '';
    try {
      if (args) text = codec.encode(args);
    } catch (error) {
      throw new Error(`in ${member}: ${(error as Error).message}`);
    }
    const reply = host(`${operation} ${target} ${member} ${text}`);
    if (reply[0] === 'E') throw new Error(JSON.parse(reply.slice(1)));
    return codec.decode(reply);
  };

  const takeTimer = install(request);
  const watch = makeWatcher(request);

  function pack(value: unknown): Reference | undefined {
    if (typeof value === 'symbol')
      return value === mixed ? ['mixed'] : ['symbol'];
    if (typeof value === 'function') {
      const id = callbacks.indexOf(value as Callback);
      return ['function', id < 0 ? callbacks.push(value as Callback) - 1 : id];
    }
    const handle = (value as Partial<HostProxy>)[HANDLE];
    return handle === undefined ? undefined : ['object', handle, 0];
  }

  function unpack(packed: unknown): unknown {
    const reference = packed as Reference;
    switch (reference[0]) {
      case 'object':
        return (objects[reference[1]] ??= Object.create(
          prototypeOf(reference[2]),
          {
            [HANDLE]: { value: reference[1] },
          },
        ));
      case 'function':
        return callbacks[reference[1]];
      case 'promise':
        return watch(
          new Promise((resolve, reject) => {
            pending.set(reference[1], { resolve, reject });
          }),
        );
      case 'mixed':
      case 'symbol':
        return mixed;
    }
  }

  function prototypeOf(shapeId: number): object {
    const known = prototypes[shapeId];
    if (known) return known;
    const { name, members } = request('shape', shapeId) as Shape;
    const prototype: object = Object.create(refuseTheRest(name));
    for (const [member, kind] of Object.entries(members)) {
      Object.defineProperty(prototype, member, describe(member, kind));
    }
    return (prototypes[shapeId] = prototype);
  }

  function describe(
    member: string,
    kind: Shape['members'][string],
  ): PropertyDescriptor {
    function call(this: HostProxy, ...args: unknown[]): unknown {
      return request('call', this[HANDLE], member, args);
    }
    function get(this: HostProxy): unknown {
      return request('get', this[HANDLE], member);
    }
    function set(this: HostProxy, value: unknown): void {
      request('set', this[HANDLE], member, [value]);
    }
    if (kind === 'method') return { value: call };
    return kind === 'writable' ? { get, set } : { get };
  }

  // Ends the prototype chain, so modelled members never pay for the proxy.
  function refuseTheRest(name: string): object {
    const refuse = (key: string | symbol): never => {
      throw new Error(
        `${name}.${String(key)} is not modelled by the simulator`,
      );
    };
    const isProbe = (key: string | symbol): boolean =>
      typeof key === 'symbol' || key === 'then' || key === 'toJSON';
    return new Proxy(
      {},
      {
        get: (base, key) =>
          key in base || isProbe(key) ? Reflect.get(base, key) : refuse(key),
        set: (_base, key) => refuse(key),
      },
    );
  }

  return (text) => {
    const dispatch = codec.decode(text) as Dispatch;
    switch (dispatch[0]) {
      case 'start':
        Object.assign(globalThis, { figma: dispatch[1] });
        if (dispatch[2] !== undefined) {
          Object.assign(globalThis, { __html__: dispatch[2] });
        }
        // Figma's developer VM has no `globalThis`.
        Reflect.deleteProperty(globalThis, 'globalThis');
        return;
      case 'timer':
        watch(takeTimer(dispatch[1])?.());
        return;
      case 'useHostClock':
        Date.now = () => request('now', 0) as number;
        return;
      case 'invoke':
        watch(callbacks[dispatch[1]]?.(...dispatch[2]));
        return;
      case 'resolve':
        pending.get(dispatch[1])?.resolve(dispatch[2]);
        break;
      case 'reject':
        pending.get(dispatch[1])?.reject(new Error(dispatch[2]));
        break;
    }
    pending.delete(dispatch[1]);
  };
}
