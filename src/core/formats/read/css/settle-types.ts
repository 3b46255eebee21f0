import { graphOrder } from '../../../model/data/graph-order';
import { append } from '../../../model/data/group-by';
import { targetsOfToken } from '../../../model/tokens/mode-combinations';
import {
  definitionsIn,
  type Definition,
  type Token,
  type TokenType,
} from '../../../model/tokens/token-set';
import type { TokenValue } from '../../../model/tokens/token-value';
import type { Report } from '../../parse/report';
import type { Typed } from './css-literal';

/** CSS writes "nothing" alike for several types. */
function nothingOf(type: TokenType, value: TokenValue): TokenValue | undefined {
  if (value.kind === 'number' && value.value === 0 && type === 'dimension') {
    return { kind: 'dimension', value: 0, unit: 'px' };
  }
  const isNone = value.kind === 'string' && value.value === 'none';
  return isNone && type === 'shadow' ? { kind: 'list', items: [] } : undefined;
}

/** A token that is a linear gradient in one mode and text in another is text in all, as are those it is linked to. */
function keepMixedGradientsAsText(
  tokens: readonly Token[],
  written: Map<Definition, Typed>,
): void {
  const byPath = new Map(tokens.map((token) => [token.path, token]));
  const linked = new Map<Token, Token[]>();
  for (const token of tokens) {
    for (const { value } of definitionsIn(token.values)) {
      const target = value.kind === 'alias' && byPath.get(value.path);
      if (!target) continue;
      append(linked, token, target);
      append(linked, target, token);
    }
  }
  const texts = tokens.filter((token) =>
    definitionsIn(token.values).some(({ value }) => value.kind === 'string'),
  );
  const { order } = graphOrder(texts, (token) => linked.get(token) ?? []);
  for (const definition of order.flatMap(({ values }) =>
    definitionsIn(values),
  )) {
    const text = written.get(definition)?.text;
    if (text === undefined) continue;
    definition.value = { kind: 'string', value: text };
    if (definition.expression === text) delete definition.expression;
    written.set(definition, { type: 'string', value: definition.value });
  }
}

/** Gives each token the one type that its values and their targets show. */
export function settleTypes(
  tokens: ReadonlyMap<string, Token>,
  written: Map<Definition, Typed>,
  report: Report,
): void {
  const typeOf = (definition: Definition): TokenType =>
    (definition.value.kind === 'alias'
      ? tokens.get(definition.value.path)?.type
      : written.get(definition)?.type) ?? 'unknown';
  const { order } = graphOrder(tokens.values(), (token) =>
    targetsOfToken(token, { tokens }),
  );
  keepMixedGradientsAsText(order, written);
  for (const token of order) {
    const typed = definitionsIn(token.values).filter(
      (definition) => typeOf(definition) !== 'unknown',
    );
    const types = typed.map(typeOf);
    const type =
      types.find((one) => one !== 'number' && one !== 'string') ??
      types[0] ??
      'unknown';
    token.type = type;
    for (const definition of typed.filter((other) => typeOf(other) !== type)) {
      const value = nothingOf(type, definition.value);
      if (!value) {
        const message = `${token.path} is a ${typeOf(definition)} here and a ${type} in another mode. Give it one kind of value.`;
        report.error('TYPE_VARIES', message, definition.source, token.path);
      }
      definition.value = value ?? { kind: 'unreadable' };
    }
  }
}
