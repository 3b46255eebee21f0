import { describe, expect, it, onTestFinished, vi } from 'vitest';
import { TeamLibraryApi } from '../../../../src/simulator/api/team-library-api';
import { exportFrom } from '../export/exporting';
import { BLUE, openSession, RED } from '../../../figma-session';
import { plain } from '../../../token-files';

/** A file with two libraries: "Brand" has `blue`, and "Status" has `red`. */
async function withLibraries() {
  const libraries = [];
  for (const [name, variable, value] of [
    ['Brand', 'blue', BLUE],
    ['Status', 'red', RED],
  ] as const) {
    const library = await openSession();
    // Keys follow from ids, which must differ between the libraries.
    for (let n = 0; n < libraries.length; n++)
      library.addCollection('Empty').remove();
    library.addCollection(name);
    library.addVariable(name, variable, 'COLOR', value);
    libraries.push({ ...library.saved(), name });
  }
  return openSession({}, { variables: {}, libraries });
}

function setListing({ file }, libraryListing: 'works' | 'rejects') {
  Object.assign(file.behaviour, { libraryListing });
}

/** Makes the listing of Brand's variables reject, and no other. */
function rejectBrand() {
  const method = 'getVariablesInLibraryCollectionAsync';
  const list = TeamLibraryApi.prototype[method];
  const spy = vi.spyOn(TeamLibraryApi.prototype, method);
  spy.mockImplementation(async function (key) {
    const offered = await list.call(this, key);
    if (offered[0]?.name === 'blue') throw new Error('No access');
    return offered;
  });
  onTestFinished(() => spy.mockRestore());
}

const TOKENS = plain({ bg: '{blue}', alert: '{red}', gap: 4 });

/** The tokens with a set for each library, as an export gives them. */
async function exported() {
  const figma = await withLibraries();
  await figma.push(TOKENS);
  return (await exportFrom(figma)).files;
}

const messagesOf = ({ findings }, code: string) =>
  findings.filter((each) => each.code === code).map(({ message }) => message);

describe('when Figma does not list the libraries', () => {
  it('pushes what needs none, says why not the rest, and finishes later', async () => {
    const figma = await withLibraries();
    setListing(figma, 'rejects');
    const first = await figma.push(TOKENS);
    expect(figma.names()).toEqual(['gap']);
    expect(messagesOf(first, 'LIBRARY_NOT_LISTED')).toEqual([
      expect.stringContaining('The request for libraries failed'),
    ]);
    expect(messagesOf(first, 'BROKEN_REFERENCE')[0]).toContain(
      'a library that Figma did not list',
    );

    setListing(figma, 'works');
    expect((await figma.push(TOKENS)).codes).toEqual([]);
    expect(figma.resolve('bg')).toEqual(BLUE);
  });

  it('says nothing to tokens that refer to no library', async () => {
    const figma = await openSession({ libraryListing: 'rejects' });
    expect((await figma.push(plain({ a: 1, b: '{a}' }))).codes).toEqual([]);
  });

  it('keeps the aliases that the file has, also when removing', async () => {
    const figma = await withLibraries();
    await figma.push(TOKENS);
    const { files } = await exportFrom(figma);
    setListing(figma, 'rejects');
    expect(await figma.push(TOKENS, { prune: true })).toMatchObject({
      codes: ['LIBRARY_NOT_LISTED'],
      writes: 0,
    });
    const before = figma.record('bg').valuesByMode;
    await figma.push(files, { prune: true });
    expect(figma.record('bg').valuesByMode).toEqual(before);
    expect(figma.collections()).toHaveLength(1);
  });

  it('makes no copy of a library that may be there', async () => {
    const files = await exported();
    const figma = await withLibraries();
    setListing(figma, 'rejects');
    const { findings } = await figma.push(files);
    expect(figma.names()).toEqual(['gap']);
    expect(figma.collections()).toHaveLength(1);
    expect(findings).toContainEqual(
      expect.objectContaining({
        code: 'LIBRARY_NOT_LISTED',
        severity: 'error',
        path: 'library-brand.blue',
      }),
    );

    setListing(figma, 'works');
    await figma.push(files);
    expect(figma.names().sort()).toEqual(['alert', 'bg', 'gap']);
  });

  it('goes on using a copy that an earlier push made', async () => {
    const files = await exported();
    const figma = await openSession();
    await figma.push(files);
    setListing(figma, 'rejects');
    expect(await figma.push(files, { prune: true })).toMatchObject({
      codes: ['LIBRARY_NOT_LISTED'],
      summary: { skipped: 0 },
      writes: 0,
    });
  });
});

it.each([
  ['references', async () => TOKENS],
  ['an exported library set', exported],
])(
  'links %s to the collections that are listed, when one is not',
  async (_, input) => {
    const files = await input();
    rejectBrand();
    const figma = await withLibraries();
    const pushed = await figma.push(files);
    expect(figma.names().sort()).toEqual(['alert', 'gap']);
    expect(figma.resolve('alert')).toEqual(RED);
    expect(messagesOf(pushed, 'LIBRARY_NOT_LISTED')).toContainEqual(
      expect.stringMatching(/"Brand".*No access/),
    );
  },
);
