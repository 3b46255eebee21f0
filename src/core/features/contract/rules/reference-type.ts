import { SHAPES, type Shape } from '../../../formats/values/composite-parts';
import { tokenFinding } from '../../../model/tokens/token-finding';
import { definitionsIn } from '../../../model/tokens/token-set';
import type { TokenValue } from '../../../model/tokens/token-value';
import type { Rule } from './rule';

const ACCEPTED: Record<string, readonly string[] | undefined> = {
  lineHeight: ['number', 'dimension'],
  dashArray: ['dimension'],
  lineCap: ['string'],
};

/** Figma has only strings and numbers for these parts of a text style, and its exports say so. */
const IN_TEXT_STYLE: Record<string, string | undefined> = {
  fontFamily: 'string',
  fontWeight: 'number',
  dimension: 'number',
};

/** Each alias in a value, with the type that its place needs. */
function* expectations(
  value: TokenValue,
  type: string,
): Generator<[string, string]> {
  if (value.kind === 'alias') yield [value.path, value.unit ? 'number' : type];
  if (value.kind === 'composed') {
    yield* expectations(value.color, 'color');
    yield* expectations(value.opacity, 'number');
  }
  for (const item of value.kind === 'list' ? value.items : [])
    yield* expectations(item, type);
  const shape = (SHAPES as Record<string, Shape | undefined>)[type];
  for (const [name, part] of value.kind === 'composite'
    ? Object.entries(value.parts)
    : []) {
    yield* expectations(part, shape?.parts[name] ?? 'unknown');
  }
}

/** A reference names a token of the type that its place needs. */
export const referenceType: Rule = {
  level: 'error',
  codes: ['REFERENCE_TYPE'],
  *check({ set, tokens }) {
    for (const token of tokens) {
      for (const definition of definitionsIn(token.values)) {
        for (const [path, type] of expectations(definition.value, token.type)) {
          const has = set.tokens.get(path)?.type ?? 'unknown';
          const wanted = ACCEPTED[type] ?? [type];
          if (has === 'unknown' || type === 'unknown' || wanted.includes(has))
            continue;
          if (token.type === 'typography' && IN_TEXT_STYLE[type] === has)
            continue;
          const message = `${token.path} needs a ${wanted.join(' or ')} but refers to {${path}}, a ${has}. Correct the type or the reference.`;
          yield tokenFinding(
            token,
            'REFERENCE_TYPE',
            'error',
            message,
            definition,
            `Tokens that need a ${type} refer to a ${has}.`,
          );
        }
      }
    }
  },
};
