import { tokenFinding } from '../../../model/tokens/token-finding';
import {
  definitionsIn,
  type Definition,
  type Token,
} from '../../../model/tokens/token-set';
import { valueText } from '../../../model/tokens/value-text';
import type { Rule } from './rule';

/** Plain numbers, switches, words and zero repeat by chance. */
function literalOf({ value, expression }: Definition): string | undefined {
  if (
    expression !== undefined ||
    ['number', 'boolean', 'string'].includes(value.kind)
  )
    return undefined;
  const text =
    'value' in value && value.value === 0 ? undefined : valueText(value);
  return text && `${value.kind} ${text}`;
}

/** The literals that a token holds, each under the modes that it holds in. */
function* literalsOf(
  token: Token,
): Generator<{ literal: string; where: string; definition: Definition }> {
  const constant =
    new Set(definitionsIn(token.values).map(literalOf)).size === 1;
  for (const [mode, definition] of token.values) {
    const literal =
      definition.kind === 'definition' ? literalOf(definition) : undefined;
    if (!literal || definition.kind !== 'definition') continue;
    yield { literal, where: `${token.collection} ${mode}`, definition };
    if (constant) yield { literal, where: '', definition };
  }
}

/** No literal outside the base layer repeats a base token's value. */
export const repeatedLiteral: Rule = {
  level: 'warning',
  codes: ['REPEATED_LITERAL'],
  *check({ tokens, layerOf }) {
    const bases = new Map<string, Token>();
    for (const token of tokens
      .filter((other) => layerOf(other) === 'base' && !other.deprecated)
      .reverse()) {
      for (const { literal, where } of literalsOf(token))
        bases.set(`${where}\n${literal}`, token);
    }
    for (const token of tokens.filter((other) => layerOf(other) !== 'base')) {
      for (const { literal, where, definition } of literalsOf(token)) {
        const base =
          bases.get(`${where}\n${literal}`) ?? bases.get(`\n${literal}`);
        if (!base) continue;
        const message = `${token.path} repeats the value of ${base.path}, ${valueText(definition.value)}. Refer to it instead.`;
        yield tokenFinding(
          token,
          'REPEATED_LITERAL',
          'warning',
          message,
          definition,
          'Tokens repeat the values of base tokens.',
        );
        break;
      }
    }
  },
};
