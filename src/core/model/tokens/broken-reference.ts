import { distance } from 'fastest-levenshtein';
import type { Finding } from '../findings/finding';
import { tokenFinding } from './token-finding';
import type { AbsentPackage, Definition, Token } from './token-set';

/** Suggestions cost a pass over every path, so a badly broken input gets only some. */
const MAX_COMPARISONS = 2_000_000;

export type ReportBroken = (
  token: Token,
  definition: Definition,
  path: string,
) => Finding;

/** The path that is fewest edits away, if any is near. */
export function nearestPath(
  tokens: ReadonlyMap<string, Token>,
  path: string,
  except?: string,
): string | undefined {
  let best: string | undefined;
  let limit = Math.max(2, Math.floor(path.length / 3));
  for (const candidate of tokens.keys()) {
    if (candidate === except) continue;
    if (Math.abs(candidate.length - path.length) > limit) continue;
    const edits = distance(path.toLowerCase(), candidate.toLowerCase());
    if (edits > limit || edits >= path.length) continue;
    best = candidate;
    limit = edits - 1;
  }
  return best;
}

/** Names the outermost group of a path that is absent, or else the token. */
export function missingCause(
  path: string,
  exists: (path: string) => boolean,
): string {
  for (let dot = -1; (dot = path.indexOf('.', dot + 1)) >= 0;) {
    const group = path.slice(0, dot);
    if (!exists(group)) return `There is no group "${group}".`;
  }
  return `There is no token "${path}".`;
}

/** The paths of the tokens, and of the groups around them. */
export function knownPaths(paths: Iterable<string>): Set<string> {
  const known = new Set<string>();
  for (let path of paths) {
    for (
      ;
      path !== '' && !known.has(path);
      path = path.replace(/\.?[^.]*$/, '')
    )
      known.add(path);
  }
  return known;
}

/** Words broken references, each with the nearest path that exists, or with the package that is likely to have it. */
export function brokenReferences(
  tokens: ReadonlyMap<string, Token>,
  absent?: AbsentPackage,
): ReportBroken {
  const suggestions = new Map<string, string | undefined>();
  let known: Set<string> | undefined;

  return (token, definition, path) => {
    const affordable = suggestions.size * tokens.size < MAX_COMPARISONS;
    if (affordable && !suggestions.has(path)) {
      suggestions.set(path, nearestPath(tokens, path, token.path));
    }
    const suggestion = suggestions.get(path);
    const paths = (known ??= knownPaths(tokens.keys()));
    const own = {
      cause: missingCause(path, (group) => paths.has(group)),
      advice: suggestion
        ? `Did you mean {${suggestion}}?`
        : 'Define it, or correct the reference.',
    };
    // A near miss in one of the input's own groups is a slip, package or not.
    const isSlip = suggestion && paths.has(path.replace(/\.?[^.]*$/, ''));
    const { cause, advice } = absent && !isSlip ? absent : own;
    const message = `${token.path} refers to {${path}}, which is not defined. ${advice}`;
    return tokenFinding(
      token,
      'BROKEN_REFERENCE',
      'error',
      message,
      definition,
      cause,
    );
  };
}
