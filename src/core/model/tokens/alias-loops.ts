import { graphOrder } from '../data/graph-order';
import type { Finding } from '../findings/finding';
import { count, LIMITS } from '../data/limits';
import { targetsOfToken } from './mode-combinations';
import { tokenFinding } from './token-finding';
import type { ModeValues, Token } from './token-set';
import { aliasesIn } from './token-value';

type Tokens = ReadonlyMap<string, Token>;

const UNSETTLED = ` Whether it closes within one combination of modes takes more than ${count(LIMITS.referenceSteps)} steps to tell, which is the limit.`;

/** Mode names by collection name. */
type Selection = ReadonlyMap<string, string>;

interface Visit {
  token: Token;
  selection: Selection;
  from?: Visit;
}

/** The aliases that hold under a selection, each with the modes that it adds. */
function* aliasesUnder(
  collection: string,
  values: ModeValues,
  selection: Selection,
): Generator<[string, Selection]> {
  for (const [mode, entry] of values) {
    if ((selection.get(collection) ?? mode) !== mode) continue;
    const narrowed = new Map(selection).set(collection, mode);
    if (entry.kind === 'variation') {
      yield* aliasesUnder(entry.collection, entry.values, narrowed);
      continue;
    }
    for (const alias of aliasesIn(entry.value)) yield [alias.path, narrowed];
  }
}

/** The shortest way back to a token within one combination of modes. */
function loopFrom(
  start: Token,
  tokens: Tokens,
): Token[] | 'too many' | undefined {
  const queue: Visit[] = [{ token: start, selection: new Map() }];
  const seen = new Set<string>();
  for (const visit of queue) {
    if (queue.length > LIMITS.referenceSteps) return 'too many';
    const { collection, values } = visit.token;
    const aliases = aliasesUnder(collection, values, visit.selection);
    for (const [path, selection] of aliases) {
      if (path === start.path) return trail(visit);
      const token = tokens.get(path);
      const key = JSON.stringify([path, [...selection].sort()]);
      if (!token || seen.has(key)) continue;
      seen.add(key);
      queue.push({ token, selection, from: visit });
    }
  }
  return undefined;
}

function trail(last: Visit): Token[] {
  const tokens: Token[] = [];
  for (let visit: Visit | undefined = last; visit; visit = visit.from) {
    tokens.push(visit.token);
  }
  return tokens.reverse();
}

export function describeLoop(names: readonly string[]): string {
  const shown =
    names.length > 12
      ? [...names.slice(0, 10), `${names.length - 10} more`]
      : names;
  return [...shown, names[0]].join(' → ');
}

/**
 * A finding for each token on a loop of aliases. Two tokens that alias each
 * other in different modes are no loop.
 */
export function aliasLoops(tokens: Tokens): Finding[] {
  const { loops } = graphOrder(tokens.values(), (token) =>
    targetsOfToken(token, { tokens }),
  );
  const findings = new Map<Token, Finding>();
  const tried = new Set<Token>();
  for (const anyModes of loops) {
    for (const suspect of anyModes) {
      if (findings.has(suspect) || tried.has(suspect)) continue;
      tried.add(suspect);
      const found = loopFrom(suspect, tokens);
      if (!found) continue;
      const loop = found === 'too many' ? anyModes : found;
      const doubt = found === 'too many' ? UNSETTLED : '';
      const message = `These aliases form a loop: ${describeLoop(loop.map(({ path }) => path))}.${doubt} Give one of them a value.`;
      for (const token of loop) {
        findings.set(
          token,
          tokenFinding(token, 'ALIAS_CYCLE', 'error', message),
        );
      }
    }
  }
  return [...findings.values()];
}
