import type { QuickJSWASMModule } from 'quickjs-emscripten';
import { copyMessage } from '../api/copy-message';
import { createFigmaApi } from '../api/figma-api';
import {
  PluginWindow,
  type Size,
  type WindowEvent,
} from '../api/plugin-window';
import { Session, type Counts } from '../api/session';
import type { SimulatedFile } from '../file/simulated-file';
import { HostBridge } from './host-bridge';
import { TaskQueue } from './task-queue';
import { VirtualMachine } from './virtual-machine';

export interface Bundles {
  main: string;
  ui?: string;
}

type Listener<T> = (value: T) => void;

/**
 * A plugin that is open in a file. Listeners are called in tasks of their own,
 * never from inside the VM, so they may do anything, `close` included.
 */
export class RunningPlugin {
  /** The longest time for which the plugin would have frozen the editor. */
  longestRunMs = 0;
  /** Told of each such time, with its start on the clock of `performance`. */
  onRun?: (start: number, ms: number) => void;
  closed = false;

  private readonly session: Session;
  private readonly window = new PluginWindow((event) => this.announce(event));
  private readonly vm: VirtualMachine;
  private readonly bridge: HostBridge;
  private readonly guestTasks = new TaskQueue();
  private readonly announcements = new TaskQueue();
  private readonly windowListeners = new Set<Listener<WindowEvent>>();
  private readonly crashListeners = new Set<Listener<Error>>();
  private runStart = performance.now();
  private halted = false;
  private clock = Date.now;

  constructor(
    engine: QuickJSWASMModule,
    file: SimulatedFile,
    bundles: Bundles,
    command?: string,
  ) {
    this.session = new Session(file);
    const figma = createFigmaApi(file, this.window, this.session, command);
    this.bridge = new HostBridge({
      mixed: figma.mixed,
      dispatch: (text) => this.enter(text),
      startTimer: (id, delay) =>
        this.schedule(
          () => this.bridge.dispatch('timer', id),
          Math.max(delay, file.behaviour.timerFloorMs),
          id,
        ),
      stopTimer: (id) => this.guestTasks.cancel(id),
      now: () => this.clock(),
      crash: (error) => this.crash(error),
    });
    this.vm = new VirtualMachine(engine, (request) =>
      this.bridge.answer(request),
    );
    this.bridge.dispatch('start', figma, bundles.ui);
    this.runStart = performance.now();
    try {
      this.vm.runScript(bundles.main);
    } catch (error) {
      this.close();
      throw error;
    }
    this.measure();
  }

  /** A copy, so that it can be kept and compared later. */
  get counts(): Counts {
    return { ...this.session.counts };
  }

  get undoSteps(): number {
    return this.session.undoSteps;
  }

  get html(): string | undefined {
    return this.window.html;
  }

  get size(): Size {
    return this.window.size;
  }

  get themeColors(): boolean {
    return this.window.themeColors;
  }

  /** Posts a `pluginMessage` as the panel would. A closed plugin ignores it. */
  send(message: unknown): void {
    const copy = copyMessage(message);
    this.schedule(() => this.window.deliver(copy));
  }

  /** Listens to what the plugin posts to its panel. */
  subscribe(listener: Listener<unknown>): () => void {
    return this.onWindow((event) => {
      if (event.type === 'message') listener(event.message);
    });
  }

  onWindow(listener: Listener<WindowEvent>): () => void {
    this.windowListeners.add(listener);
    return () => this.windowListeners.delete(listener);
  }

  /** Listens to uncaught errors. With no listener they are thrown in Node. */
  onCrash(listener: Listener<Error>): () => void {
    this.crashListeners.add(listener);
    return () => this.crashListeners.delete(listener);
  }

  /** Makes the n-th write from now throw once, without effect. */
  failWrite(n: number, message?: string): void {
    this.session.failWrite(n, message);
  }

  /** Makes the n-th write from now return as usual, without effect. */
  dropWrite(n: number): void {
    this.session.dropWrite(n);
  }

  /** Replaces the sandbox's `Date.now`, so that slices end alike on every machine. */
  setClock(now: () => number): void {
    this.clock = now;
    this.bridge.dispatch('useHostClock');
  }

  /** Keeps the plugin's timers and messages waiting, as a busy editor does. */
  holdDuring(work: Promise<unknown>): void {
    this.guestTasks.holdDuring(work);
  }

  close(): void {
    if (this.closed) return;
    this.closed = true;
    this.halt();
    this.announcements.clear();
    this.session.file.history.commit();
    this.vm.dispose();
    this.tell({ type: 'closed' });
  }

  private halt(): void {
    this.halted = true;
    this.guestTasks.clear();
  }

  private schedule(task: () => void, delay?: number, key?: unknown): void {
    if (this.halted) return;
    const run = (): void => {
      // Only a new task ends a run: awaiting the API lets nothing else happen.
      this.runStart = performance.now();
      task();
    };
    this.guestTasks.add(run, delay, key);
  }

  private enter(text: string): void {
    if (this.halted) return;
    try {
      this.vm.dispatch(text);
    } catch (error) {
      this.crash(error instanceof Error ? error : new Error(String(error)));
    }
    this.measure();
  }

  private measure(): void {
    const elapsed = performance.now() - this.runStart;
    this.longestRunMs = Math.max(this.longestRunMs, elapsed);
    this.onRun?.(this.runStart, elapsed);
  }

  private announce(event: WindowEvent): void {
    if (event.type === 'closed') {
      this.halt();
      this.announcements.add(() => this.close());
    } else {
      this.announcements.add(() => this.tell(event));
    }
  }

  private tell(event: WindowEvent): void {
    for (const listener of [...this.windowListeners]) listener(event);
  }

  // Not among the tasks that `close` drops, so that no error gets lost.
  private crash(error: Error): void {
    setImmediate(() => {
      if (this.crashListeners.size === 0) throw error;
      for (const listener of [...this.crashListeners]) listener(error);
    });
  }
}
