import { stringOf, type TreeNode } from '../../../parse/tree';
import { measureIn } from '../../../values/measures';
import { AS_WRITTEN } from '../../../values/value-context';
import { listAt, objectAt, withUnit } from './made-nodes';
import type { PluginExport } from './plugin-export';

type Part = TreeNode | undefined;

export interface ShadowLayer {
  node: TreeNode;
  inset: boolean;
  color: Part;
  offsetX: Part;
  offsetY: Part;
  blur: Part;
  spread: Part;
}

/** An effect style's shadows. Figma lists the top one last, and CSS first. */
export function shadowOf(
  node: TreeNode,
  layers: readonly ShadowLayer[],
): TreeNode {
  const items = layers.toReversed().map((layer) =>
    objectAt(layer.node, {
      color: layer.color,
      offsetX: withUnit(layer.offsetX, 'px'),
      offsetY: withUnit(layer.offsetY, 'px'),
      blur: withUnit(layer.blur, 'px'),
      spread: withUnit(layer.spread, 'px') ?? '0px',
      inset: layer.inset || undefined,
    }),
  );
  const [only, other] = items;
  return only && !other ? only : listAt(node, items);
}

export const BLUR_NOT_KEPT =
  'A shadow token cannot hold the blur effect of this style, so it has the shadows alone. Add the blur in Figma.';

const PLACELESS = ['paragraphSpacing', 'paragraphIndent', 'fontStretch'];

function isPlain(node: TreeNode): boolean {
  return (
    stringOf(node) === 'normal' || measureIn(node, AS_WRITTEN)?.value === 0
  );
}

/** A text style, whose bare lengths are pixels. */
export function textStyleOf(
  node: TreeNode,
  partOf: (key: string) => Part,
  segments: readonly string[],
  into: PluginExport,
): TreeNode {
  for (const key of PLACELESS) {
    const part = partOf(key);
    if (!part || isPlain(part)) continue;
    const message = `A typography token has no ${key}, so that of this text style is not kept. Set it in Figma.`;
    into.notKept(message, part, segments);
  }
  return objectAt(node, {
    fontFamily: partOf('fontFamily'),
    fontSize: withUnit(partOf('fontSize'), 'px'),
    fontWeight: partOf('fontWeight'),
    letterSpacing: withUnit(partOf('letterSpacing'), 'px'),
    lineHeight: withUnit(partOf('lineHeight'), 'px'),
    fontStyle: partOf('fontStyle'),
    textCase: partOf('textCase'),
    textDecoration: partOf('textDecoration'),
  });
}
