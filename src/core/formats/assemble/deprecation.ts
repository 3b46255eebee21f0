import { childOf, stringOf, type TreeNode } from '../parse/tree';

/** Style Dictionary's `deprecated`, with its note and successor. */
export function deprecationOf(node: TreeNode): boolean | string | undefined {
  const flag = childOf(node, 'deprecated');
  if (flag?.kind !== 'scalar') return undefined;
  const text = String(flag.value).trim();
  if (/^(false|null|0|)$/i.test(text)) return undefined;
  if (!/^(true|1)$/i.test(text)) return text;
  const note =
    stringOf(
      childOf(node, 'deprecated_comment') ?? childOf(node, 'deprecatedComment'),
    ) ?? '';
  const successor = stringOf(childOf(node, 'renamed'));
  const advice =
    successor && !note.includes(successor) ? `Use {${successor}}.` : '';
  return `${note} ${advice}`.trim() || true;
}
