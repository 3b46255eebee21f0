import type {
  ExtendedVariableCollection,
  Variable,
  VariableCollection,
} from '@figma/plugin-typings/plugin-api-standalone';
import { extensionsOf, rootOf, setOverrides } from '../file/extensions';
import type { CollectionRecord } from '../file/records';
import type { SimulatedFile } from '../file/simulated-file';
import { checkType, notModelled, unverified } from '../rules/arguments';
import { createExtension } from '../rules/creation';
import { collectionById, variableById, writable } from '../rules/lookups';
import { addMode, removeMode, renameMode } from '../rules/modes';
import { checkCollectionName } from '../rules/names';
import { idOfArgument } from './object-arguments';
import { PluginDataObject } from './plugin-data-object';
import type { Session } from './session';

export function collectionObject(
  session: Session,
  id: string,
): CollectionObject {
  const isExtension = session.file.collections.get(id)?.isExtension;
  return session.object(isExtension ? ExtensionObject : CollectionObject, id);
}

export class CollectionObject
  extends PluginDataObject
  implements VariableCollection
{
  readonly #session: Session;
  readonly #file: SimulatedFile;
  readonly #id: string;

  constructor(session: Session, id: string) {
    super(session, {
      toRead: () => collectionById(session.file, id),
      toWrite: () => writable(collectionById(session.file, id)),
    });
    this.#session = session;
    this.#file = session.file;
    this.#id = id;
  }

  get id(): string {
    return this.#id;
  }

  get key(): string {
    return this.#read('key').key;
  }

  get remote(): boolean {
    return this.#read('remote').remote;
  }

  get isExtension(): boolean {
    return this.#read('isExtension').isExtension;
  }

  get defaultModeId(): string {
    return this.#read('defaultModeId').defaultModeId;
  }

  get modes(): VariableCollection['modes'] {
    return this.#read('modes').modes.map((mode) => ({ ...mode }));
  }

  get variableIds(): string[] {
    return [...rootOf(this.#file, this.#read('variableIds')).variableIds];
  }

  get name(): string {
    return this.#read('name').name;
  }

  set name(name: string) {
    this.#write('set_name', (record) => {
      checkCollectionName(name);
      this.#file.history.set(record, 'name', name);
    });
  }

  get hiddenFromPublishing(): boolean {
    return this.#read('hiddenFromPublishing').hiddenFromPublishing;
  }

  set hiddenFromPublishing(hidden: boolean) {
    this.#write('set_hiddenFromPublishing', (record) => {
      checkType('hiddenFromPublishing', 'boolean', hidden);
      this.#file.history.set(record, 'hiddenFromPublishing', hidden);
    });
  }

  addMode(name: string): string {
    return this.#write('addMode', (record) =>
      addMode(this.#file, record, name),
    );
  }

  renameMode(modeId: string, newName: string): void {
    this.#write('renameMode', (record) =>
      renameMode(this.#file, record, modeId, newName),
    );
  }

  removeMode(modeId: string): void {
    this.#write('removeMode', (record) =>
      removeMode(this.#file, record, modeId),
    );
  }

  extend(name: string): ExtensionObject {
    const id = this.#write('extend', (record) =>
      createExtension(this.#file, record, name),
    );
    return this.#session.object(ExtensionObject, id);
  }

  remove(): void {
    this.#write('remove', (record) => {
      if (extensionsOf(this.#file, this.#id).length > 0) {
        throw unverified('removing a collection that is extended');
      }
      for (const variable of this.#file.variablesOf(record).reverse()) {
        this.#file.deleteVariable(variable);
      }
      this.#file.history.set(record, 'deleted', true);
    });
  }

  getPublishStatusAsync(): never {
    throw notModelled('getPublishStatusAsync');
  }

  #read(property: string): CollectionRecord {
    return this.#session.read(`get_${property}`, () =>
      collectionById(this.#file, this.#id),
    );
  }

  #write<T>(method: string, change: (record: CollectionRecord) => T): T {
    return this.#session.write(method, () =>
      change(writable(collectionById(this.#file, this.#id))),
    );
  }
}

type Overrides = ExtendedVariableCollection['variableOverrides'];

// Shares this file because each of the two classes needs the other.
export class ExtensionObject
  extends CollectionObject
  implements ExtendedVariableCollection
{
  readonly #session: Session;

  constructor(session: Session, id: string) {
    super(session, id);
    this.#session = session;
  }

  override get isExtension(): true {
    return super.isExtension as true;
  }

  override get modes(): ExtendedVariableCollection['modes'] {
    return super.modes as ExtendedVariableCollection['modes'];
  }

  get parentVariableCollectionId(): string {
    const record = this.#read('parentVariableCollectionId');
    return record.parentVariableCollectionId ?? '';
  }

  get rootVariableCollectionId(): string {
    const record = this.#read('rootVariableCollectionId');
    const root = rootOf(this.#session.file, record);
    return root.parentVariableCollectionId ?? root.id;
  }

  get variableOverrides(): Overrides {
    const { variableOverrides = {} } = this.#read('variableOverrides');
    return structuredClone(variableOverrides) as Overrides;
  }

  removeOverridesForVariable(variable: Variable | string): void {
    this.#session.write('removeOverridesForVariable', () => {
      const { file } = this.#session;
      const byId = file.behaviour.removeOverridesBy === 'id';
      if (byId) checkType('variableId', 'string', variable);
      const id = byId ? String(variable) : idOfArgument('variable', variable);
      const extension = writable(collectionById(file, this.id));
      setOverrides(file, extension, variableById(file, id).id, {});
    });
  }

  #read(property: string): CollectionRecord {
    return this.#session.read(`get_${property}`, () =>
      collectionById(this.#session.file, this.id),
    );
  }
}
