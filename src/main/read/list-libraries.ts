import type { LibraryVariable } from '../../core/figma/snapshot';

/** The variables that the libraries enabled in this file offer. */
export async function listLibraries(): Promise<LibraryVariable[]> {
  const { teamLibrary } = figma;
  const collections =
    await teamLibrary.getAvailableLibraryVariableCollectionsAsync();
  const lists = await Promise.all(
    collections.map(async ({ key, name: collectionName }) => {
      const offered =
        await teamLibrary.getVariablesInLibraryCollectionAsync(key);
      return offered.map(({ key, name, resolvedType: type }) => ({
        key,
        name,
        type,
        collectionName,
      }));
    }),
  );
  return lists.flat();
}
