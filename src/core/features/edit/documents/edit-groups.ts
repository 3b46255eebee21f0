import { slug } from '../../../model/tokens/slug';
import type { Token } from '../../../model/tokens/token-set';
import type { TokenValue } from '../../../model/tokens/token-value';
import type { Draft } from '../draft/draft';
import type { ModeGroups } from '../draft/mode-groups';
import type { ModeEdit } from '../intent/intended';
import { withModeName } from '../intent/mode-name-in';
import { sharedLength } from '../intent/shared-length';
import { nearestToken } from '../intent/source-parts';
import { Refusal } from '../text/refusal';
import { mapOf } from '../text/syntax';
import { spellWithAlpha } from '../values/spell-value';
import type { Conventions } from './conventions';
import { placeToken } from './place-token';
import { ownSlot, writeValue } from './slots';

const keyFor = (key: string, from: string, mode: string): string =>
  from === mode ? key : (withModeName(key, from, mode) ?? slug(mode));

const isShared = ({ byMode }: ModeGroups, path: string): boolean =>
  [...byMode.values()].filter((paths) => paths.includes(path)).length > 1;

/** The new mode has the groups that others share, and one for each that the last has alone. */
export function addModeOfGroups(groups: ModeGroups, mode: string): void {
  const [from = '', paths = []] = [...groups.byMode].at(-1) ?? [];
  const renamed = paths.map((path) =>
    isShared(groups, path)
      ? path
      : path.replace(/[^.]+$/, (key) => keyFor(key, from, mode)),
  );
  groups.byMode.set(mode, renamed);
}

/** Where a token would stand in a group that one mode has alone, beside groups that it shares. */
function overridingPath(
  draft: Draft,
  { collection, segments }: Token,
  mode: string,
): string | undefined {
  const groups = draft.collection(collection)?.groups;
  const paths = groups?.byMode.get(mode) ?? [];
  if (!groups || !paths.some((path) => isShared(groups, path)))
    return undefined;
  const keys = paths
    .filter((path) => !isShared(groups, path))
    .map((path) => path.split('.'))
    .findLast((own) => sharedLength(own, segments) >= own.length - 1);
  return keys && [...keys, ...segments.slice(keys.length - 1)].join('.');
}

/**
 * The values that need a new token in their mode's group: a mode's first, and
 * any that a mode shared with another which now changes, or is not to.
 */
export function valuesToPlace(
  draft: Draft,
  token: Token,
  cells: readonly ModeEdit[],
): ModeEdit[] {
  const { formerPaths, collection, values } = token;
  if (!formerPaths) return [];
  const own = cells.filter((cell) => cell.collection === collection);
  const changing = new Set(own.map(({ mode }) => formerPaths.get(mode)));
  const overrides = [...formerPaths].flatMap(([mode, path]): ModeEdit[] => {
    const entry = values.get(mode);
    const target = overridingPath(draft, token, mode);
    if (
      !changing.has(path) ||
      !target ||
      target === path ||
      entry?.kind !== 'definition'
    )
      return [];
    return [
      own.findLast((cell) => cell.mode === mode) ?? {
        collection,
        mode,
        value: entry.value,
      },
    ];
  });
  return [...own.filter(({ mode }) => !formerPaths.has(mode)), ...overrides];
}

/** The token as the files have one mode's value of it: with that mode's group in its path. */
function inGroup(token: Token, written: string): Token {
  return {
    ...token,
    path: written,
    segments: written.split('.'),
    formerPaths: undefined,
  };
}

export function writtenTokens(draft: Draft, token: Token): Token[] {
  const paths = draft.pathsInGroups.get(token.path);
  return paths
    ? Array.from(new Set(paths.values()), (path) => inGroup(token, path))
    : [token];
}

/** Puts a mode's group into a path, where a model has it in its own. */
export function pathInGroup(
  segments: readonly string[],
  model: Token,
  written: string,
  from: string,
  mode = from,
): string[] {
  const keys = written.split('.');
  const depth = sharedLength(keys, model.segments);
  // Where the mode is the last name, as in `page.dark`, it stays the last.
  const index = depth === model.segments.length ? segments.length : depth;
  return segments.toSpliced(index, 0, keyFor(keys[depth] ?? '', from, mode));
}

function modelFor({ reading }: Draft, token: Token): Token {
  const kin = [...reading.tokens.tokens.values()].filter(
    ({ collection, formerPaths }) =>
      collection === token.collection && formerPaths,
  );
  const model = token.formerPaths ? token : nearestToken(kin, token.segments);
  if (!model)
    throw new Refusal(
      `The files have no group for ${token.path}. Add it by hand.`,
    );
  return model;
}

/** Settles where a value is to stand, before anything that may refer to it is written. */
export function reserveInGroup(draft: Draft, token: Token, mode: string): void {
  const model = modelFor(draft, token);
  const all = [...(model.formerPaths ?? [])];
  const [from = '', written = ''] =
    all.find(([own]) => own === mode) ?? all.at(-1) ?? [];
  const path =
    overridingPath(draft, token, mode) ??
    pathInGroup(token.segments, model, written, from, mode).join('.');
  const known = new Map(draft.pathsInGroups.get(token.path));
  draft.pathsInGroups.set(token.path, known.set(mode, path));
}

/** Writes a value that its mode's group does not have yet, and gives the token that it is there. */
export function placeInGroup(
  draft: Draft,
  conventions: Conventions,
  token: Token,
  mode: string,
  value: TokenValue,
): Token {
  const holders = draft.holders(modelFor(draft, token));
  const holder =
    holders.find(({ source }) => source.mode === mode) ?? holders.at(-1);
  const written = inGroup(
    token,
    draft.pathsInGroups.get(token.path)?.get(mode) ?? '',
  );
  if (!holder)
    throw new Refusal(
      `The files have no group for ${token.path}. Add it by hand.`,
    );
  const spelled = spellWithAlpha(
    value,
    undefined,
    conventions.notationFor(token, mode),
  );
  const placed = placeToken(
    draft,
    holder.source.root,
    written,
    mapOf({ $value: spelled.value }),
  );
  writeValue(ownSlot(placed), value, spelled);
  return written;
}
