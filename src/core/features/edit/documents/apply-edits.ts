import { groupBy } from '../../../model/data/group-by';
import { addToken } from './add-token';
import { Conventions } from './conventions';
import type { Draft, DraftCollection } from '../draft/draft';
import {
  pathInGroup,
  placeInGroup,
  reserveInGroup,
  valuesToPlace,
  writtenTokens,
} from './edit-groups';
import { addMode, ModeEditor } from './edit-modes';
import {
  addCollection,
  collectionRenamer,
  renameCollections,
} from './edit-resolver';
import { editsOf, type Intended } from '../intent/intended';
import { moveTokens, removeToken, type Move } from './move-tokens';
import { heirPinner } from './pin-heirs';
import { Refusals } from '../text/refusal';
import { setDetails } from './set-details';
import { dropEmptyFiles } from '../sets/set-modes';
import { ValueSetter } from './set-values';
import type { TokenEdit } from '../text/token-edit';

/**
 * Makes the edits in a draft. Whatever goes by old names comes before the
 * renames. If any edit is refused, the draft is of no more use.
 */
export function applyEdits(
  draft: Draft,
  edits: readonly TokenEdit[],
  intended: Intended,
): Map<TokenEdit, string> {
  const refusals = new Refusals<TokenEdit>();
  const guard = refusals.guard.bind(refusals);
  const conventions = new Conventions(draft);
  const { tokens } = draft.reading.tokens;
  const pinHeirs = heirPinner(draft);
  function eachIn<T extends TokenEdit & { collection: string }>(
    some: readonly T[],
    step: (edit: T, collection: DraftCollection) => void,
  ): void {
    for (const edit of some) {
      const collection = draft.collection(edit.collection);
      if (collection) guard([edit], () => step(edit, collection));
    }
  }

  const additions = editsOf(edits, 'add');
  if (additions.length > 0) conventions.remember();
  const cells = editsOf(edits, 'set-value');
  const details = editsOf(edits, 'set-details');
  for (const edit of [...cells, ...details]) {
    const token = tokens.get(edit.path);
    if (token) guard([edit], () => pinHeirs(token));
  }
  for (const [name, members] of groupBy(
    additions,
    ({ token }) => token.collection,
  )) {
    const modes = [...(intended.collections.get(name) ?? [])];
    if (!draft.collection(name))
      guard(members, () =>
        addCollection(draft, name, modes, members[0]?.prefix),
      );
  }
  eachIn(editsOf(edits, 'add-mode'), ({ mode }, collection) => {
    if (!collection.modes.includes(mode)) addMode(draft, collection, mode);
  });

  const changes = [...groupBy(cells, ({ path }) => path)].flatMap(
    ([path, own]) => {
      const token = tokens.get(path);
      return token
        ? [{ token, own, placed: valuesToPlace(draft, token, own) }]
        : [];
    },
  );
  for (const { token, own, placed } of changes)
    for (const { mode } of placed)
      guard(own, () => reserveInGroup(draft, token, mode));
  for (const edit of additions) {
    if (!draft.collection(edit.token.collection)?.groups) continue;
    for (const mode of edit.token.values.keys())
      guard([edit], () => reserveInGroup(draft, edit.token, mode));
  }
  for (const { token, own, placed } of changes) {
    const others = own.filter((cell) => !placed.includes(cell));
    guard(own, () => {
      new ValueSetter(draft, conventions, token, others).apply();
      for (const { mode, value } of placed)
        placeInGroup(draft, conventions, token, mode, value);
    });
  }
  for (const edit of details) {
    const token = tokens.get(edit.path);
    if (token) guard([edit], () => setDetails(draft, token, edit.details));
  }
  for (const edit of editsOf(edits, 'remove')) {
    const token = tokens.get(edit.path);
    if (token) guard([edit], () => removeToken(draft, token));
  }
  const moves = editsOf(edits, 'rename').flatMap((edit): Move[] => {
    const token = tokens.get(edit.path);
    const { segments } = edit;
    if (!token) return [];
    const blame: Move['guard'] = (step) => guard([edit], step);
    const inGroups = draft.pathsInGroups.get(token.path);
    if (!inGroups) return [{ token, segments, guard: blame }];
    return writtenTokens(draft, token).map((written) => ({
      token: written,
      segments: pathInGroup(segments, token, written.path, ''),
      guard: blame,
    }));
  });
  moveTokens(draft, moves);
  for (const edit of additions) {
    const token = intended.tokens.get(edit.token.path)?.token ?? edit.token;
    guard([edit], () => addToken(draft, conventions, token));
  }

  dropEmptyFiles(draft);

  const modes = new ModeEditor(
    draft,
    conventions,
    (path) => intended.tokens.get(path)?.token.collection ?? '',
  );
  eachIn(editsOf(edits, 'remove-mode'), ({ mode }, collection) =>
    modes.remove(collection, mode),
  );
  eachIn(editsOf(edits, 'rename-mode'), ({ mode, name }, collection) =>
    modes.rename(collection, mode, name),
  );
  modes.finish();
  const renamers: ReturnType<typeof collectionRenamer>[] = [];
  eachIn(editsOf(edits, 'rename-collection'), ({ collection, name }) => {
    renamers.push(collectionRenamer(draft, collection, name));
  });
  renameCollections(draft, renamers);
  return refusals.reasons;
}
