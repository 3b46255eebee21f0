import { graphOrder } from '../../model/data/graph-order';
import type { Finding } from '../../model/findings/finding';
import { mapValues } from '../../model/tokens/map-values';
import { sameData } from '../../model/data/same-data';
import {
  collectionsBehind,
  targetsOfToken,
} from '../../model/tokens/mode-combinations';
import { TokenResolver, type Modes } from '../../model/tokens/resolve-token';
import type {
  Definition,
  ModeValues,
  Token,
  TokenSet,
  Variation,
} from '../../model/tokens/token-set';
import { aliasesIn, type TokenValue } from '../../model/tokens/token-value';
import { tooManyCombinations } from './too-many-combinations';

type Entry = Definition | Variation | undefined;

/** Replaces references to hidden tokens by what they stand for. */
class Inliner {
  private readonly resolver: TokenResolver;

  constructor(
    private readonly set: TokenSet,
    private readonly isHidden: (path: string) => boolean,
    private readonly findings: Finding[],
  ) {
    this.resolver = new TokenResolver(set);
  }

  /** A token whose hidden targets vary with a collection now varies with it itself. */
  token(token: Token): Token {
    const { order } = graphOrder([token], (other) =>
      targetsOfToken(other, this.set).filter(({ path }) => this.isHidden(path)),
    );
    if (order.length === 1) return token;
    const behind = collectionsBehind(order, this.set);
    const refusal = tooManyCombinations(token, behind);
    if (refusal) {
      this.findings.push(refusal);
      return mapValues(token, () => ({ kind: 'unreadable' }));
    }
    const axes = [...behind].sort(
      (a, b) => +(b.name === token.collection) - +(a.name === token.collection),
    );

    const branch = (depth: number, modes: Modes): Entry => {
      const axis = axes[depth];
      if (!axis) return this.definition(token, modes);
      const entries = axis.modes.map(
        (mode) =>
          [
            mode,
            branch(depth + 1, new Map(modes).set(axis.name, mode)),
          ] as const,
      );
      const [first, ...others] = entries.map(([, entry]) => entry);
      if (
        axis.name !== token.collection &&
        others.every((entry) => isSame(entry, first))
      )
        return first;
      const values: ModeValues = new Map(
        entries.flatMap(([mode, entry]) => (entry ? [[mode, entry]] : [])),
      );
      return { kind: 'variation', collection: axis.name, values };
    };

    const root = branch(0, new Map());
    const changed = { ...token, fillers: undefined };
    if (root?.kind === 'variation')
      return { ...changed, collection: root.collection, values: root.values };
    return root
      ? {
          ...changed,
          values: new Map(
            Array.from(token.values.keys(), (mode) => [mode, root]),
          ),
        }
      : token;
  }

  private definition(token: Token, modes: Modes): Definition | undefined {
    const own = this.resolver.definition(token, modes, false);
    if (!own) return undefined;
    // Resolving from the token itself keeps an opacity on the token's own scale.
    const self = { kind: 'alias', path: token.path } as const;
    const isHidden =
      own.value.kind === 'alias' && this.isHidden(own.value.path);
    const whole = isHidden ? this.resolver.resolve(self, modes) : undefined;
    const value = whole ?? this.value(own.value, modes);
    return { kind: 'definition', value, source: own.source };
  }

  private value(value: TokenValue, modes: Modes): TokenValue {
    if (!aliasesIn(value).some(({ path }) => this.isHidden(path))) return value;
    if (value.kind === 'list')
      return {
        ...value,
        items: value.items.map((item) => this.value(item, modes)),
      };
    if (value.kind !== 'composite')
      return this.resolver.resolve(value, modes) ?? value;
    const parts = Object.entries(value.parts).map(([name, part]) => [
      name,
      this.value(part, modes),
    ]);
    return { ...value, parts: Object.fromEntries(parts) };
  }
}

function isSame(a: Entry, b: Entry): boolean {
  if (a?.kind !== 'variation' || b?.kind !== 'variation')
    return a?.kind === b?.kind && sameData(a, b);
  const modes = new Set([...a.values.keys(), ...b.values.keys()]);
  return (
    a.collection === b.collection &&
    [...modes].every((mode) => isSame(a.values.get(mode), b.values.get(mode)))
  );
}

/** The set without some tokens. The others still resolve to what they did, in every mode. */
export function hideTokens(
  set: TokenSet,
  hides: (token: Token) => boolean,
  findings: Finding[] = [],
): TokenSet {
  const hidden = new Set(
    [...set.tokens.values()].filter(hides).map(({ path }) => path),
  );
  const inliner = new Inliner(set, (path) => hidden.has(path), findings);
  const kept = [...set.tokens.values()].filter(({ path }) => !hidden.has(path));
  return {
    ...set,
    tokens: new Map(kept.map((token) => [token.path, inliner.token(token)])),
  };
}
