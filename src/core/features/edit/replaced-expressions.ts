import {
  definitionsIn,
  type Definition,
  type Token,
  type TokenSet,
} from '../../model/tokens/token-set';
import { editsOf } from './intent/intended';
import type { TokenEdit } from './text/token-edit';

/** A formula in the files that an edit overwrites with a plain value. */
export interface ReplacedExpression {
  path: string;
  mode: string;
  expression: string;
}

function definitionsFor(
  token: Token,
  collection: string,
  mode: string,
): Definition[] {
  const own = token.collection === collection;
  const entry = own ? token.values.get(mode) : undefined;
  if (!own) return definitionsIn(token.values);
  return entry ? definitionsIn(new Map([[mode, entry]])) : [];
}

export function replacedExpressions(
  { tokens }: TokenSet,
  edits: readonly TokenEdit[],
): ReplacedExpression[] {
  return editsOf(edits, 'set-value').flatMap(({ path, collection, mode }) => {
    const token = tokens.get(path);
    const expression = (token ? definitionsFor(token, collection, mode) : [])
      .map((definition) => definition.expression)
      .find(Boolean);
    return expression ? [{ path, mode, expression }] : [];
  });
}
