import { legalSegment, ROOT, variableName } from './variable-names';
import { uniqueNames } from '../data/unique-names';

/** The variable name that a path gives in a collection with that prefix. */
export function derivedName(
  segments: readonly string[],
  prefix?: string,
): string {
  const named = segments.filter((segment) => segment !== ROOT);
  const prefixed = named.length > 1 && named[0] === prefix;
  return variableName(prefixed ? named.slice(1) : named);
}

/**
 * Makes paths legal and distinct, earlier ones first. A token that is also a
 * group becomes that group's `$root`.
 */
export function settlePaths<T>(
  wanted: Iterable<readonly [T, readonly string[]]>,
): Map<T, string[]> {
  const unique = uniqueNames('-');
  const groups = new Set<string>();
  const settled = Array.from(wanted, ([owner, given]) => {
    const named = given.filter((segment) => segment !== ROOT).map(legalSegment);
    const path = unique(named.join('.') || 'root');
    for (
      let dot = path.indexOf('.');
      dot > 0;
      dot = path.indexOf('.', dot + 1)
    ) {
      groups.add(path.slice(0, dot));
    }
    return { owner, path, isRoot: named.length > 0 && given.includes(ROOT) };
  });
  return new Map(
    settled.map(({ owner, path, isRoot }) => [
      owner,
      isRoot || groups.has(path) ? [...path.split('.'), ROOT] : path.split('.'),
    ]),
  );
}

/** The lower-case words of a path, whatever separates them. */
export function pathWords(path: string): string[] {
  return path
    .replace(/(\p{Ll})(\p{Lu})/gu, '$1 $2')
    .toLowerCase()
    .split(/[^\p{L}\p{N}]+/u);
}

/** The path of the group that a token is in. Empty at the top. */
export function groupPath(segments: readonly string[]): string {
  return segments.slice(0, -1).join('.');
}
