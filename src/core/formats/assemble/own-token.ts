import { ROOT } from '../../model/tokens/variable-names';
import { childOf, type TreeNode } from '../parse/tree';

/** Before DTCG had `$root`, teams called a group's own token `_` or `@`, which their builds drop from names. */
export function withOwnToken(
  segments: readonly string[],
  node: TreeNode,
): readonly string[] {
  const name = segments.at(-1);
  if (segments.length < 2 || (name !== '_' && name !== '@')) return segments;
  const hasRival = [ROOT, '_', '@', '$value', 'value'].some(
    (key) => key !== name && childOf(node.position.parent, key),
  );
  return hasRival ? segments : segments.with(-1, ROOT);
}
