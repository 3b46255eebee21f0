import type { Behaviour } from '../behaviour';
import { aliasesIn } from './aliases';
import { Canvas } from './canvas';
import { History } from './history';
import {
  deriveKey,
  type CollectionRecord,
  type ColorProfile,
  type LibraryRecord,
  type PluginDataRecord,
  type ValuesByMode,
  type VariableRecord,
} from './records';

/**
 * A Figma document as plain records. It checks nothing: the rules live in the
 * API. Change it through `editFile`, which keeps its indexes and history right.
 */
export class SimulatedFile {
  readonly collections = new Map<string, CollectionRecord>();
  readonly variables = new Map<string, VariableRecord>();
  readonly root: PluginDataRecord = { pluginData: {}, sharedPluginData: {} };
  readonly libraries: LibraryRecord[] = [];
  readonly clientStorage = new Map<string, unknown>();
  readonly history = new History();
  readonly canvas = new Canvas(this.history);
  /** Top-level keys of the loaded JSON that are only carried along. */
  readonly otherKeys: Record<string, unknown> = {};
  /** Loaded as deleted or remote, so in use by layers that we cannot see. */
  readonly referencedElsewhere = new Set<string>();
  name = 'Simulated file';
  colorProfile: ColorProfile = 'SRGB';
  readOnly = false;
  /** Dev Mode is read-only whatever `readOnly` says. */
  editorType: 'figma' | 'dev' = 'figma';

  private readonly liveNames = new Map<string, Set<VariableRecord>>();
  private readonly aliasTargets = new Set<string>();
  private lastId = 0;

  constructor(
    readonly behaviour: Behaviour,
    private readonly idPrefix = 1,
  ) {}

  /** The `12:34` part of an id that the file has never held. */
  freshId(): string {
    return `${this.idPrefix}:${++this.lastId}`;
  }

  /** A style's id is made of its key, where `freshId` cannot see a clash. */
  freshStyleId(): { id: string; key: string } {
    for (;;) {
      const key = deriveKey(this.freshId(), 'style');
      const id = `S:${key},`;
      if (!this.canvas.styles.has(id)) return { id, key };
    }
  }

  /** The live variables that Figma would take for namesakes. */
  variablesNamed(collectionId: string, name: string): VariableRecord[] {
    return [...(this.liveNames.get(this.nameKey(collectionId, name)) ?? [])];
  }

  /** False only if nothing has ever been an alias to the variable. */
  mayBeAliased(variableId: string): boolean {
    return this.aliasTargets.has(variableId);
  }

  /** Takes in a loaded variable, outside the undo history. */
  adoptVariable(variable: VariableRecord): void {
    this.variables.set(variable.id, variable);
    this.noteAliases(variable.valuesByMode);
    if (!variable.deleted) this.namesakes(variable).add(variable);
  }

  adoptCollection(collection: CollectionRecord): void {
    this.collections.set(collection.id, collection);
    this.noteAliases(collection.variableOverrides);
  }

  addCollection(collection: CollectionRecord): void {
    this.adoptCollection(collection);
    this.history.record(() => this.collections.delete(collection.id));
  }

  addVariable(variable: VariableRecord): void {
    const ids = this.siblingIds(variable);
    ids.push(variable.id);
    this.adoptVariable(variable);
    this.history.record(() => {
      ids.pop();
      this.namesakes(variable).delete(variable);
      this.variables.delete(variable.id);
    });
  }

  renameVariable(variable: VariableRecord, name: string): void {
    const rename = (to: string): void => {
      this.namesakes(variable).delete(variable);
      variable.name = to;
      this.namesakes(variable).add(variable);
    };
    const before = variable.name;
    rename(name);
    this.history.record(() => rename(before));
  }

  deleteVariable(variable: VariableRecord): void {
    const ids = this.siblingIds(variable);
    const index = ids.lastIndexOf(variable.id);
    if (index >= 0) ids.splice(index, 1);
    this.namesakes(variable).delete(variable);
    variable.deleted = true;
    this.history.record(() => {
      variable.deleted = false;
      this.namesakes(variable).add(variable);
      if (index >= 0) ids.splice(index, 0, variable.id);
    });
  }

  setValue(values: ValuesByMode, modeId: string, value: unknown): void {
    this.noteAliases(value);
    this.history.set(values, modeId, value);
  }

  variablesOf(collection: CollectionRecord): VariableRecord[] {
    return collection.variableIds.flatMap((id) => this.variables.get(id) ?? []);
  }

  private siblingIds(variable: VariableRecord): string[] {
    return (
      this.collections.get(variable.variableCollectionId)?.variableIds ?? []
    );
  }

  private noteAliases(value: unknown): void {
    for (const { id } of aliasesIn(value)) this.aliasTargets.add(id);
  }

  private namesakes(variable: VariableRecord): Set<VariableRecord> {
    const key = this.nameKey(variable.variableCollectionId, variable.name);
    const namesakes = this.liveNames.get(key) ?? new Set();
    this.liveNames.set(key, namesakes);
    return namesakes;
  }

  private nameKey(collectionId: string, name: string): string {
    const { caseSensitiveNames } = this.behaviour;
    return `${collectionId}\n${caseSensitiveNames ? name : name.toLowerCase()}`;
  }
}
