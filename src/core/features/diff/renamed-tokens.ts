import {
  renamePairs,
  signatureOf,
  type End,
} from '../../model/tokens/rename-rules';
import { deprecationNote } from '../../model/tokens/deprecation';
import { mapPaths } from '../../model/tokens/map-values';
import {
  definitionsIn,
  type Token,
  type TokenSet,
} from '../../model/tokens/token-set';

/** The new path of each renamed token, by its old one. The rules are those of a push. */
export function renamedTokens(
  before: TokenSet,
  after: TokenSet,
): Map<string, string> {
  const only = (one: TokenSet, other: TokenSet): Set<Token> =>
    new Set(
      [...one.tokens.values()].filter(({ path }) => !other.tokens.has(path)),
    );
  const [vanished, appeared] = [only(before, after), only(after, before)];
  const lasting = [...before.tokens.keys()].filter((path) =>
    after.tokens.has(path),
  );
  const renames = new Map<string, string>();

  function pair(next: Token, old: Token | undefined): boolean {
    if (!old || !appeared.has(next) || !vanished.delete(old)) return false;
    appeared.delete(next);
    renames.set(old.path, next.path);
    return true;
  }
  function endOf(of: Token, isOld: boolean): End<Token> {
    const renamed = (path: string): string =>
      (isOld ? renames.get(path) : path) ?? path;
    const values = definitionsIn(of.values).map(({ value }) =>
      mapPaths(value, renamed),
    );
    return {
      of,
      kind: of.type,
      segments: of.segments,
      signature: signatureOf(values),
      note: deprecationNote(of),
    };
  }

  const byId = new Map([...vanished].map((token) => [token.figma?.id, token]));
  for (const next of appeared)
    if (next.figma?.id) pair(next, byId.get(next.figma.id));

  // A renamed target changes the signature of its aliases, so look again.
  for (let found = true; found;) {
    found = false;
    const news = Array.from(appeared, (token) => endOf(token, false));
    const olds = Array.from(vanished, (token) => endOf(token, true));
    for (const [next, old] of renamePairs(news, olds, lasting))
      found = pair(next.of, old.of) || found;
  }
  return renames;
}
