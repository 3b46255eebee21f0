import type {
  LibraryVariable,
  LibraryVariableCollection,
  TeamLibraryAPI,
  VariableResolvedDataType,
} from '@figma/plugin-typings/plugin-api-standalone';
import { ApiObject } from './api-object';
import type { Session } from './session';

/** `figma.teamLibrary` */
export class TeamLibraryApi extends ApiObject implements TeamLibraryAPI {
  readonly #session: Session;

  constructor(session: Session) {
    super();
    this.#session = session;
  }

  async getAvailableLibraryVariableCollectionsAsync(): Promise<
    LibraryVariableCollection[]
  > {
    return this.#list('getAvailableLibraryVariableCollectionsAsync', () =>
      [...this.#session.published.values()].map(
        ({ collection: { name, key }, libraryName }) => ({
          name,
          key,
          libraryName,
        }),
      ),
    );
  }

  async getVariablesInLibraryCollectionAsync(
    collectionKey: string,
  ): Promise<LibraryVariable[]> {
    return this.#list('getVariablesInLibraryCollectionAsync', () => {
      const published = this.#session.published.get(collectionKey);
      if (!published) {
        throw new Error(
          `Could not find a published collection with key "${collectionKey}"`,
        );
      }
      return [...published.variables.values()].map((variable) => ({
        name: variable.name,
        key: variable.key,
        resolvedType: variable.resolvedType as VariableResolvedDataType,
      }));
    });
  }

  #list<T>(method: string, run: () => T): T {
    return this.#session.read(method, () => {
      if (this.#session.file.behaviour.libraryListing === 'rejects')
        throw new Error('The request for libraries failed');
      return run();
    });
  }
}
