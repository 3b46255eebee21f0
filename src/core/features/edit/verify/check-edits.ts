import { groupBy } from '../../../model/data/group-by';
import {
  modeCombinations,
  ownCollections,
} from '../../../model/tokens/mode-combinations';
import { TokenResolver } from '../../../model/tokens/resolve-token';
import { outsideReferences } from '../../../model/tokens/outside-references';
import { definitionsIn, type TokenSet } from '../../../model/tokens/token-set';
import { aliasesIn } from '../../../model/tokens/token-value';
import { editsOf, intend, reaches, type Intended } from '../intent/intended';
import type { TokenEdit } from '../text/token-edit';

/** For each path, a token that is to refer to it. */
function referrers(set: TokenSet, intended: Intended): Map<string, string> {
  const resolver = new TokenResolver(set);
  const found = new Map<string, string>();
  for (const { token, cells } of intended.tokens.values()) {
    const names = new Set([
      ...ownCollections(token),
      ...cells.map((cell) => cell.collection),
    ]);
    const collections = [...names].map((name) => ({
      name,
      modes: intended.collections.get(name) ?? [],
    }));
    for (const modes of modeCombinations(collections)) {
      const cell = cells.findLast((other) => reaches(other, token, modes));
      const own = cell ? undefined : resolver.definition(token, modes, false);
      const value = (cell ?? own)?.value;
      const embedded = own?.expression?.match(/(?<=\{)[^{}]+(?=\})/g) ?? [];
      const paths = (value ? aliasesIn(value) : []).map(({ path }) => path);
      for (const path of [...paths, ...embedded]) found.set(path, token.path);
    }
  }
  return found;
}

/** The edits that make no sense for a token set, whatever its files, each with the reason. */
export function checkEdits(
  set: TokenSet,
  edits: readonly TokenEdit[],
): Map<TokenEdit, string> {
  const intended = intend(set, edits);
  const removals = editsOf(edits, 'remove');
  const usedBy = removals.length > 0 ? referrers(set, intended) : undefined;
  const leaving = new Set(
    [...removals, ...editsOf(edits, 'rename')].map((removal) => removal.path),
  );
  const arriving = groupBy(edits, (edit) => {
    if (edit.kind === 'rename') return edit.segments.join('.');
    return edit.kind === 'add' ? edit.token.path : '';
  });
  const addedModes = editsOf(edits, 'add-mode');
  const modesOf = (name: string): string[] | undefined => {
    const modes = set.collections.find(
      (collection) => collection.name === name,
    )?.modes;
    const added = addedModes.filter((mode) => mode.collection === name);
    return modes && [...modes, ...added.map(({ mode }) => mode)];
  };

  function nameFault(
    edit: TokenEdit,
    segments: readonly string[],
  ): string | undefined {
    const path = segments.join('.');
    const isLegal = (text: string): boolean =>
      text === '$root' || /^[^${}][^{}]*$/.test(text);
    if (path === '' || !segments.every(isLegal)) {
      return `"${path}" is no name for a token. Leave out braces and a leading "$".`;
    }
    const isTaken = set.tokens.has(path) && !leaving.has(path);
    return isTaken || arriving.get(path)?.[0] !== edit
      ? `The files already have ${path}. Choose another name.`
      : undefined;
  }

  const linked = outsideReferences(set);
  const added = new Set(editsOf(edits, 'add').map(({ token }) => token.path));
  const isDefined = ({ path }: { path: string }): boolean =>
    set.tokens.has(path) || added.has(path) || linked.has(path);

  /** Reading the edited files would show this too, but only one edit at a time. */
  function aliasFault(edit: TokenEdit): string | undefined {
    const values =
      edit.kind === 'add'
        ? definitionsIn(edit.token.values).map(({ value }) => value)
        : [];
    if (edit.kind === 'set-value') values.push(edit.value);
    const alias = values.flatMap(aliasesIn).find((one) => !isDefined(one));
    return (
      alias &&
      `This value refers to ${alias.path}, which the files do not define. Point it at a variable that they have, or propose that one too.`
    );
  }

  function fault(edit: TokenEdit): string | undefined {
    if ('path' in edit && !set.tokens.has(edit.path)) {
      return `The files have no token ${edit.path}. Refresh, and try again.`;
    }
    if ('collection' in edit) {
      const modes =
        modesOf(edit.collection) ?? intended.collections.get(edit.collection);
      if (!modes) {
        return `The files have no collection "${edit.collection}". Propose it with one of its tokens.`;
      }
      if ('mode' in edit && !modes.includes(edit.mode)) {
        return `"${edit.collection}" has no mode "${edit.mode}" in the files. Propose that mode too.`;
      }
    }
    if (edit.kind === 'rename') return nameFault(edit, edit.segments);
    if (edit.kind === 'add') return nameFault(edit, edit.token.segments);
    if (edit.kind !== 'remove' || intended.tokens.has(edit.path))
      return undefined;
    const user = usedBy?.get(edit.path);
    return (
      user &&
      `${user} still refers to ${edit.path}. Change or remove that token too.`
    );
  }

  const faults = new Map<TokenEdit, string>();
  for (const edit of edits) {
    const reason = fault(edit) ?? aliasFault(edit);
    if (reason) faults.set(edit, reason);
  }
  return faults;
}
