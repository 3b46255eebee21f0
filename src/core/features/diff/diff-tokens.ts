import { append } from '../../model/data/group-by';
import { sameData } from '../../model/data/same-data';
import { graphOrder } from '../../model/data/graph-order';
import { replacementOf } from '../../model/tokens/deprecation';
import { mapPaths } from '../../model/tokens/map-values';
import {
  collectionsBehind,
  ownCollections,
  targetsOfToken,
} from '../../model/tokens/mode-combinations';
import { TokenResolver, type Modes } from '../../model/tokens/resolve-token';
import type { Token, TokenSet } from '../../model/tokens/token-set';
import type { TokenValue } from '../../model/tokens/token-value';
import { describeValue } from '../../model/tokens/value-text';
import { BUMP_OF, change, type Change, type Diff } from './change';
import { ModeAxes } from './mode-axes';
import { renamedTokens } from './renamed-tokens';

function alike(a: TokenValue | undefined, b: TokenValue | undefined): boolean {
  return sameData(a, b, (x, y) => Math.fround(x) === Math.fround(y));
}

/** What two versions of a token say apart from their values. */
function detailChanges(old: Token, next: Token, after: TokenSet): Change[] {
  const { path } = next;
  const changes: Change[] = [];
  const note = ({ deprecated }: Token): string | undefined =>
    typeof deprecated === 'string' ? deprecated : undefined;
  if (next.deprecated && !old.deprecated) {
    changes.push(
      change('deprecated', {
        path,
        after: note(next),
        replacement: replacementOf(next, after)?.path,
      }),
    );
  } else if (next.deprecated !== old.deprecated) {
    changes.push(
      change('changed', {
        path,
        field: 'deprecation',
        before: note(old),
        after: note(next),
      }),
    );
  }
  if ((old.description ?? '') !== (next.description ?? '')) {
    changes.push(
      change('changed', {
        path,
        field: 'description',
        before: old.description,
        after: next.description,
      }),
    );
  }
  const metadata = ({ extensions, fallbackReason, figma }: Token): unknown => [
    extensions,
    fallbackReason,
    figma?.scopes && [...figma.scopes].sort(),
    figma?.codeSyntax,
    figma?.hidden,
  ];
  if (!sameData(metadata(old), metadata(next)))
    changes.push(change('changed', { path, field: 'metadata' }));
  return changes;
}

class Differ {
  readonly axes: ModeAxes;
  readonly renames: Map<string, string>;
  private readonly olds: TokenResolver;
  private readonly news: TokenResolver;

  constructor(
    private readonly before: TokenSet,
    private readonly after: TokenSet,
  ) {
    this.axes = new ModeAxes(before, after);
    this.renames = renamedTokens(before, after);
    this.olds = new TokenResolver(before);
    this.news = new TokenResolver(after);
  }

  newPath = (path: string): string => this.renames.get(path) ?? path;

  valueChanges(old: Token, next: Token): Change[] {
    // A mode under a fallback has a value; a missing one has none.
    const valueOf = (
      resolver: TokenResolver,
      token: Token,
      modes: Modes,
    ): TokenValue | undefined =>
      resolver.definition(token, modes, token.fallbackReason !== undefined)
        ?.value;
    return this.axes
      .situationsFor(ownCollections(old), ownCollections(next))
      .flatMap((situation) => {
        const was = valueOf(this.olds, old, situation.before);
        const is = valueOf(this.news, next, situation.after);
        if (alike(was && mapPaths(was, this.newPath), is)) return [];
        const about = {
          path: next.path,
          mode: situation.label || undefined,
          before: was && describeValue(was),
          after: is && describeValue(is),
        };
        if (was && is) return change('changed', { ...about, field: 'value' });
        return change(was ? 'mode-removed' : 'mode-added', about);
      });
  }

  /** Whether a token shows another value anywhere, with its aliases followed. */
  resolvesDifferently(old: Token, next: Token): boolean {
    const behind = (token: Token, set: TokenSet): string[] =>
      collectionsBehind([token], set).map(({ name }) => name);
    return this.axes
      .situationsFor(behind(old, this.before), behind(next, this.after))
      .some(
        ({ before, after }) =>
          !alike(
            this.olds.resolve({ kind: 'alias', path: old.path }, before),
            this.news.resolve({ kind: 'alias', path: next.path }, after),
          ),
      );
  }
}

/** Adds to each changed value the tokens that change only because of it. */
function addAffected(
  changes: readonly Change[],
  pairs: ReadonlyMap<Token, Token>,
  after: TokenSet,
  differ: Differ,
): void {
  const valueChanges = changes.filter(({ field }) => field === 'value');
  const direct = new Set(valueChanges.map(({ path }) => path));
  const referrers = new Map<string, string[]>();
  for (const token of direct.size > 0 ? after.tokens.values() : []) {
    for (const { path } of new Set(targetsOfToken(token, after)))
      append(referrers, path, token.path);
  }
  const verdicts = new Map<string, boolean>();
  function follows(path: string): boolean {
    const next = after.tokens.get(path);
    const old = next && pairs.get(next);
    if (!old || direct.has(path)) return false;
    if (!verdicts.has(path))
      verdicts.set(path, differ.resolvesDifferently(old, next));
    return verdicts.get(path) === true;
  }
  for (const each of valueChanges) {
    const { order } = graphOrder(
      [each.path ?? ''],
      (path) => referrers.get(path) ?? [],
    );
    const affected = order.reverse().filter(follows);
    if (affected.length > 0) each.affected = affected;
  }
}

/** What changed between two versions of a token set, and the release that needs. */
export function diffTokens(before: TokenSet, after: TokenSet): Diff {
  const differ = new Differ(before, after);
  const diff: Diff = {
    bump: 'none',
    changes: differ.axes.changes(),
    findings: [],
  };
  const { changes } = diff;
  const pairs = new Map<Token, Token>();

  for (const old of before.tokens.values()) {
    const next = after.tokens.get(differ.newPath(old.path));
    if (!next) {
      const wasDeprecated = old.deprecated !== undefined;
      const replacement = wasDeprecated
        ? replacementOf(old, after)?.path
        : undefined;
      changes.push(
        change('removed', { path: old.path, wasDeprecated, replacement }),
      );
      if (wasDeprecated) continue;
      const message = `${old.path} is removed and was never deprecated. Deprecate it for a release first, so that its users can move.`;
      diff.findings.push({
        code: 'REMOVED_WITHOUT_DEPRECATION',
        severity: 'warning',
        message,
        path: old.path,
      });
      continue;
    }
    pairs.set(next, old);
    const { path } = next;
    if (path !== old.path)
      changes.push(change('renamed', { path, before: old.path, after: path }));
    const isRetyped =
      old.type !== next.type && ![old.type, next.type].includes('unknown');
    if (isRetyped)
      changes.push(
        change('retyped', { path, before: old.type, after: next.type }),
      );
    else changes.push(...differ.valueChanges(old, next));
    changes.push(...detailChanges(old, next, after));
  }
  for (const token of after.tokens.values()) {
    if (!pairs.has(token)) changes.push(change('added', { path: token.path }));
  }
  addAffected(changes, pairs, after, differ);

  const kinds = Object.keys(BUMP_OF);
  changes.sort((a, b) => kinds.indexOf(a.kind) - kinds.indexOf(b.kind));
  diff.bump = changes[0]?.bump ?? 'none';
  return diff;
}
