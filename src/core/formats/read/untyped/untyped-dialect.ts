import { scalarAt, stringOf, type TreeNode } from '../../parse/tree';
import type { Dialect } from '../../values/dialect';
import { guessType, type Guess } from '../../values/guess-type';
import { CURLY_REFERENCES, curlyPath } from '../../values/reference-syntax';
import { AS_WRITTEN, type ValueContext } from '../../values/value-context';

/** Style Dictionary and plain JSON. */
export const UNTYPED: Dialect = {
  references: CURLY_REFERENCES,
  namesGiveUnits: true,
  guessesSums: true,
  rawCode: 'INFERRED_TYPE',
};

/** "{scale.2}rem" shows its type whatever the reference comes to. */
function sampleOf(node: TreeNode): TreeNode {
  const text = stringOf(node);
  return text?.startsWith('{')
    ? scalarAt(node, text.replace(/^\{[^{}]+\}(?=[a-z%]+$)/i, '1'))
    : node;
}

const UNFOLLOWED: ValueContext = {
  ...AS_WRITTEN,
  dialect: UNTYPED,
  alias(node) {
    const path = curlyPath(node);
    return path === undefined ? undefined : { kind: 'alias', path };
  },
  calculated: sampleOf,
};

/** What a value looks like before its references can be followed. */
export function firstGuess(
  value: TreeNode,
  names: readonly string[],
): Guess | undefined {
  return curlyPath(value) === undefined
    ? guessType(value, names, UNFOLLOWED)
    : { type: 'string', basis: 'none' };
}
