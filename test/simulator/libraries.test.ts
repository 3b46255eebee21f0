import { expect, it } from 'vitest';
import { createFigmaApi } from '../../src/simulator/api/figma-api';
import { loadFile, saveFile } from '../../src/simulator/saved-file/rest-file';
import { aliasTo, themeFile, USUAL } from './theme-file';

async function subscriber() {
  const library = themeFile();
  const hidden = library.add('hidden');
  hidden.hiddenFromPublishing = true;
  library.add('gap').setValueForMode(library.light, aliasTo(hidden));
  const file = loadFile(
    { libraries: [{ ...saveFile(library.file), name: 'Brand' }] },
    USUAL,
  );
  const figma = createFigmaApi(file);
  const [collection] =
    await figma.teamLibrary.getAvailableLibraryVariableCollectionsAsync();
  const offered = await figma.teamLibrary.getVariablesInLibraryCollectionAsync(
    collection.key,
  );
  return { file, figma, collection, offered, hidden };
}

it('offers only what is published, and without values', async () => {
  const { figma, collection, offered, hidden } = await subscriber();
  expect(collection).toMatchObject({ name: 'Theme', libraryName: 'Brand' });
  expect(offered).toEqual([
    { name: 'gap', key: expect.any(String), resolvedType: 'FLOAT' },
  ]);
  await expect(
    figma.variables.importVariableByKeyAsync(hidden.key),
  ).rejects.toThrow('published');
});

it('imports a variable once, read-only, with its targets', async () => {
  const {
    figma: { variables },
    offered,
  } = await subscriber();
  const gap = await variables.importVariableByKeyAsync(offered[0].key);
  expect((await variables.importVariableByKeyAsync(offered[0].key)).id).toBe(
    gap.id,
  );
  const [alias] = Object.values(gap.valuesByMode);
  const target = await variables.getVariableByIdAsync(alias.id);
  expect([
    gap.remote,
    target.name,
    await variables.getLocalVariablesAsync(),
  ]).toEqual([true, 'hidden', []]);
  expect(() => (gap.name = 'b')).toThrow('read-only node');
  expect(() => gap.setVariableCodeSyntax('WEB', 'b')).toThrow('No node found');
});

it('saves an import only while it is used, and offers it from the dump alone', async () => {
  const {
    file,
    figma: { variables },
    offered,
  } = await subscriber();
  const before = saveFile(file);
  const gap = await variables.importVariableByKeyAsync(offered[0].key);
  expect(saveFile(file)).toEqual(before);

  const local = variables.createVariableCollection('Local');
  variables
    .createVariable('a', local, 'FLOAT')
    .setValueForMode(local.defaultModeId, aliasTo(gap));
  const reopened = createFigmaApi(loadFile(saveFile(file).meta));
  expect((await reopened.variables.importVariableByKeyAsync(gap.key)).id).toBe(
    gap.id,
  );
});

it('lets a local extension override a library variable', async () => {
  const {
    figma: { variables },
    collection,
    offered,
  } = await subscriber();
  const extension = await variables.extendLibraryCollectionByKeyAsync(
    collection.key,
    'Ours',
  );
  const gap = await variables.importVariableByKeyAsync(offered[0].key);
  gap.setValueForMode(extension.defaultModeId, 3);
  expect(
    Object.values(await gap.valuesByModeForCollectionAsync(extension)),
  ).toEqual([3, 0]);
});
