import { scaled } from '../../../model/data/decimals';
import type { TokenValue } from '../../../model/tokens/token-value';
import { scalarAt, type TreeNode } from '../../parse/tree';
import { itemsOf } from '../../values/css-syntax';
import { notA } from '../../values/value-context';
import { NoMeaning, type ValueScope } from './value-scope';

const DIRECTION = /^(to\s|(-?[\d.]+|\{[^{}]+\})(deg|turn|g?rad)$)/i;

/** The stops of a CSS `linear-gradient()`. */
export function readGradient(
  text: string,
  node: TreeNode,
  scope: ValueScope,
): TokenValue {
  const body = /^linear-gradient\((.*)\);?$/is.exec(text)?.[1];
  if (body === undefined) {
    const message =
      'Only a single linear-gradient() becomes a paint style. Make this one in Figma.';
    throw new NoMeaning(message, node);
  }
  const stops = itemsOf(body);
  if (DIRECTION.test(stops[0] ?? '')) {
    const message = `A gradient token has no direction, so "${stops.shift()}" is not used. Turn the gradient in Figma.`;
    scope.warn('VALUE_NOT_KEPT', message, node);
  }
  if (stops.length < 2) throw notA('a gradient', node, 'Give two stops.');

  const parts = stops.map((stop) => /^(.*\S)\s+(-?[\d.]+)%$/s.exec(stop));
  const given = parts.map((match) => (match ? Number(match[2]) : undefined));
  const items = spread(given).map((position, index): TokenValue => {
    const color = scalarAt(node, parts[index]?.[1] ?? stops[index] ?? '');
    return {
      kind: 'composite',
      parts: {
        color: scope.read('color', color),
        position: { kind: 'number', value: scaled(position, 0.01) },
      },
    };
  });
  return { kind: 'list', items };
}

/** As in CSS, stops with no percentage lie evenly between their neighbours. */
function spread(given: (number | undefined)[]): number[] {
  given[0] ??= 0;
  given[given.length - 1] ??= 100;
  let last = 0;
  return given.map((position, index) => {
    const next = given.findIndex((stop, i) => i >= index && stop !== undefined);
    const step = ((given[next] ?? 100) - last) / (next - index + 1);
    last = Math.min(Math.max(position ?? last + step, last), 100);
    return last;
  });
}
