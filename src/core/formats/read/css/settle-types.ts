import { graphOrder } from '../../../model/data/graph-order';
import { targetsOfToken } from '../../../model/tokens/mode-combinations';
import {
  definitionsIn,
  type Definition,
  type Token,
  type TokenType,
} from '../../../model/tokens/token-set';
import type { TokenValue } from '../../../model/tokens/token-value';
import type { Report } from '../../parse/report';

/** CSS writes "nothing" alike for several types. */
function nothingOf(type: TokenType, value: TokenValue): TokenValue | undefined {
  if (value.kind === 'number' && value.value === 0 && type === 'dimension') {
    return { kind: 'dimension', value: 0, unit: 'px' };
  }
  const isNone = value.kind === 'string' && value.value === 'none';
  return isNone && type === 'shadow' ? { kind: 'list', items: [] } : undefined;
}

/** Gives each token the one type that its values and their targets show. */
export function settleTypes(
  tokens: ReadonlyMap<string, Token>,
  written: ReadonlyMap<Definition, TokenType>,
  report: Report,
): void {
  const typeOf = (definition: Definition): TokenType =>
    (definition.value.kind === 'alias'
      ? tokens.get(definition.value.path)?.type
      : written.get(definition)) ?? 'unknown';
  const { order } = graphOrder(tokens.values(), (token) =>
    targetsOfToken(token, { tokens }),
  );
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
