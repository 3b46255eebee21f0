import { groupBy } from '../../../model/data/group-by';
import { uniqueNames } from '../../../model/data/unique-names';
import { ROOT } from '../../../model/tokens/variable-names';
import type { Finding } from '../../../model/findings/finding';
import { tokenFinding } from '../../../model/tokens/token-finding';
import type { Token } from '../../../model/tokens/token-set';

export interface Identifiers {
  /** By path. No two are the same. */
  names: Map<string, string>;
  findings: Finding[];
}

/** The token's path with hyphens for dots and spaces, and no `$root`. */
export function hyphenated({ segments }: Token): string {
  const named = segments.filter((segment) => segment !== ROOT);
  return named.join('-').replace(/\s+/g, '-') || 'root';
}

/** Tokens that want one name are reported, and numbered so that aliases to each stay right. */
export function identifiers(
  tokens: Iterable<Token>,
  wantedBy: (token: Token) => string,
): Identifiers {
  const groups = groupBy(tokens, wantedBy);
  const unique = uniqueNames('-');
  for (const wanted of groups.keys()) unique(wanted);

  const names = new Map<string, string>();
  const findings: Finding[] = [];
  for (const [wanted, [first, ...rivals]] of groups) {
    if (!first) continue;
    names.set(first.path, wanted);
    for (const rival of rivals) {
      const name = unique(wanted);
      names.set(rival.path, name);
      const message = `${first.path} and ${rival.path} would both be ${wanted}. Rename one; until then ${rival.path} is ${name}.`;
      findings.push(
        tokenFinding(rival, 'IDENTIFIER_COLLISION', 'error', message),
      );
    }
  }
  return { names, findings };
}
