import type { LibraryListing } from '../../core/figma/file/snapshot';
import { messageOf } from '../../core/model/findings/method-error';

/**
 * The variables that the libraries enabled in this file offer. Figma asks its
 * servers for them, so each call can fail, which costs only what it would list.
 */
export async function listLibraries(): Promise<LibraryListing> {
  let collections: LibraryVariableCollection[];
  try {
    collections =
      await figma.teamLibrary.getAvailableLibraryVariableCollectionsAsync();
  } catch (error) {
    return { libraries: [], unlistedLibraries: [{ reason: messageOf(error) }] };
  }
  const lists = await Promise.all(collections.map(listCollection));
  return {
    libraries: lists.flatMap((list) => list.libraries),
    unlistedLibraries: lists.flatMap((list) => list.unlistedLibraries ?? []),
  };
}

async function listCollection({
  key,
  name: collectionName,
}: LibraryVariableCollection): Promise<LibraryListing> {
  try {
    const offered =
      await figma.teamLibrary.getVariablesInLibraryCollectionAsync(key);
    return {
      libraries: offered.map(({ key, name, resolvedType: type }) => ({
        key,
        name,
        type,
        collectionName,
      })),
    };
  } catch (error) {
    const reason = messageOf(error);
    return { libraries: [], unlistedLibraries: [{ collectionName, reason }] };
  }
}
