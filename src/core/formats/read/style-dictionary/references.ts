import { EMBEDDED_REFERENCE } from '../../values/reference-syntax';
import { LIMITS } from '../../../model/data/limits';
import { mapTexts, nodeAt, stringOf, type TreeNode } from '../../parse/tree';

/** A path may lead on through the value of a token that refers to a group, as `a.value.50` does. */
function withoutInnerValue(
  keys: string[],
  roots: readonly TreeNode[],
): string[] {
  const index = keys.indexOf('value', 1);
  if (index < 0 || index === keys.length - 1) return keys;
  const outer = keys.slice(0, index + 1);
  const isReference = roots.some((root) =>
    stringOf(nodeAt(root, outer))?.startsWith('{'),
  );
  return isReference ? keys.toSpliced(index, 1) : keys;
}

/**
 * Turns `{a.b.value}` into `{a.b}`. A reference to any other property, such as
 * `{a.b.comment}`, is no alias, so it gives way to that property's text.
 */
export function settleText(text: string, roots: readonly TreeNode[]): string {
  let steps = 0;
  const settle = (part: string): string =>
    part.replace(EMBEDDED_REFERENCE, (whole, written: string) => {
      const keys = withoutInnerValue(written.trim().split('.'), roots);
      const targets = roots.flatMap((root) => nodeAt(root, keys) ?? []);
      if (keys.length > 1 && keys.at(-1) === 'value') {
        const isName = targets.some(
          (node) => nodeAt(node, ['value']) && !nodeAt(node, ['unit']),
        );
        return isName ? whole : `{${keys.slice(0, -1).join('.')}}`;
      }
      const target = targets.at(-1);
      // Properties that quote each other may run in a cycle, or double each time.
      return target?.kind === 'scalar' && ++steps <= LIMITS.referenceDepth
        ? settle(String(target.value))
        : whole.replace(written.trim(), () => keys.join('.'));
    });
  return settle(text);
}

export function settleReferences(
  node: TreeNode,
  roots: readonly TreeNode[],
): TreeNode {
  return mapTexts(node, (text) =>
    text.includes('{') ? settleText(text, roots) : text,
  );
}
