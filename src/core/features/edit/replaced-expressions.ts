import { expressionIn, type TokenSet } from '../../model/tokens/token-set';
import { editsOf } from './intent/intended';
import type { TokenEdit } from './text/token-edit';

/** A formula in the files that an edit overwrites with a plain value. */
export interface ReplacedExpression {
  path: string;
  mode: string;
  expression: string;
}

export function replacedExpressions(
  { tokens }: TokenSet,
  edits: readonly TokenEdit[],
): ReplacedExpression[] {
  return editsOf(edits, 'set-value').flatMap(({ path, collection, mode }) => {
    const token = tokens.get(path);
    const isOwn = token?.collection === collection;
    const expression =
      token && expressionIn(token.values, isOwn ? mode : undefined);
    return expression ? [{ path, mode, expression }] : [];
  });
}
