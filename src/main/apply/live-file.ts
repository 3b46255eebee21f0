import { NAMESPACE } from '../../core/figma/file/snapshot';
import {
  isStyleType,
  STYLE_TYPES,
  styleKeyPrefix,
} from '../../core/figma/file/style-value';
import { MethodError } from '../../core/model/findings/method-error';
import type { FileScope } from '../runtime/file-scope';
import { localStyles } from '../read/read-styles';
import type { Task } from '../runtime/task';
import { StyleTarget } from './style-target';
import type { Target } from './target';
import { VariableTarget } from './variable-target';

const STYLE_ID_PREFIX = 'S:';
const IDS_PER_SLICE = 500;

export function stale(what: string): MethodError {
  const message = `The file changed after the preview was made: ${what}.`;
  return new MethodError('STALE_PLAN', message);
}

export interface StoredText {
  read(): string;
  write(text: string): void;
}

interface Fetched {
  target: Target;
  /** A local variable's collection, kept because a deleted one may refuse every read. */
  home?: string;
  /** The last list of that collection's ids that it was found in. */
  seenIn?: string[];
}

/** Finds what steps refer to, and notices what was deleted between two slices. */
export class LiveFile {
  /** The real id of everything created so far, by its pending id. */
  readonly realIds = new Map<string, string>();
  /** Figma holds some of what was written otherwise than asked. */
  hasAdjustments = false;
  private readonly created = new Map<string, Target>();
  private localStyles?: Map<string, Target>;
  private readonly fetched = new Map<string, Fetched>();
  private collections = new Map<string, VariableCollection>();
  private readonly members = new Map<
    string,
    { ids: string[]; until: number }
  >();
  private checkedSlice = -1;

  constructor(
    readonly task: Task,
    readonly scope: FileScope,
  ) {}

  realId(id: string): string {
    return this.realIds.get(id) ?? id;
  }

  get isFresh(): boolean {
    return this.checkedSlice === this.task.slice;
  }

  /** Forgets what it knew of the file. Needed after each pause. */
  async refresh(): Promise<void> {
    const all = await figma.variables.getLocalVariableCollectionsAsync();
    this.collections = new Map(
      all
        .filter((each) => this.scope.includes(each))
        .map((each) => [each.id, each]),
    );
    this.localStyles = undefined;
    this.checkedSlice = this.task.slice;
  }

  allCollections(): VariableCollection[] {
    return [...this.collections.values()];
  }

  collection(id: string): VariableCollection {
    const collection = this.collections.get(this.realId(id));
    if (!collection) throw stale('a collection was deleted');
    return collection;
  }

  addCollection(pendingId: string, collection: VariableCollection): void {
    const { id } = collection;
    this.realIds.set(pendingId, id);
    this.collections.set(id, collection);
  }

  addTarget(pendingId: string, target: Target): void {
    this.realIds.set(pendingId, target.id);
    this.created.set(pendingId, target);
  }

  /** One ledger record, on a collection or, for styles, on the document. */
  record(collectionId: string, key: string): StoredText {
    const isStyle = isStyleType(collectionId);
    const owner = isStyle ? figma.root : this.collection(collectionId);
    const fullKey = isStyle ? styleKeyPrefix(collectionId) + key : key;
    const namespace = isStyle ? this.scope.styleNamespace : NAMESPACE;
    return {
      read: () => owner.getSharedPluginData(namespace, fullKey),
      write: (text) => owner.setSharedPluginData(namespace, fullKey, text),
    };
  }

  /** The local styles, by id. */
  async styles(): Promise<Map<string, Target>> {
    if (this.localStyles) return this.localStyles;
    const styles = new Map<string, Target>();
    for (const type of STYLE_TYPES) {
      for (const style of await localStyles(type, this.scope))
        styles.set(style.id, new StyleTarget(style, type));
    }
    return (this.localStyles = styles);
  }

  /** A live variable or style. Deletion is soft, so being found by id proves nothing. */
  async target(id: string): Promise<Target> {
    const created = this.created.get(id);
    if (created) return created;
    if (id.startsWith(STYLE_ID_PREFIX)) {
      const style = (await this.styles()).get(id);
      if (!style) throw stale('a style was deleted');
      return style;
    }

    const fetched = this.fetched.get(id) ?? (await this.fetch(id));
    if (fetched.home === undefined) return fetched.target;
    const ids = this.membersOf(fetched.home);
    if (fetched.seenIn !== ids && !ids.includes(id))
      throw stale('a variable was deleted');
    fetched.seenIn = ids;
    return fetched.target;
  }

  /**
   * Listing a full collection takes most of a slice, so a long list serves for
   * several. A deletion that slips through is like one made just after the push.
   */
  private membersOf(collectionId: string): string[] {
    const collection = this.collection(collectionId);
    const known = this.members.get(collectionId);
    if (known && this.checkedSlice < known.until) return known.ids;
    const ids = collection.variableIds;
    const until =
      this.checkedSlice + 1 + Math.floor(ids.length / IDS_PER_SLICE);
    this.members.set(collectionId, { ids, until });
    return ids;
  }

  private async fetch(id: string): Promise<Fetched> {
    const variable = await figma.variables.getVariableByIdAsync(id);
    if (!variable) throw stale('a variable was deleted');
    const home = variable.remote ? undefined : variable.variableCollectionId;
    const fetched = { target: new VariableTarget(variable), home };
    this.fetched.set(id, fetched);
    return fetched;
  }
}
