import {
  newQuickJSWASMModule,
  RELEASE_SYNC,
  type QuickJSContext,
  type QuickJSHandle,
  type QuickJSWASMModule,
} from 'quickjs-emscripten';
import { GUEST_SOURCE } from './guest/guest-source';
import type { HostFunction } from './guest/protocol';

/** Small enough that runaway recursion ends in the guest, not in Node. */
const STACK_BYTES = 256 * 1024;

let engine: Promise<QuickJSWASMModule> | undefined;

export function loadEngine(): Promise<QuickJSWASMModule> {
  return (engine ??= newQuickJSWASMModule(RELEASE_SYNC));
}

/** One QuickJS runtime with the guest installed. Guest errors are rethrown. */
export class VirtualMachine {
  private readonly context: QuickJSContext;
  private readonly dispatcher: QuickJSHandle;

  constructor(quickJs: QuickJSWASMModule, host: HostFunction) {
    const context = quickJs.newContext();
    this.context = context;
    context.runtime.setMaxStackSize(STACK_BYTES);
    // When memory grows during a job, quickjs-emscripten loses track of the
    // job's context and makes a new one, which then aborts the disposal.
    context.runtime.newContext = () => context;
    const hostFunction = context.newFunction('host', (request) =>
      context.newString(host(context.getString(request))),
    );
    const connect = this.evaluate(GUEST_SOURCE, 'simulator');
    this.dispatcher = this.call(connect, hostFunction);
    connect.dispose();
  }

  runScript(source: string): void {
    this.evaluate(source, 'main.js').dispose();
    this.runJobs();
  }

  dispatch(text: string): void {
    try {
      this.call(this.dispatcher, this.context.newString(text)).dispose();
    } finally {
      this.runJobs();
    }
  }

  dispose(): void {
    this.dispatcher.dispose();
    this.context.dispose();
  }

  private evaluate(source: string, name: string): QuickJSHandle {
    const options = { type: 'global', strict: true } as const;
    const result = this.context.evalCode(source, name, options);
    if (result.error) throw this.toError(result.error);
    return result.value;
  }

  /** Takes ownership of the argument. */
  private call(callee: QuickJSHandle, argument: QuickJSHandle): QuickJSHandle {
    const { context } = this;
    const result = context.callFunction(callee, context.undefined, argument);
    argument.dispose();
    if (result.error) throw this.toError(result.error);
    return result.value;
  }

  private runJobs(): void {
    const result = this.context.runtime.executePendingJobs();
    if (result.error) throw this.toError(result.error);
  }

  private toError(handle: QuickJSHandle): Error {
    const thrown: unknown = this.context.dump(handle);
    if (handle.alive) handle.dispose();
    const {
      name = 'Error',
      message,
      stack = '',
    } = Object(thrown) as Partial<Error>;
    const error = new Error(message ?? String(thrown));
    error.name = name;
    error.stack = `${name}: ${error.message}\n${stack}`;
    return error;
  }
}
