import { collectionObject, type CollectionObject } from './collection-object';
import { FigmaApi } from './figma-api';
import { PluginWindow } from './plugin-window';
import { Session } from './session';
import { VariableObject } from './variable-object';
import type { SimulatedFile } from '../file/simulated-file';
import { collectionById, variableById, writable } from '../rules/lookups';
import { findMode } from '../rules/modes';
import { duplicateCollection, duplicateVariable } from './duplicate';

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
