import { graphOrder } from '../../../model/data/graph-order';
import { uniqueNames } from '../../../model/data/unique-names';
import type { Finding } from '../../../model/findings/finding';
import { mapValues } from '../../../model/tokens/map-values';
import { targetsOfToken } from '../../../model/tokens/mode-combinations';
import { tokenFinding } from '../../../model/tokens/token-finding';
import {
  definitionsIn,
  type Token,
  type TokenSet,
} from '../../../model/tokens/token-set';
import type {
  ComposedColorValue,
  TokenValue,
} from '../../../model/tokens/token-value';
import { describeValue, valueText } from '../../../model/tokens/value-text';
import { HELPER_GROUP, ROOT } from '../../../model/tokens/variable-names';

function isAlwaysHex(token: Token, set: TokenSet): boolean {
  return graphOrder([token], (each) => targetsOfToken(each, set))
    .order.flatMap(({ values }) => definitionsIn(values))
    .every(
      ({ value }) =>
        value.kind === 'alias' || valueText(value)?.startsWith('#'),
    );
}

/**
 * A composite's part takes no modifier, and `rgba({ink}, 0.4)` resolves only
 * if `ink` is hex. Any other such colour becomes a hidden token with a modifier.
 */
export function withFadedParts(set: TokenSet, findings: Finding[]): TokenSet {
  const helpers = new Map<string, Token>();
  const unique = uniqueNames('-');
  for (const path of set.tokens.keys()) unique(path);

  function addHelper(value: ComposedColorValue, target: Token): Token {
    const named = target.segments.filter((segment) => segment !== ROOT);
    const path = unique([HELPER_GROUP, 'faded', named.join('-')].join('.'));
    const { collection } = target;
    const { modes = [] } =
      set.collections.find(({ name }) => name === collection) ?? {};
    const helper: Token = {
      path,
      segments: path.split('.'),
      collection,
      type: 'color',
      values: new Map(
        modes.map((mode) => [mode, { kind: 'definition', value }]),
      ),
      figma: { hidden: true },
    };
    helpers.set(describeValue(value), helper);
    const cause =
      'Tokens Studio can change the opacity of some colours only in a token of their own.';
    const message = `The hidden token ${path} is added for ${describeValue(value)}. ${cause}`;
    findings.push(
      tokenFinding(target, 'APPROXIMATED', 'info', message, undefined, cause),
    );
    return helper;
  }

  function replaced(value: TokenValue): TokenValue {
    if (value.kind === 'list')
      return { ...value, items: value.items.map(replaced) };
    const color = value.kind === 'composite' ? value.parts.color : undefined;
    if (value.kind !== 'composite' || color?.kind !== 'composed') return value;
    const target =
      color.color.kind === 'alias' && set.tokens.get(color.color.path);
    if (!target || isAlwaysHex(target, set)) return value;
    const { path } =
      helpers.get(describeValue(color)) ?? addHelper(color, target);
    return {
      ...value,
      parts: { ...value.parts, color: { kind: 'alias', path } },
    };
  }

  const own = Array.from(set.tokens.values(), (token) =>
    mapValues(token, replaced),
  );
  const all = [...own, ...helpers.values()];
  return { ...set, tokens: new Map(all.map((token) => [token.path, token])) };
}
