import { MethodError } from '../../core/protocol/errors';
import type { Task } from '../task';

export function stale(what: string): MethodError {
  const message = `The file changed after the preview was made: ${what}.`;
  return new MethodError('STALE_PLAN', message);
}

/** Finds what steps refer to, and notices what was deleted between two slices. */
export class LiveFile {
  /** The real id of everything created so far, by its pending id. */
  readonly realIds = new Map<string, string>();
  private readonly created = new Map<string, Variable>();
  private readonly fetched = new Map<string, Variable>();
  private collections = new Map<string, VariableCollection>();
  private members = new Map<string, Set<string>>();
  private checkedSlice = -1;

  constructor(private readonly task: Task) {}

  realId(id: string): string {
    return this.realIds.get(id) ?? id;
  }

  get isFresh(): boolean {
    return this.checkedSlice === this.task.slice;
  }

  /** Forgets what it knew of the file. Needed after each pause. */
  async refresh(): Promise<void> {
    const all = await figma.variables.getLocalVariableCollectionsAsync();
    this.collections = new Map(all.map((each) => [each.id, each]));
    this.members = new Map();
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

  addVariable(pendingId: string, variable: Variable): void {
    this.realIds.set(pendingId, variable.id);
    this.created.set(pendingId, variable);
  }

  /** A live variable, local or a library's. Deletion is soft, so its id proves nothing. */
  async variable(id: string): Promise<Variable> {
    const variable =
      this.created.get(id) ??
      this.fetched.get(id) ??
      (await figma.variables.getVariableByIdAsync(id));
    if (!variable) throw stale('a variable was deleted');
    if (this.created.has(id) || variable.remote) return variable;
    this.fetched.set(id, variable);

    const collectionId = variable.variableCollectionId;
    const members =
      this.members.get(collectionId) ??
      new Set(this.collection(collectionId).variableIds);
    this.members.set(collectionId, members);
    if (!members.has(id)) throw stale(`${variable.name} was deleted`);
    return variable;
  }
}
