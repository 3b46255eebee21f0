import type { WritableCss } from '../../../formats/assemble/writable';
import type { InputFile } from '../../../formats/input/input-file';
import type { Reading, SourcePart } from '../../../formats/read/read-tokens';
import { groupBy } from '../../../model/data/group-by';
import { editsOf, type Intended } from '../intent/intended';
import { Refusal, Refusals } from '../text/refusal';
import type { EditedFile, TokenEdit } from '../text/token-edit';
import { checkUnused, removeProperty, renameProperties } from './declarations';
import { removeMode, renamer } from './change-modes';
import { addModeBlock } from './mode-rules';
import { propertyName } from './property-name';
import { addProperty, setProperty, shieldMode } from './set-properties';
import { Stylesheets } from './stylesheets';

/** In CSS a collection is a set of selectors, so it needs two modes and a name for an attribute. */
function addCollection(
  sheets: Stylesheets,
  name: string,
  modes: readonly string[],
): void {
  if (modes.length < 2) {
    throw new Refusal(
      `CSS has no place for the name of a collection with one mode, such as "${name}". Make the variable in a collection that the files have.`,
    );
  }
  for (const mode of modes) addModeBlock(sheets, name, mode, mode === modes[0]);
}

function addMode(sheets: Stylesheets, collection: string, mode: string): void {
  if (
    !sheets.blocks.some(({ alternatives }) =>
      alternatives.some((one) => one.has(collection)),
    ) &&
    sheets.reading.tokens.collections.find(({ name }) => name === collection)
      ?.modes.length === 1
  ) {
    throw new Refusal(
      `"${collection}" holds what the root declares for every mode, so it can have no second one. Add the mode to a collection that has modes.`,
    );
  }
  addModeBlock(sheets, collection, mode);
}

/** Makes the edits in custom properties. Whatever goes by old names comes before the renames. */
export function editStylesheets(
  files: readonly InputFile[],
  reading: Reading,
  part: SourcePart,
  writable: WritableCss,
  edits: readonly TokenEdit[],
  intended: Intended,
): { refused: Map<TokenEdit, string>; changed: EditedFile[] } {
  const sheets = new Stylesheets(files, reading, part, writable);
  const { tokens, collections } = reading.tokens;
  const refusals = new Refusals<TokenEdit>();
  const each = <Kind extends TokenEdit['kind']>(
    kind: Kind,
    step: (edit: Extract<TokenEdit, { kind: Kind }>) => void,
  ): void => {
    for (const edit of editsOf(edits, kind))
      refusals.guard([edit], () => step(edit));
  };
  const isKnown = (name: string): boolean =>
    collections.some((one) => one.name === name);

  for (const [name, members] of groupBy(
    editsOf(edits, 'add'),
    ({ token }) => token.collection,
  )) {
    if (!isKnown(name))
      refusals.guard(members, () =>
        addCollection(sheets, name, intended.collections.get(name) ?? []),
      );
  }
  each(
    'add-mode',
    ({ collection, mode }) =>
      isKnown(collection) && addMode(sheets, collection, mode),
  );
  if (refusals.reasons.size > 0)
    return { refused: refusals.reasons, changed: [] };

  for (const [path, cells] of groupBy(
    editsOf(edits, 'set-value'),
    ({ path }) => path,
  )) {
    const token = tokens.get(path);
    if (token)
      refusals.guard(cells, () => setProperty(sheets, token, cells, intended));
  }
  each('set-details', () => {
    throw new Refusal(
      'A custom property has a name and a value, and no place for this. Keep it in Figma alone.',
    );
  });
  each('add', ({ token }) => addProperty(sheets, token, intended));
  each('add-mode', ({ collection, mode }) =>
    shieldMode(sheets, collection, mode, intended),
  );
  each('remove', (token) => removeProperty(sheets, sheets.nameOf(token)));
  each('remove', (token) => checkUnused(sheets, sheets.nameOf(token)));
  each('remove-mode', ({ collection, mode }) => {
    if ((intended.collections.get(collection)?.length ?? 0) < 2) {
      throw new Refusal(
        `With only one left, CSS has no modes, and the tokens of "${collection}" would move to another collection. Remove "${mode}" by hand, then push.`,
      );
    }
    removeMode(sheets, collection, mode);
  });
  renameProperties(
    sheets,
    new Map(
      editsOf(edits, 'rename').map((edit) => [
        sheets.nameOf(edit),
        propertyName(edit.segments),
      ]),
    ),
  );
  const renames: (() => void)[] = [];
  each('rename-mode', (edit) => renames.push(renamer(sheets, edit, edit.name)));
  for (const step of renames) step();
  each('rename-collection', ({ collection, name }) =>
    renamer(sheets, { collection }, name)(),
  );
  return { refused: refusals.reasons, changed: sheets.changed() };
}
