import type {
  Effect,
  LayoutGrid,
  Paint,
  SolidPaint,
  Variable,
  VariableAlias,
  VariableCollection,
  VariableResolvedDataType,
  VariablesAPI,
} from '@figma/plugin-typings/plugin-api-standalone';
import { z } from 'zod';
import { importVariable } from '../file/libraries';
import type { SimulatedFile } from '../file/simulated-file';
import { checkArgument, checkType } from '../rules/arguments';
import {
  createCollection,
  createExtension,
  createVariable,
  variableTypeSchema,
} from '../rules/creation';
import { bindItem, effectSchema, gridSchema } from '../rules/effects';
import {
  collectionById,
  isFound,
  variableById,
  writable,
} from '../rules/lookups';
import { bindPaint, paintSchema } from '../rules/paints';
import { ApiObject } from './api-object';
import {
  collectionObject,
  ExtensionObject,
  type CollectionObject,
} from './collection-object';
import { aliasOfArgument, idOfArgument } from './object-arguments';
import type { Session } from './session';
import { VariableObject } from './variable-object';
import { dynamicPageError, refuseSync } from './dynamic-page';

/** `figma.variables` */
export class VariablesApi extends ApiObject implements VariablesAPI {
  readonly #session: Session;
  readonly #file: SimulatedFile;

  constructor(session: Session) {
    super();
    this.#session = session;
    this.#file = session.file;
  }

  async getVariableByIdAsync(id: string): Promise<VariableObject | null> {
    return this.#session.read('getVariableByIdAsync', () => {
      checkType('id', 'string', id);
      const found = isFound(this.#file, this.#file.variables.get(id));
      return found ? this.#session.object(VariableObject, id) : null;
    });
  }

  async getVariableCollectionByIdAsync(
    id: string,
  ): Promise<CollectionObject | null> {
    return this.#session.read('getVariableCollectionByIdAsync', () => {
      checkType('id', 'string', id);
      const found = isFound(this.#file, this.#file.collections.get(id));
      return found ? collectionObject(this.#session, id) : null;
    });
  }

  async getLocalVariablesAsync(
    type?: VariableResolvedDataType,
  ): Promise<VariableObject[]> {
    return this.#session.read('getLocalVariablesAsync', () => {
      checkArgument('type', variableTypeSchema.optional(), type);
      return [...this.#file.variables.values()]
        .filter(({ remote, deleted }) => !remote && !deleted)
        .filter(({ resolvedType }) => !type || resolvedType === type)
        .map(({ id }) => this.#session.object(VariableObject, id));
    });
  }

  async getLocalVariableCollectionsAsync(): Promise<CollectionObject[]> {
    return this.#session.read('getLocalVariableCollectionsAsync', () =>
      [...this.#file.collections.values()]
        .filter(({ remote, deleted }) => !remote && !deleted)
        .map(({ id }) => collectionObject(this.#session, id)),
    );
  }

  createVariableCollection(name: string): CollectionObject {
    const id = this.#session.write('createVariableCollection', () =>
      createCollection(this.#file, name),
    );
    return collectionObject(this.#session, id);
  }

  createVariable(
    name: string,
    collection: VariableCollection | string,
    resolvedType: VariableResolvedDataType,
  ): VariableObject {
    const id = this.#session.write('createVariable', () => {
      if (typeof collection === 'string') {
        throw dynamicPageError('a collection object');
      }
      const collectionId = idOfArgument('collection', collection);
      const target = writable(collectionById(this.#file, collectionId));
      return createVariable(this.#file, target, name, resolvedType);
    });
    return this.#session.object(VariableObject, id);
  }

  createVariableAlias(variable: Variable): VariableAlias {
    return this.#session.read('createVariableAlias', () => {
      const { id } = variableById(
        this.#file,
        idOfArgument('variable', variable),
      );
      return { type: 'VARIABLE_ALIAS', id };
    });
  }

  async createVariableAliasByIdAsync(id: string): Promise<VariableAlias> {
    return this.#session.read('createVariableAliasByIdAsync', () => {
      if (!isFound(this.#file, this.#file.variables.get(id))) {
        throw new Error('Invalid variable id');
      }
      return { type: 'VARIABLE_ALIAS', id };
    });
  }

  async importVariableByKeyAsync(key: string): Promise<VariableObject> {
    const id = this.#session.write('importVariableByKeyAsync', () => {
      for (const { variables } of this.#session.published.values()) {
        const source = variables.get(key);
        if (source) return importVariable(this.#file, source);
      }
      throw new Error(`Could not find a published variable with key "${key}"`);
    });
    return this.#session.object(VariableObject, id);
  }

  async extendLibraryCollectionByKeyAsync(
    key: string,
    name: string,
  ): Promise<ExtensionObject> {
    const id = this.#session.write('extendLibraryCollectionByKeyAsync', () => {
      const file = this.#file;
      const sources = this.#session.published.get(key)?.variables.values();
      const [first] = [...(sources ?? [])].map((source) =>
        variableById(file, importVariable(file, source)),
      );
      if (!first) {
        throw new Error(
          `Could not find a published collection with key "${key}"`,
        );
      }
      const parent = collectionById(file, first.variableCollectionId);
      return createExtension(file, parent, name);
    });
    return this.#session.object(ExtensionObject, id);
  }

  setBoundVariableForPaint(
    paint: Paint,
    field: 'color',
    variable: Variable | null,
  ): SolidPaint {
    return this.#session.read('setBoundVariableForPaint', () => {
      const copy = checkArgument('paint', paintSchema, paint) as Paint;
      checkArgument('field', z.literal('color'), field);
      return bindPaint(this.#file, copy, aliasOfArgument(this.#file, variable));
    });
  }

  setBoundVariableForEffect(
    effect: Effect,
    field: string,
    variable: Variable | null,
  ): Effect {
    return this.#session.read('setBoundVariableForEffect', () => {
      const copy = checkArgument('effect', effectSchema, effect) as Effect;
      const alias = aliasOfArgument(this.#file, variable);
      return bindItem(this.#file, copy, field, alias);
    });
  }

  setBoundVariableForLayoutGrid(
    grid: LayoutGrid,
    field: string,
    variable: Variable | null,
  ): LayoutGrid {
    return this.#session.read('setBoundVariableForLayoutGrid', () => {
      const copy: unknown = checkArgument('layoutGrid', gridSchema, grid);
      const alias = aliasOfArgument(this.#file, variable);
      return bindItem(this.#file, copy as LayoutGrid, field, alias);
    });
  }

  getVariableById(): never {
    return this.#refuseSync('getVariableById');
  }

  getVariableCollectionById(): never {
    return this.#refuseSync('getVariableCollectionById');
  }

  getLocalVariables(): never {
    return this.#refuseSync('getLocalVariables');
  }

  getLocalVariableCollections(): never {
    return this.#refuseSync('getLocalVariableCollections');
  }

  #refuseSync(method: string): never {
    return refuseSync(this.#session, method, `figma.variables.${method}Async`);
  }
}
