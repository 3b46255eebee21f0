import { scalarAt, stringOf, type TreeNode } from '../parse/tree';
import { parseCssColor } from '../values/css-color';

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
  return items.length === 1 ? items[0] : { kind: 'array', at: node.at, items };
}

function layerOf(pieces: string[], node: TreeNode): TreeNode | undefined {
  const rest = pieces.filter((piece) => piece.toLowerCase() !== 'inset');
  const color =
    rest.find((piece) => parseCssColor(piece)) ??
    rest.slice(-1).find((piece) => REFERENCE.test(piece));
  const lengths = rest.filter((piece) => piece !== color);
  const [offsetX, offsetY, blur = '0', spread = '0', extra] = lengths;
  const areLengths = lengths.every(
    (piece) => LENGTH.test(piece) || REFERENCE.test(piece),
  );
  if (!color || !offsetX || !offsetY || extra || !areLengths) return undefined;

  const parts = Object.entries({ color, offsetX, offsetY, blur, spread });
  const members = new Map<string, TreeNode>(
    parts.map(([name, text]) => [name, scalarAt(node, text)]),
  );
  if (rest.length < pieces.length) members.set('inset', scalarAt(node, true));
  return { kind: 'object', at: node.at, members };
}
