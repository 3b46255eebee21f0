import { append } from '../../model/data/group-by';
import { sortedBy } from '../../model/data/natural-order';
import type { Finding } from '../../model/findings/finding';
import { aliasLoops } from '../../model/tokens/alias-loops';
import { brokenReferences } from '../../model/tokens/broken-reference';
import { enclosingGroups } from '../../model/tokens/enclosing-groups';
import { mapPaths, mapValues } from '../../model/tokens/map-values';
import { tokenFinding } from '../../model/tokens/token-finding';
import { derivedName, settlePaths } from '../../model/tokens/token-paths';
import {
  definitionsIn,
  type GroupDetails,
  type Token,
  type TokenSet,
} from '../../model/tokens/token-set';
import { aliasesIn, rawIn } from '../../model/tokens/token-value';
import { whollyRaw } from './wholly-raw';

interface Abilities {
  /** The format takes CSS text, so it has a place for `clamp()` and the like. */
  holdsRaw?: boolean;
  /** It can give such a value as a string, which no token of another type may refer to. */
  rawAsString?: boolean;
}

/** Why each token that cannot be written cannot, by path. */
function unwritable(
  set: TokenSet,
  { holdsRaw, rawAsString }: Abilities,
): Map<string, Finding> {
  const { tokens } = set;
  const strings = rawAsString ? whollyRaw(set) : new Set<string>();
  const reasons = new Map(
    aliasLoops(tokens).map((finding) => [finding.path ?? '', finding]),
  );
  const reportBroken = brokenReferences(tokens, set.origin?.absentPackage);
  const referrers = new Map<string, Token[]>();
  for (const token of tokens.values()) {
    const definitions = definitionsIn(token.values);
    const isString = strings.has(token.path);
    for (const definition of definitions) {
      const raw = holdsRaw || isString ? undefined : rawIn(definition.value);
      if (raw && !reasons.has(token.path)) {
        const message = `${token.path} is not written, because this format has no value such as "${raw.text}". Write CSS to have it.`;
        reasons.set(
          token.path,
          tokenFinding(token, 'NOT_WRITTEN', 'warning', message, definition),
        );
      }
      for (const { path } of aliasesIn(definition.value)) {
        append(referrers, path, token);
        if (reasons.has(token.path)) continue;
        if (!tokens.has(path)) {
          reasons.set(token.path, reportBroken(token, definition, path));
        } else if (strings.has(path) && !isString && token.type !== 'string') {
          const message = `${token.path} is not written, because it refers to ${path}, which this format holds only as a string. Write CSS to have it.`;
          reasons.set(
            token.path,
            tokenFinding(token, 'NOT_WRITTEN', 'warning', message, definition),
          );
        }
      }
    }
    if (
      definitions.length > 0 &&
      definitions.every((definition) => definition.value.kind !== 'unreadable')
    )
      continue;
    const message = `${token.path} is not written, because it could not be read.`;
    reasons.set(
      token.path,
      tokenFinding(token, 'NOT_WRITTEN', 'warning', message),
    );
  }
  for (const path of reasons.keys()) {
    for (const token of referrers.get(path) ?? []) {
      if (reasons.has(token.path)) continue;
      const message = `${token.path} is not written, because it refers to ${path}, which is not.`;
      reasons.set(
        token.path,
        tokenFinding(token, 'NOT_WRITTEN', 'warning', message),
      );
    }
  }
  return reasons;
}

/** Each group goes where its tokens go, which may be under more groups than before. */
function movedGroups(
  set: TokenSet,
  settled: ReadonlyMap<Token, readonly string[]>,
  segmentsOf: (token: Token) => readonly string[],
): Map<string, GroupDetails> {
  const groups = new Map<string, GroupDetails>();
  for (const [token, to] of settled) {
    const added = segmentsOf(token).length - token.segments.length;
    for (const group of enclosingGroups(set, token.segments)) {
      const segments = to.slice(0, group.segments.length + added);
      groups.set(segments.join('.'), { ...group, segments });
    }
  }
  return groups;
}

/** The tokens under new paths, made legal and sorted. Their variables keep their names. */
export function withPaths(
  set: TokenSet,
  segmentsOf: (token: Token) => readonly string[],
  prefixes = new Map(
    set.collections.map((collection) => [
      collection.name,
      collection.figma?.prefix,
    ]),
  ),
): TokenSet {
  const oldPrefixes = new Map(
    set.collections.map((collection) => [
      collection.name,
      collection.figma?.prefix,
    ]),
  );
  const inOrder = sortedBy(set.tokens.values(), (token) =>
    token.segments.join('\0'),
  );
  const settled = settlePaths(
    inOrder.map((token) => [token, segmentsOf(token)]),
  );
  const paths = new Map(
    Array.from(settled, ([token, to]) => [token.path, to.join('.')]),
  );

  const tokens = Array.from(settled, ([token, segments]): Token => {
    const { collection, figma } = token;
    const name =
      figma?.name ?? derivedName(token.segments, oldPrefixes.get(collection));
    const isDerived = name === derivedName(segments, prefixes.get(collection));
    return {
      ...mapValues(token, (value) =>
        mapPaths(value, (path) => paths.get(path) ?? path),
      ),
      path: segments.join('.'),
      segments,
      figma: { ...figma, name: isDerived ? undefined : name },
    };
  });
  const sorted = sortedBy(tokens, (token) => token.segments.join('\0'));
  return {
    ...set,
    groups: set.groups && movedGroups(set, settled, segmentsOf),
    tokens: new Map(sorted.map((token) => [token.path, token])),
  };
}

/** What a writer can rely on: legal sorted paths, and references that resolve. */
export function writableTokens(
  set: TokenSet,
  abilities: Abilities = {},
): {
  set: TokenSet;
  findings: Finding[];
} {
  const reasons = unwritable(set, abilities);
  const tokens = new Map(
    [...set.tokens].filter(([path]) => !reasons.has(path)),
  );
  return {
    set: withPaths({ ...set, tokens }, (token) => token.segments),
    findings: [...reasons.values()],
  };
}
