import { groupBy } from '../../core/model/data/group-by';
import type { Snapshot } from '../../core/figma/file/snapshot';

export interface LocalCollection {
  id: string;
  name: string;
  variables: number;
  modes: number;
  /** For an extended collection, its parent's name. */
  parent?: string;
}

/** The collections that can be exported. An extended one counts what it inherits. */
export function localCollections(snapshot: Snapshot): LocalCollection[] {
  const live = snapshot.variables.filter(({ deleted }) => !deleted);
  const members = groupBy(live, ({ collectionId }) => collectionId);
  const names = new Map(snapshot.collections.map(({ id, name }) => [id, name]));
  return snapshot.collections
    .filter(({ remote }) => !remote)
    .map(({ id, name, modes, extension }) => ({
      id,
      name,
      variables: members.get(extension?.rootId ?? id)?.length ?? 0,
      modes: modes.length,
      parent: extension && (names.get(extension.parentId) ?? 'a library'),
    }));
}
