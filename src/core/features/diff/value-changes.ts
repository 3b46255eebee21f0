import { scaled } from '../../model/data/decimals';
import { mapPaths } from '../../model/tokens/map-values';
import {
  collectionsBehind,
  ownCollections,
} from '../../model/tokens/mode-combinations';
import { TokenResolver, type Modes } from '../../model/tokens/resolve-token';
import {
  sameAsFloats,
  sameTokenValue,
} from '../../model/tokens/same-token-value';
import type { Token, TokenSet } from '../../model/tokens/token-set';
import type { TokenValue } from '../../model/tokens/token-value';
import { describeValue } from '../../model/tokens/value-text';
import { change, type Change } from './change';
import type { ModeAxes } from './mode-axes';

interface Versions {
  before: TokenSet;
  after: TokenSet;
  axes: ModeAxes;
  /** By its old path, each lasting token's new one. */
  paths: ReadonlyMap<string, string>;
  remBase: number;
}

/** An opacity on Figma's scale, where 0.5 and 50 are one. */
function onOneScale(
  value: TokenValue | undefined,
  { opacity }: Token,
): TokenValue | undefined {
  return value?.kind === 'number' && opacity
    ? { kind: 'number', value: scaled(value.value, 100 / opacity.scale) }
    : value;
}

/** The value's text, with the opacity that it means where a version has it on another scale. */
function shown(value: TokenValue, token: Token, other: Token): string {
  const text = describeValue(value);
  const meant = onOneScale(value, token);
  return meant &&
    meant !== value &&
    token.opacity?.scale !== other.opacity?.scale
    ? `${text} (${describeValue(meant)}%)`
    : text;
}

/** The token and the modes that a change of value is about, in each version. */
export type Sides = Record<'before' | 'after', { token: Token; modes: Modes }>;

/** Compares the values of a token in two versions of its set. */
export class ValueChanges {
  /** Of each change that was found. */
  readonly sides = new Map<Change, Sides>();
  private readonly olds: TokenResolver;
  private readonly news: TokenResolver;

  constructor(private readonly versions: Versions) {
    this.olds = new TokenResolver(versions.before);
    this.news = new TokenResolver(versions.after);
  }

  between(old: Token, next: Token): Change[] {
    const { axes, paths, remBase } = this.versions;
    // A mode under a fallback has a value; a missing one has none.
    const valueOf = (
      resolver: TokenResolver,
      token: Token,
      modes: Modes,
    ): TokenValue | undefined =>
      resolver.definition(token, modes, token.fallbackReason !== undefined)
        ?.value;
    return axes
      .situationsFor(ownCollections(old), ownCollections(next))
      .flatMap((situation) => {
        const was = valueOf(this.olds, old, situation.before);
        const is = valueOf(this.news, next, situation.after);
        const carried = was && mapPaths(was, (path) => paths.get(path) ?? path);
        const isSame = sameTokenValue(
          onOneScale(carried, old),
          onOneScale(is, next),
          remBase,
        );
        if (isSame && sameAsFloats(carried, is)) return [];
        const about = {
          path: next.path,
          mode: situation.label || undefined,
          before: was && shown(was, old, next),
          after: is && shown(is, next, old),
        };
        // Figma is not touched by a notation, but generated code is.
        const field = isSame ? 'notation' : 'value';
        const found =
          was && is
            ? change('changed', { ...about, field })
            : change(was ? 'mode-removed' : 'mode-added', about);
        this.sides.set(found, {
          before: { token: old, modes: situation.before },
          after: { token: next, modes: situation.after },
        });
        return found;
      });
  }

  /** Whether a token shows another value anywhere, with its aliases followed. */
  resolvesDifferently(old: Token, next: Token): boolean {
    const { before, after, axes, remBase } = this.versions;
    const behind = (token: Token, set: TokenSet): string[] =>
      collectionsBehind([token], set).map(({ name }) => name);
    const resolved = (
      resolver: TokenResolver,
      token: Token,
      modes: Modes,
    ): TokenValue | undefined =>
      onOneScale(
        resolver.resolve({ kind: 'alias', path: token.path }, modes),
        token,
      );
    return axes
      .situationsFor(behind(old, before), behind(next, after))
      .some(
        (situation) =>
          !sameTokenValue(
            resolved(this.olds, old, situation.before),
            resolved(this.news, next, situation.after),
            remBase,
          ),
      );
  }
}
