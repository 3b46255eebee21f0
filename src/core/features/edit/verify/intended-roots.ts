import type { Reading } from '../../../formats/read/read-tokens';
import { mapPaths, mapValues } from '../../../model/tokens/map-values';
import type { Token } from '../../../model/tokens/token-set';
import { ROOT } from '../../../model/tokens/variable-names';
import type { Intended } from '../intent/intended';

/**
 * Outside DTCG, `a` becomes `a.$root` when it gains a child, and the reverse
 * when it loses its last. Gives such tokens the paths that the edits know them by.
 */
export function withIntendedRoots(
  after: Reading,
  { tokens: wanted }: Intended,
): Reading {
  const { tokens } = after.tokens;
  const known = (path: string): string => {
    const twin = path.endsWith(`.${ROOT}`)
      ? path.slice(0, -ROOT.length - 1)
      : `${path}.${ROOT}`;
    return !wanted.has(path) && wanted.has(twin) && !tokens.has(twin)
      ? twin
      : path;
  };
  if ([...tokens.keys()].every((path) => known(path) === path)) return after;
  const moved = Array.from(tokens, ([path, token]): [string, Token] => [
    known(path),
    {
      ...mapValues(token, (value) => mapPaths(value, known)),
      path: known(path),
    },
  ]);
  return { ...after, tokens: { ...after.tokens, tokens: new Map(moved) } };
}
