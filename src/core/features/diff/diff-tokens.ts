import { append } from '../../model/data/group-by';
import { sameData } from '../../model/data/same-data';
import { graphOrder } from '../../model/data/graph-order';
import { replacementOf } from '../../model/tokens/deprecation';
import { targetsOfToken } from '../../model/tokens/mode-combinations';
import { nameWords } from '../../model/tokens/purposes';
import type { Token, TokenSet } from '../../model/tokens/token-set';
import { BUMP_OF, change, type Change, type Diff } from './change';
import { ModeAxes } from './mode-axes';
import { laterPaths, withoutRoot } from './renamed-tokens';
import { DEFAULT_CONFIG } from '../../model/config/config';
import { ValueChanges, type Sides } from './value-changes';

/** Whether a token's only code syntax is the CSS property that its own name gives. */
function isSyntaxDerived(token: Token): boolean {
  const property = `var(--${withoutRoot(token)})`;
  const { WEB = '', ...others } = token.figma?.codeSyntax ?? {};
  return (
    Object.values(others).every((syntax) => syntax === undefined) &&
    nameWords(WEB) === nameWords(property)
  );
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
  // The rename says it already.
  const followsName =
    withoutRoot(old) !== withoutRoot(next) &&
    [old, next].every(isSyntaxDerived);
  const metadata = ({ extensions, fallbackReason, figma }: Token): unknown => [
    extensions,
    fallbackReason,
    figma?.scopes && [...figma.scopes].sort(),
    followsName ? undefined : figma?.codeSyntax,
    figma?.hidden,
  ];
  if (!sameData(metadata(old), metadata(next)))
    changes.push(change('changed', { path, field: 'metadata' }));
  return changes;
}

/** Adds to each changed value the tokens that change only because of it. */
function addAffected(
  changes: readonly Change[],
  pairs: ReadonlyMap<Token, Token>,
  after: TokenSet,
  differ: ValueChanges,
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
export function diffTokens(
  before: TokenSet,
  after: TokenSet,
  remBase = DEFAULT_CONFIG.remBase,
): Diff {
  return tracedDiff(before, after, remBase).diff;
}

/** A diff, with the tokens that it was made from. */
export interface TracedDiff {
  diff: Diff;
  /** For each lasting token, its earlier version. */
  pairs: ReadonlyMap<Token, Token>;
  sides: ReadonlyMap<Change, Sides>;
}

export function tracedDiff(
  before: TokenSet,
  after: TokenSet,
  remBase: number,
  renamed?: ReadonlyMap<string, string>,
): TracedDiff {
  const axes = new ModeAxes({ before, after, remBase });
  const paths = laterPaths({ before, after }, axes, remBase, renamed);
  const differ = new ValueChanges({ before, after, axes, paths, remBase });
  const diff: Diff = {
    bump: 'none',
    changes: axes.changes(),
    findings: [],
  };
  const { changes } = diff;
  const pairs = new Map<Token, Token>();

  for (const old of before.tokens.values()) {
    const later = paths.get(old.path);
    const next = later === undefined ? undefined : after.tokens.get(later);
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
    if (withoutRoot(next) !== withoutRoot(old))
      changes.push(change('renamed', { path, before: old.path, after: path }));
    const isRetyped =
      old.type !== next.type && ![old.type, next.type].includes('unknown');
    if (isRetyped)
      changes.push(
        change('retyped', { path, before: old.type, after: next.type }),
      );
    else changes.push(...differ.between(old, next));
    changes.push(...detailChanges(old, next, after));
  }
  for (const token of after.tokens.values()) {
    if (!pairs.has(token)) changes.push(change('added', { path: token.path }));
  }
  addAffected(changes, pairs, after, differ);

  const kinds = Object.keys(BUMP_OF);
  changes.sort((a, b) => kinds.indexOf(a.kind) - kinds.indexOf(b.kind));
  diff.bump = changes[0]?.bump ?? 'none';
  return { diff, pairs, sides: differ.sides };
}
