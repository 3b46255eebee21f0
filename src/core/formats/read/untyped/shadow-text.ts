import { scalarAt, stringOf, type TreeNode } from '../../parse/tree';
import { parseCssColor } from '../../values/css-color';
import { shadowWords } from '../../values/css-shadow';

const LENGTH = /^[+-]?(\d+\.?\d*|\.\d+)(px|r?em)?$/i;
const REFERENCE = /^\{[^{}]+\}$/;
/** A word, a reference or a function with its arguments; or a comma. */
const PIECE = /(?:[^\s,(){}]|\([^()]*\)|\{[^{}]*\})+|\S/g;

/** A CSS `box-shadow` as the layers that DTCG would write. */
export function shadowFromText(node: TreeNode): TreeNode | undefined {
  const layers: string[][] = [[]];
  for (const piece of stringOf(node)?.match(PIECE) ?? []) {
    if (piece === ',') layers.push([]);
    else layers.at(-1)?.push(piece);
  }
  const items = layers.flatMap((pieces) => layerOf(pieces, node) ?? []);
  if (items.length < layers.length) return undefined;
  return items.length === 1
    ? items[0]
    : { kind: 'array', position: node.position, items };
}

function layerOf(pieces: string[], node: TreeNode): TreeNode | undefined {
  const layer = shadowWords(
    pieces,
    (words) =>
      words.find((word) => parseCssColor(word)) ??
      words.slice(-1).find((word) => REFERENCE.test(word)),
    (word) => LENGTH.test(word) || REFERENCE.test(word),
  );
  if (!layer) return undefined;
  const parts = Object.entries({ color: layer.color, ...layer.lengths });
  const members = new Map<string, TreeNode>(
    parts.map(([name, text]) => [name, scalarAt(node, text)]),
  );
  if (layer.inset) members.set('inset', scalarAt(node, true));
  return { kind: 'object', position: node.position, members };
}
