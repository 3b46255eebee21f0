import type {
  PageNode,
  SceneNode,
} from '@figma/plugin-typings/plugin-api-standalone';
import { z } from 'zod';
import { collectionObject, type CollectionObject } from './collection-object';
import { FigmaApi } from './figma-api';
import { nodeById } from './node-access';
import { nodeObject } from './node-object';
import { PluginWindow } from './plugin-window';
import { Session } from './session';
import { VariableObject } from './variable-object';
import {
  LAYER_TYPES,
  newNode,
  subtrees,
  type LayerType,
} from '../file/layer-records';
import { readNodeFields } from '../saved-file/read-fields';
import type { SimulatedFile } from '../file/simulated-file';
import { checkArgument } from '../rules/arguments';
import { holdsLayers } from '../rules/fields';
import { collectionById, variableById, writable } from '../rules/lookups';
import { findMode } from '../rules/modes';
import { duplicateCollection, duplicateVariable } from './duplicate';

/** A layer's type, and any of its fields under their plugin API names. */
export interface LayerProps {
  type: LayerType;
  [field: string]: unknown;
}

const layerTypeSchema = z.enum(LAYER_TYPES);

/** The file as a designer edits it: the same checks, one undo step per edit. */
export function editFile(file: SimulatedFile): Designer {
  return new Designer(new Session(file, 'designer'));
}

/** The plugin API, plus lookups by name and what only the editor can do. */
export class Designer extends FigmaApi {
  private readonly file: SimulatedFile;

  constructor(private readonly session: Session) {
    super(session, new PluginWindow());
    this.file = session.file;
  }

  /** The one live local collection with that name or id. */
  collection(nameOrId: string): CollectionObject {
    const matches = [...this.file.collections.values()].filter(
      ({ id, name, deleted, remote }) =>
        !deleted && (id === nameOrId || (name === nameOrId && !remote)),
    );
    const { id } = only(matches, `collection "${nameOrId}"`);
    return collectionObject(this.session, id);
  }

  variableById(id: string): VariableObject {
    return this.session.object(VariableObject, variableById(this.file, id).id);
  }

  /** The one live local variable with that name. */
  variable(name: string, collection?: string): VariableObject {
    const collectionIds =
      collection === undefined
        ? [...this.file.collections.keys()]
        : [this.collection(collection).id];
    const matches = collectionIds
      .flatMap((id) => this.file.variablesNamed(id, name))
      .filter(({ remote }) => !remote);
    return this.variableById(only(matches, `variable "${name}"`).id);
  }

  modeId(collection: string, modeName: string): string {
    const { modes } = this.collection(collection);
    const matches = modes.filter(({ name }) => name === modeName);
    return only(matches, `mode "${modeName}"`).modeId;
  }

  /** The one page or layer with that id or name. */
  layer(nameOrId: string): SceneNode | PageNode {
    const { nodes, pages } = this.file.canvas;
    const byId = nodes.get(nameOrId);
    const matches = byId
      ? [byId]
      : [...subtrees(pages)].filter(({ fields }) => fields.name === nameOrId);
    return nodeObject(this.session, only(matches, `layer "${nameOrId}"`));
  }

  addPage(name: string): PageNode {
    return this.session.write('addPage', () => {
      const fields = readNodeFields('PAGE', { name });
      const page = newNode(this.file.freshId(), 'PAGE', fields);
      this.file.canvas.addNode(page);
      return nodeObject<PageNode>(this.session, page);
    });
  }

  /** As in a loaded file, its aliases may lead to deleted variables. */
  addLayer(parent: { id: string }, { type, ...props }: LayerProps): SceneNode {
    return this.session.write('addLayer', () => {
      const holder = nodeById(this.file, parent.id);
      if (holder.removed || !holdsLayers(holder.type)) {
        throw new Error(`The node ${holder.id} cannot take children`);
      }
      checkArgument('type', layerTypeSchema, type);
      const fields = readNodeFields(type, props);
      const layer = newNode(this.file.freshId(), type, fields, holder);
      this.file.canvas.addNode(layer);
      return nodeObject(this.session, layer);
    });
  }

  /** Takes back the last step, a plugin's too. False if there is none. */
  undo(): boolean {
    return this.session.write('undo', () => this.file.history.undo());
  }

  duplicateVariable(source: { id: string }, name?: string): VariableObject {
    const id = this.session.write('duplicateVariable', () => {
      const record = writable(variableById(this.file, source.id));
      return duplicateVariable(this.file, record, name);
    });
    return this.session.object(VariableObject, id);
  }

  duplicateCollection(source: { id: string }, name?: string): CollectionObject {
    const id = this.session.write('duplicateCollection', () => {
      const record = writable(collectionById(this.file, source.id));
      return duplicateCollection(this.file, record, name);
    });
    return collectionObject(this.session, id);
  }

  /** Moves the mode to the front, since the leftmost mode is the default. */
  setDefaultMode(collection: { id: string }, modeId: string): void {
    this.session.write('setDefaultMode', () => {
      const record = writable(collectionById(this.file, collection.id));
      const mode = findMode(record, modeId);
      const others = record.modes.filter((other) => other !== mode);
      this.file.history.set(record, 'modes', [mode, ...others]);
      this.file.history.set(record, 'defaultModeId', modeId);
    });
  }
}

function only<T>(matches: T[], what: string): T {
  const [match] = matches;
  if (match === undefined) throw new Error(`The file has no ${what}.`);
  if (matches.length > 1)
    throw new Error(`The file has more than one ${what}.`);
  return match;
}
