import { mapPaths, mapValues } from '../../../model/tokens/map-values';
import { ownCollections } from '../../../model/tokens/mode-combinations';
import type { Modes } from '../../../model/tokens/resolve-token';
import type {
  ModeValues,
  Token,
  TokenSet,
} from '../../../model/tokens/token-set';
import type { TokenValue } from '../../../model/tokens/token-value';
import type { TokenDetails, TokenEdit } from '../text/token-edit';

/** A value for one mode of one collection. */
export interface ModeEdit {
  collection: string;
  mode: string;
  value: TokenValue;
}

/** Whether a cell decides a token's value under some modes. */
export function reaches(cell: ModeEdit, token: Token, modes: Modes): boolean {
  if (modes.get(cell.collection) !== cell.mode) return false;
  if (!ownCollections(token).includes(cell.collection)) return true;
  let level: { collection: string; values: ModeValues } = token;
  while (level.collection !== cell.collection) {
    const entry = level.values.get(modes.get(level.collection) ?? '');
    if (entry?.kind !== 'variation') return false;
    level = entry;
  }
  return true;
}

export function editsOf<K extends TokenEdit['kind']>(
  edits: readonly TokenEdit[],
  kind: K,
): Extract<TokenEdit, { kind: K }>[] {
  return edits.filter(
    (edit): edit is Extract<TokenEdit, { kind: K }> => edit.kind === kind,
  );
}

/** A token as it is to be. Its collections and modes go by their old names. */
export interface IntendedToken {
  token: Token;
  /** The values that replace the token's own. */
  cells: ModeEdit[];
  /** Undefined for a new token. */
  oldPath?: string;
}

/** What the edits are to make of a token set. */
export interface Intended {
  /** By new path. */
  tokens: Map<string, IntendedToken>;
  /** By old name, with the modes that stay or come. */
  collections: Map<string, string[]>;
  newPath(path: string): string;
}

function withDetails(token: Token, details: TokenDetails): Token {
  const given = Object.entries(details).filter(
    ([, detail]) => detail !== undefined,
  );
  const { description, fallbackReason, ...figma }: TokenDetails =
    Object.fromEntries(given);
  return {
    ...token,
    description: description ?? token.description,
    fallbackReason: fallbackReason ?? token.fallbackReason,
    figma: { ...token.figma, ...figma },
  };
}

function intendedCollections(
  set: TokenSet,
  edits: readonly TokenEdit[],
): Map<string, string[]> {
  const collections = new Map(
    set.collections.map((collection) => [collection.name, collection.modes]),
  );
  const known = new Set(collections.keys());
  const add = (name: string, modes: Iterable<string>): void => {
    const all = new Set([...(collections.get(name) ?? []), ...modes]);
    collections.set(name, [...all]);
  };
  for (const { token } of editsOf(edits, 'add')) {
    if (!known.has(token.collection))
      add(token.collection, token.values.keys());
  }
  for (const edit of editsOf(edits, 'add-mode')) {
    if (collections.has(edit.collection)) add(edit.collection, [edit.mode]);
  }
  for (const { collection, mode } of editsOf(edits, 'remove-mode')) {
    const modes = collections
      .get(collection)
      ?.filter((other) => other !== mode);
    if (modes) collections.set(collection, modes);
  }
  return collections;
}

export function intend(set: TokenSet, edits: readonly TokenEdit[]): Intended {
  const renames = new Map(
    editsOf(edits, 'rename').map((edit) => [edit.path, edit.segments]),
  );
  const newPath = (path: string): string =>
    renames.get(path)?.join('.') ?? path;
  const repointed = (value: TokenValue): TokenValue => mapPaths(value, newPath);
  const removed = new Set(editsOf(edits, 'remove').map(({ path }) => path));

  const byOldPath = new Map<string, IntendedToken>();
  for (const [oldPath, old] of set.tokens) {
    if (removed.has(oldPath)) continue;
    const segments = renames.get(oldPath) ?? old.segments;
    const token = {
      ...mapValues(old, repointed),
      path: newPath(oldPath),
      segments,
    };
    byOldPath.set(oldPath, { token, cells: [], oldPath });
  }
  for (const { path, ...cell } of editsOf(edits, 'set-value')) {
    byOldPath.get(path)?.cells.push({ ...cell, value: repointed(cell.value) });
  }
  for (const { path, details } of editsOf(edits, 'set-details')) {
    const intended = byOldPath.get(path);
    if (intended) intended.token = withDetails(intended.token, details);
  }
  const added = editsOf(edits, 'add').map(({ token }) => ({
    token: mapValues(token, repointed),
    cells: [],
  }));
  const all = [...byOldPath.values(), ...added];
  return {
    tokens: new Map(all.map((entry) => [entry.token.path, entry])),
    collections: intendedCollections(set, edits),
    newPath,
  };
}
