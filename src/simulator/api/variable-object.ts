import type {
  CodeSyntaxPlatform,
  SceneNode,
  Variable,
  VariableCollection,
  VariableResolvedDataType,
  VariableScope,
} from '@figma/plugin-typings/plugin-api-standalone';
import { z } from 'zod';
import { removeOverride, rootOf, valuesIn } from '../file/extensions';
import type { VariableRecord } from '../file/records';
import { resolveValue } from '../file/resolve-variable';
import type { SimulatedFile } from '../file/simulated-file';
import {
  checkArgument,
  checkType,
  notModelled,
  unverified,
} from '../rules/arguments';
import { assignValue, collectionWithMode } from '../rules/assignment';
import { readDescription, storeDescription } from '../rules/descriptions';
import { fontConsumersOf } from '../rules/fonts';
import { collectionById, variableById, writable } from '../rules/lookups';
import { checkVariableName } from '../rules/names';
import { nudged } from '../rules/nudges';
import { storeScopes } from '../rules/scopes';
import { nodeOfArgument } from './node-access';
import { idOfArgument } from './object-arguments';
import { PluginDataObject } from './plugin-data-object';
import type { Session } from './session';

type Values = Variable['valuesByMode'];
type Resolved = ReturnType<Variable['resolveForConsumer']>;

const platformSchema = z.enum(['WEB', 'ANDROID', 'iOS']);

export class VariableObject extends PluginDataObject implements Variable {
  readonly #session: Session;
  readonly #file: SimulatedFile;
  readonly #id: string;

  constructor(session: Session, id: string) {
    super(session, {
      toRead: () => variableById(session.file, id),
      toWrite: () => writable(variableById(session.file, id)),
    });
    this.#session = session;
    this.#file = session.file;
    this.#id = id;
  }

  get id(): string {
    return this.#id;
  }

  get key(): string {
    return this.#get('key');
  }

  get remote(): boolean {
    return this.#get('remote');
  }

  get variableCollectionId(): string {
    return this.#get('variableCollectionId');
  }

  get resolvedType(): VariableResolvedDataType {
    return this.#get('resolvedType') as VariableResolvedDataType;
  }

  get name(): string {
    return this.#get('name');
  }

  set name(name: string) {
    this.#write('set_name', (record) => {
      checkVariableName(
        this.#file,
        record.variableCollectionId,
        name,
        this.#id,
      );
      this.#file.renameVariable(record, name);
    });
  }

  get description(): string {
    return readDescription(this.#file.behaviour, this.#get('description'));
  }

  set description(text: string) {
    this.#write('set_description', (record) => {
      checkType('description', 'string', text);
      const { behaviour, history } = this.#file;
      const kept = nudged(behaviour, 'description', storeDescription(text));
      history.set(record, 'description', kept);
    });
  }

  get hiddenFromPublishing(): boolean {
    return this.#get('hiddenFromPublishing');
  }

  set hiddenFromPublishing(hidden: boolean) {
    this.#write('set_hiddenFromPublishing', (record) => {
      checkType('hiddenFromPublishing', 'boolean', hidden);
      this.#file.history.set(record, 'hiddenFromPublishing', hidden);
    });
  }

  get scopes(): VariableScope[] {
    return [...this.#get('scopes')] as VariableScope[];
  }

  set scopes(scopes: VariableScope[]) {
    this.#write('set_scopes', (record) => {
      const { behaviour, history } = this.#file;
      const stored = storeScopes(behaviour, record.resolvedType, scopes);
      history.set(record, 'scopes', stored);
    });
  }

  get codeSyntax(): Variable['codeSyntax'] {
    return { ...this.#get('codeSyntax') };
  }

  setVariableCodeSyntax(platform: CodeSyntaxPlatform, value: string): void {
    this.#session.write('setVariableCodeSyntax', () => {
      const record = variableById(this.#file, this.#id);
      if (record.remote) throw new Error('No node found');
      checkArgument('platform', platformSchema, platform);
      checkType('value', 'string', value);
      if (value.trim() === '') {
        throw new Error('Code syntax value cannot be a blank string');
      }
      this.#file.history.set(writable(record).codeSyntax, platform, value);
    });
  }

  removeVariableCodeSyntax(platform: CodeSyntaxPlatform): void {
    this.#write('removeVariableCodeSyntax', ({ codeSyntax }) => {
      checkArgument('platform', platformSchema, platform);
      if (!(platform in codeSyntax)) {
        throw new Error('Code syntax field not found');
      }
      this.#file.history.unset(codeSyntax, platform);
    });
  }

  get valuesByMode(): Values {
    return structuredClone(this.#get('valuesByMode')) as Values;
  }

  setValueForMode(modeId: string, newValue: Values[string]): void {
    this.#session.write('setValueForMode', () => {
      const record = variableById(this.#file, this.#id);
      this.#session.fonts.guard(fontConsumersOf(this.#file, this.#id), () =>
        assignValue(this.#file, record, modeId, newValue),
      );
    });
  }

  async valuesByModeForCollectionAsync(
    collection: VariableCollection,
  ): Promise<Values> {
    return this.#session.read('valuesByModeForCollectionAsync', () => {
      const file = this.#file;
      const record = variableById(file, this.#id);
      const source = collectionById(
        file,
        idOfArgument('collection', collection),
      );
      if (rootOf(file, source).id !== record.variableCollectionId) {
        throw unverified('a collection that does not hold the variable');
      }
      return structuredClone(valuesIn(file, record, source)) as Values;
    });
  }

  removeOverrideForMode(extendedModeId: string): void {
    this.#session.write('removeOverrideForMode', () => {
      const record = variableById(this.#file, this.#id);
      const extension = collectionWithMode(this.#file, record, extendedModeId);
      if (!extension.isExtension) {
        throw unverified('a mode that belongs to no extended collection');
      }
      removeOverride(this.#file, writable(extension), this.#id, extendedModeId);
    });
  }

  remove(): void {
    this.#write('remove', (record) => this.#file.deleteVariable(record));
  }

  resolveForConsumer(consumer: SceneNode): Resolved {
    return this.#session.read('resolveForConsumer', () => {
      const file = this.#file;
      const { id, resolvedType } = variableById(file, this.#id);
      const node = nodeOfArgument(this.#session, consumer);
      const value = resolveValue(
        { file, node },
        { type: 'VARIABLE_ALIAS', id },
      );
      if (value === undefined) throw unverified('an alias that leads nowhere');
      return { value: structuredClone(value), resolvedType } as Resolved;
    });
  }

  getPublishStatusAsync(): never {
    throw notModelled('getPublishStatusAsync');
  }

  #get<K extends keyof VariableRecord>(field: K): VariableRecord[K] {
    return this.#session.read(
      `get_${field}`,
      () => variableById(this.#file, this.#id)[field],
    );
  }

  #write(method: string, change: (record: VariableRecord) => void): void {
    this.#session.write(method, () =>
      change(writable(variableById(this.#file, this.#id))),
    );
  }
}
