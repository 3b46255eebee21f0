import {
  publishedCollections,
  type PublishedCollection,
} from '../file/libraries';
import type { NodeRecord } from '../file/layer-records';
import type { SimulatedFile } from '../file/simulated-file';
import { LoadedFonts } from '../rules/fonts';
import type { ApiObject } from './api-object';
import type { ObjectClass } from './members';
import { messageOf } from '../../core/model/findings/method-error';

export interface Counts {
  reads: number;
  writes: number;
}

/** One user of a file. Every API call passes through here. */
export class Session {
  readonly counts: Counts = { reads: 0, writes: 0 };
  /** The `commitUndo` calls that closed a step with something in it. */
  undoSteps = 0;
  readonly fonts: LoadedFonts;
  readonly loadedPages = new Set<NodeRecord>();
  allPagesLoaded: boolean;
  skipInvisibleInstanceChildren: boolean;
  private readonly failures = new Map<number, string>();
  private readonly dropped = new Set<number>();
  private readonly objects = new Map<unknown, Map<string, ApiObject>>();
  private catalogue?: Map<string, PublishedCollection>;

  constructor(
    readonly file: SimulatedFile,
    private readonly user: 'plugin' | 'designer' = 'plugin',
  ) {
    this.fonts = new LoadedFonts(file, user === 'designer');
    this.loadedPages.add(file.canvas.currentPage);
    this.allPagesLoaded = user === 'designer';
    this.skipInvisibleInstanceChildren =
      user === 'plugin' && file.editorType === 'dev';
  }

  isLoaded(page: NodeRecord): boolean {
    if (this.allPagesLoaded || this.loadedPages.has(page)) return true;
    return page === this.file.canvas.currentPage;
  }

  /** Built once: libraries do not change while a file is open. */
  get published(): Map<string, PublishedCollection> {
    return (this.catalogue ??= publishedCollections(this.file));
  }

  /** Makes the n-th write from now throw once, without effect. */
  failWrite(n: number, message = 'Simulated failure'): void {
    if (!Number.isInteger(n) || n < 1) {
      throw new RangeError(`Writes are counted from 1, so ${n} is not one.`);
    }
    this.failures.set(this.counts.writes + n, message);
  }

  /** Makes the n-th write from now return as usual, without effect. */
  dropWrite(n: number): void {
    this.dropped.add(this.counts.writes + n);
  }

  /** The one API object that stands for an id. */
  object<T extends ApiObject>(kind: ObjectClass<T>, id: string): T {
    const byId = this.objects.get(kind) ?? new Map<string, ApiObject>();
    this.objects.set(kind, byId);
    const object = byId.get(id) ?? new kind(this, id);
    byId.set(id, object);
    return object as T;
  }

  /** Runs a call, giving its errors Figma's `in <method>:` prefix. */
  call<T>(method: string, run: () => T): T {
    try {
      return run();
    } catch (cause) {
      throw new Error(`in ${method}: ${messageOf(cause)}`, { cause });
    }
  }

  read<T>(method: string, run: () => T): T {
    this.counts.reads++;
    return this.call(method, run);
  }

  write<T>(method: string, run: () => T): T {
    if (this.file.readOnly || this.file.editorType === 'dev') {
      const action = method.startsWith('set_')
        ? `set "${method.slice('set_'.length)}"`
        : `call "${method}"`;
      throw new Error(`in ${method}: Can't ${action} in read-only mode`);
    }
    return this.writeEvenIfReadOnly(method, run);
  }

  writeEvenIfReadOnly<T>(method: string, run: () => T): T {
    return this.call(method, () => {
      const failure = this.failures.get(++this.counts.writes);
      if (failure !== undefined) throw new Error(failure);
      if (this.dropped.has(this.counts.writes)) return undefined as T;
      if (this.user === 'plugin') return run();
      // Each edit by hand is an undo step of its own.
      this.file.history.commit();
      const result = run();
      this.file.history.commit();
      return result;
    });
  }
}
