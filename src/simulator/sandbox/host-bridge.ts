import { ApiObject } from '../api/api-object';
import { createCodec } from '../message-codec';
import type { Dispatch, Operation, Reference, Shape } from './guest/protocol';
import { shapeOf } from './shapes';
import { messageOf } from '../../core/model/findings/method-error';

/** What the guest needs from its host besides the API. */
export interface HostServices {
  mixed: symbol;
  dispatch(text: string): void;
  startTimer(id: number, delay: number): void;
  stopTimer(id: number): void;
  now(): number;
  crash(error: Error): void;
}

type Member = (...args: unknown[]) => unknown;

/** Numbers things in the order they are first seen. */
class Register<T> {
  readonly items: T[] = [];
  private readonly ids = new Map<unknown, number>();

  idOf(key: unknown, create: () => T): number {
    const id = this.ids.get(key) ?? this.items.push(create()) - 1;
    this.ids.set(key, id);
    return id;
  }
}

/** Answers the guest's requests from API objects. All that crosses is text. */
export class HostBridge {
  private readonly objects = new Register<ApiObject>();
  private readonly shapes = new Register<Shape>();
  private readonly callbacks = new Map<number, Member>();
  private readonly callbackIds = new Map<unknown, number>();
  private lastPromise = 0;
  private readonly codec = createCodec({
    pack: (value) => this.pack(value),
    unpack: (packed) => this.unpack(packed as Reference),
  });

  constructor(private readonly services: HostServices) {}

  dispatch(...dispatch: Dispatch): void {
    this.services.dispatch(this.codec.encode(dispatch));
  }

  answer(request: string): string {
    try {
      const [operation = '', target = '', member = ''] = request.split(' ', 3);
      const text = request.slice(
        operation.length + target.length + member.length + 3,
      );
      const args = text === '' ? [] : (this.codec.decode(text) as unknown[]);
      return this.codec.encode(
        this.perform(operation as Operation, Number(target), member, args),
      );
    } catch (error) {
      return `E${JSON.stringify(messageOf(error))}`;
    }
  }

  private perform(
    operation: Operation,
    target: number,
    member: string,
    args: unknown[],
  ): unknown {
    const object = this.objects.items[target] as Record<string, unknown>;
    switch (operation) {
      case 'get':
        return object[member];
      case 'set':
        object[member] = args[0];
        return null;
      case 'call':
        return (object[member] as Member)(...args);
      case 'shape':
        return this.shapes.items[target];
      case 'startTimer':
        return this.services.startTimer(target, Number(args[0]));
      case 'stopTimer':
        return this.services.stopTimer(target);
      case 'now':
        return this.services.now();
      case 'log':
        // Standard output belongs to the command's own result.
        return console.error(args[0]);
      case 'crash': {
        const error = new Error(String(args[0]));
        error.stack = `${error.message}\n${String(args[1])}`;
        return this.services.crash(error);
      }
    }
  }

  private pack(value: unknown): Reference | undefined {
    if (value instanceof ApiObject) {
      const handle = this.objects.idOf(value, () => value);
      const shape = this.shapes.idOf(value.constructor, () => shapeOf(value));
      return ['object', handle, shape];
    }
    if (value instanceof Promise) {
      const id = ++this.lastPromise;
      value.then(
        (result) => this.dispatch('resolve', id, result),
        (error) => this.dispatch('reject', id, messageOf(error)),
      );
      return ['promise', id];
    }
    if (value === this.services.mixed) return ['mixed'];
    const id = this.callbackIds.get(value);
    return id === undefined ? undefined : ['function', id];
  }

  private unpack(reference: Reference): unknown {
    switch (reference[0]) {
      case 'object':
        return this.objects.items[reference[1]];
      case 'function':
        return this.callback(reference[1]);
      case 'mixed':
        return this.services.mixed;
      case 'symbol':
        return Symbol();
      case 'promise':
        throw new Error('Only the host sends promises');
    }
  }

  private callback(id: number): Member {
    const callback =
      this.callbacks.get(id) ??
      ((...args: unknown[]) => this.dispatch('invoke', id, args));
    this.callbacks.set(id, callback);
    this.callbackIds.set(callback, id);
    return callback;
  }
}
