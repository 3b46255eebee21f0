import { graphOrder } from '../../model/data/graph-order';
import { append } from '../../model/data/group-by';
import { sameData } from '../../model/data/same-data';
import { liveVariable, type FileIndex } from '../../figma/ledger/file-index';
import type { Finding } from '../../model/findings/finding';
import {
  collectionsBehind,
  targetsOfToken,
} from '../../model/tokens/mode-combinations';
import { TokenResolver, type Modes } from '../../model/tokens/resolve-token';
import { tokenFinding } from '../../model/tokens/token-finding';
import {
  definitionsIn,
  type Definition,
  type ModeValues,
  type Token,
  type TokenCollection,
  type TokenSet,
  type Variation,
} from '../../model/tokens/token-set';
import { valueText } from '../../model/tokens/value-text';
import { legalPath } from '../../model/tokens/variable-names';

const REFERENCE = /var\(|\{/;

function pathsSyncedAsText(file: FileIndex): Set<string> {
  const paths = new Set<string>();
  for (const { ledger } of file.local.values()) {
    for (const [id, { synced }] of ledger.entries) {
      if (synced?.type === 'string' && !synced.moved && liveVariable(file, id))
        paths.add(synced.path);
    }
  }
  return paths;
}

function isCssGradient({ type, values }: Token): boolean {
  return (
    type === 'gradient' &&
    definitionsIn(values).every(
      ({ value }) =>
        value.kind === 'alias' || (value.kind === 'list' && value.isImage),
    )
  );
}

/** The token as a string, with a value for each mode that changes a colour in it. */
function asText(token: Token, set: TokenSet, resolver: TokenResolver): Token {
  function definition(modes: Modes): Definition | undefined {
    const own = resolver.definition(token, modes, false);
    if (!own || own.value.kind === 'alias') return own;
    const { expression = '', source } = own;
    const resolved = resolver.resolve(own.value, modes);
    const isPlain = expression !== '' && !REFERENCE.test(expression);
    const text = isPlain ? expression : resolved && valueText(resolved);
    if (text === undefined) return { ...own, value: { kind: 'unreadable' } };
    const value = { kind: 'string', value: text } as const;
    return isPlain ? { kind: 'definition', value, source } : { ...own, value };
  }
  function byMode(
    collection: TokenCollection,
    rest: readonly TokenCollection[],
    modes: Modes,
  ): ModeValues {
    const values: ModeValues = new Map();
    for (const mode of collection.modes) {
      const found = entry(rest, new Map([...modes, [collection.name, mode]]));
      if (found) values.set(mode, found);
    }
    return values;
  }
  function entry(
    [collection, ...rest]: readonly TokenCollection[],
    modes: Modes,
  ): Definition | Variation | undefined {
    if (!collection) return definition(modes);
    const values = byMode(collection, rest, modes);
    const [first, ...others] = values.values();
    const isAlike = (other: Definition | Variation): boolean =>
      other.kind === 'definition' && sameData(other, first);
    return values.size === collection.modes.length && others.every(isAlike)
      ? first
      : { kind: 'variation', collection: collection.name, values };
  }

  const home = set.collections.find(({ name }) => name === token.collection);
  const others = collectionsBehind([token], set).filter((one) => one !== home);
  const values = home ? byMode(home, others, new Map()) : token.values;
  const [only] = home?.modes.length === 1 ? values.values() : [];
  const { collection, values: placed } =
    only?.kind === 'variation' ? only : { ...token, values };
  return { ...token, type: 'string', collection, values: placed };
}

/**
 * The first release pushed a CSS gradient as a string variable. Figma cannot
 * turn one into a style, and layers may be bound to it, so it stays a string
 * for as long as the variable is there. So do the tokens that aliases link it to.
 */
export function withGradientsAsText(
  set: TokenSet,
  file: FileIndex,
  findings: Finding[],
): TokenSet {
  const gradients = new Set([...set.tokens.values()].filter(isCssGradient));
  if (gradients.size === 0) return set;
  const synced = pathsSyncedAsText(file);
  const kept = [...gradients].filter(({ segments }) =>
    synced.has(legalPath(segments)),
  );
  if (kept.length === 0) return set;

  const linked = new Map<Token, Token[]>();
  for (const token of gradients) {
    for (const target of targetsOfToken(token, set)) {
      if (!gradients.has(target)) continue;
      append(linked, token, target);
      append(linked, target, token);
    }
  }
  const resolver = new TokenResolver(set);
  const tokens = new Map(set.tokens);
  for (const token of graphOrder(kept, (one) => linked.get(one) ?? []).order)
    tokens.set(token.path, asText(token, set, resolver));
  for (const token of kept) {
    const message = `${token.path} is a gradient that this file has as a string variable, so it stays one. Delete the variable and push again to get a paint style.`;
    findings.push(tokenFinding(token, 'KEPT_AS_TEXT', 'info', message));
  }
  return { ...set, tokens };
}
