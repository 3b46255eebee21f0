import { deprecationNote } from '../../model/tokens/deprecation';
import { mapPaths } from '../../model/tokens/map-values';
import { ownCollections } from '../../model/tokens/mode-combinations';
import {
  identityPairs,
  matchRenames,
  signatureOf,
  type End,
} from '../../model/tokens/rename-rules';
import { TokenResolver } from '../../model/tokens/resolve-token';
import {
  definitionsIn,
  isSimpleType,
  type Token,
  type TokenSet,
} from '../../model/tokens/token-set';
import type { TokenValue } from '../../model/tokens/token-value';
import { ROOT } from '../../model/tokens/variable-names';
import {
  literalValue,
  VARIABLE_TYPE_OF,
} from '../../sync/desired/literal-value';
import type { ModeAxes } from './mode-axes';

type Side = 'before' | 'after';

/** A token that gains a child becomes its group's `$root`, and is still the same token. */
export function withoutRoot({ segments }: Token): string {
  return segments.filter((segment) => segment !== ROOT).join('.');
}

/** A value as a push would write it. One that Figma cannot hold stays as it is. */
function asPushed(value: TokenValue, token: Token, remBase: number): unknown {
  if (value.kind === 'list')
    return [
      value.direction,
      value.items.map((item) => asPushed(item, token, remBase)),
    ];
  if (value.kind === 'composite') {
    const parts = Object.entries(value.parts).sort(([a], [b]) =>
      a < b ? -1 : 1,
    );
    return parts.map(([name, part]) => [name, asPushed(part, token, remBase)]);
  }
  const percent = token.opacity?.scale === 1;
  const converted = literalValue(value, {
    colorProfile: 'SRGB',
    remBase,
    percent,
  });
  return 'value' in converted ? converted.value : value;
}

/** A token as the rename rules see it, before its values are looked at. */
function endOf(of: Token): End<Token> {
  const { type, segments, figma } = of;
  return {
    of,
    kind: isSimpleType(type) ? VARIABLE_TYPE_OF[type] : type,
    segments,
    signature: '',
    id: figma?.id,
    key: figma?.key,
    note: deprecationNote(of),
  };
}

/** By its old path, the path of each token that both versions have. The rules are those of a push. */
export function laterPaths(
  sets: Record<Side, TokenSet>,
  axes: ModeAxes,
  remBase: number,
  /** Renames that need no guess, by old path. */
  known?: ReadonlyMap<string, string>,
): Map<string, string> {
  const vanished = new Set(sets.before.tokens.values());
  const appeared = new Set(sets.after.tokens.values());
  const paths = new Map<string, string>();

  function pair(next: Token | undefined, old: Token): void {
    if (!next || !appeared.has(next) || !vanished.delete(old)) return;
    appeared.delete(next);
    paths.set(old.path, next.path);
  }

  // An id or key outranks a path, unless the token at the old path claims no other.
  const hasId = (token: Token): boolean =>
    (token.figma?.id ?? token.figma?.key) !== undefined;
  const carriers = (tokens: Set<Token>): End<Token>[] =>
    [...tokens].filter(hasId).map(endOf);
  for (const [next, old] of identityPairs(
    carriers(appeared),
    carriers(vanished),
  )) {
    const stayer = sets.after.tokens.get(old.of.path);
    if (!stayer || hasId(stayer)) pair(next.of, old.of);
  }
  for (const old of vanished) pair(sets.after.tokens.get(old.path), old);
  const byPath = new Map(
    Array.from(appeared, (token) => [withoutRoot(token), token]),
  );
  for (const old of vanished) pair(byPath.get(withoutRoot(old)), old);
  for (const old of vanished)
    pair(sets.after.tokens.get(known?.get(old.path) ?? old.path), old);

  const resolvers = {
    before: new TokenResolver(sets.before),
    after: new TokenResolver(sets.after),
  };
  function described(token: Token, side: Side): End<Token> {
    const situations = axes.sharedBy(ownCollections(token), side);
    const definitions =
      situations?.map((modes) =>
        resolvers[side].definition(token, modes, false),
      ) ?? definitionsIn(token.values);
    const later = (path: string): string =>
      (side === 'before' ? paths.get(path) : path) ?? path;
    const values = definitions.map(
      (definition) =>
        definition &&
        asPushed(mapPaths(definition.value, later), token, remBase),
    );
    return { ...endOf(token), signature: signatureOf(values) };
  }

  const lasting = [...paths].filter(([old, next]) => old === next);
  matchRenames<Token, Token>({
    appeared: [...appeared],
    vanished: [...vanished],
    lastingPaths: lasting.map(([path]) => path),
    describeNew: (token) => described(token, 'after'),
    describeOld: (token) => described(token, 'before'),
    rename: pair,
  });
  return paths;
}
