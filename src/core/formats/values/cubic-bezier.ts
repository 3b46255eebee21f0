import type { CubicBezierValue } from '../../model/tokens/token-value';
import { scalarAt, stringOf, type TreeNode } from '../parse/tree';
import { numberIn } from './scalars';
import { notA, type ValueContext } from './value-context';

const CSS_CURVES = new Map([
  ['linear', '0,0,1,1'],
  ['ease', '0.25,0.1,0.25,1'],
  ['ease-in', '0.42,0,1,1'],
  ['ease-out', '0,0,0.58,1'],
  ['ease-in-out', '0.42,0,0.58,1'],
]);

export function parseCubicBezier(
  node: TreeNode,
  context: ValueContext,
): CubicBezierValue {
  const points = pointsIn(node).map((item) => numberIn(context.literal(item)));
  const [x1, y1, x2, y2] = points;
  if (
    points.length !== 4 ||
    !isFraction(x1) ||
    !isFraction(x2) ||
    y1 === undefined ||
    y2 === undefined
  ) {
    const advice = 'Write [x1, y1, x2, y2], with each x from 0 to 1.';
    throw notA('a curve', node, advice);
  }
  return { kind: 'cubicBezier', value: [x1, y1, x2, y2] };
}

function pointsIn(node: TreeNode): TreeNode[] {
  if (node.kind === 'array') return node.items;
  const text = stringOf(node)?.trim().toLowerCase() ?? '';
  const list = CSS_CURVES.get(text) ?? /^cubic-bezier\((.*)\)$/.exec(text)?.[1];
  return list?.split(',').map((point) => scalarAt(node, point)) ?? [];
}

function isFraction(value: number | undefined): value is number {
  return value !== undefined && value >= 0 && value <= 1;
}
