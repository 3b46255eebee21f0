import { scaled } from '../../model/data/decimals';
import {
  angleDirection,
  directionIn,
  TOP_TO_BOTTOM,
} from '../../model/tokens/gradient-direction';
import type { ListValue, TokenValue } from '../../model/tokens/token-value';
import { childOf, scalarAt, stringOf, type TreeNode } from '../parse/tree';
import { callIn, itemsOf, wordsOf } from './css-syntax';
import { evenPositions, withinBox, type Stop } from './gradient-stops';
import { measureIn } from './measures';
import { numberIn } from './scalars';
import {
  AS_WRITTEN,
  NoMeaning,
  notA,
  type ValueContext,
} from './value-context';

/** Reads a stop's colour as the format does, references included. */
export type ReadColor = (node: TreeNode) => TokenValue;

/** Whether a value starts as a CSS gradient of any shape. */
export function isGradientText(node: TreeNode): boolean {
  return /^\s*[\w-]*gradient\s*\(/i.test(stringOf(node) ?? '');
}

/**
 * A list of stops, each of which `readStop` reads, or a CSS `linear-gradient()`.
 * References in the text must not have been filled in, so that colours stay aliases.
 */
export function parseGradient(
  node: TreeNode,
  context: ValueContext,
  readColor: ReadColor,
  readStop: (node: TreeNode) => TokenValue,
): ListValue {
  if (isGradientText(node)) return parseCssGradient(node, context, readColor);
  if (node.kind === 'array')
    return { kind: 'list', items: node.items.map(readStop) };
  const stops = childOf(node, 'stops');
  if (stops?.kind === 'array' && context.dialect.isStrict) {
    const direction = directionBesideStops(node, context);
    return { kind: 'list', items: stops.items.map(readStop), direction };
  }
  const advice = 'Write them in square brackets.';
  throw notA('a list of gradient stops', node, advice);
}

/** Of `{ type, angle, stops }`, as exporters of Figma's styles write a gradient. */
function directionBesideStops(node: TreeNode, context: ValueContext): string {
  const angle = childOf(node, 'angle');
  const degrees = angle && numberIn(angle);
  if (stringOf(childOf(node, 'type')) !== 'linear' || degrees === undefined) {
    const message =
      'Only a linear gradient with an angle becomes a paint style. Make this one in Figma.';
    throw new NoMeaning(message, node);
  }
  const message =
    'Tools count a gradient’s "angle" from different sides. It is read as in CSS, clockwise from the top. Write a linear-gradient() to leave no doubt.';
  context.warn('INFERRED_TYPE', message, node);
  return angleDirection(degrees);
}

/** Throws `NoMeaning` for valid CSS that a paint style cannot follow. */
export function parseCssGradient(
  node: TreeNode,
  context: ValueContext,
  readColor: ReadColor,
): ListValue {
  const { direction, stops } = partsOf(node, context, readColor);
  const plainColors = (): TokenValue[] =>
    partsOf(context.literal(node), context, readColor).stops.map(
      ({ color }) => color,
    );
  const items = withinBox(stops, plainColors, node).map(
    ({ color, percent }): TokenValue => ({
      kind: 'composite',
      parts: {
        color,
        position: { kind: 'number', value: scaled(percent, 0.01) },
      },
    }),
  );
  return { kind: 'list', items, direction, isImage: true };
}

function partsOf(
  node: TreeNode,
  context: ValueContext,
  readColor: ReadColor,
): { direction: string; stops: Stop[] } {
  const text = (stringOf(node) ?? '').replace(/;\s*$/, '');
  const call = callIn(text.replace(/gradient\s+\(/i, 'gradient('));
  if (call?.name !== 'linear-gradient') {
    const message =
      'Only a single linear-gradient() becomes a paint style. Make this one in Figma.';
    throw new NoMeaning(message, node);
  }
  const filled = (text: string): string =>
    context.textBehind(scalarAt(node, text)) ?? text;

  const items = itemsOf(call.body);
  const lead = filled(items[0] ?? '');
  if (/(^|\s)in\s/i.test(lead)) {
    const message = `A paint style cannot blend its colours as "${lead}" asks. Remove that, or make this gradient in Figma.`;
    throw new NoMeaning(message, node);
  }
  const direction = directionIn(lead);
  if (direction) items.shift();

  const given = items.flatMap((item) => {
    const { color, percents } = stopIn(item, node, filled);
    const value = readColor(scalarAt(node, color));
    return percents.map((percent) => ({ color: value, percent }));
  });
  if (given.length < 2) throw notA('a gradient', node, 'Give two stops.');
  return { direction: direction ?? TOP_TO_BOTTOM, stops: evenPositions(given) };
}

/** A colour with no position, with one, or with two, which make two stops. */
function stopIn(
  item: string,
  node: TreeNode,
  filled: (text: string) => string,
): { color: string; percents: (number | undefined)[] } {
  const words = wordsOf(item);
  const percents: number[] = [];
  while (words.length > 0 && percents.length < 2) {
    const word = filled(words.at(-1) ?? '');
    const measure = measureIn(scalarAt(node, word), AS_WRITTEN);
    if (!measure && callIn(word)?.name !== 'calc') break;
    words.pop();
    const isShare = measure?.unit === '%' || measure?.value === 0;
    if (!measure || !isShare || words.length === 0) {
      const message = `A paint style needs a colour and a percentage for each stop, so it cannot follow "${item}". Write it so, or make this gradient in Figma.`;
      throw new NoMeaning(message, node);
    }
    percents.unshift(measure.value);
  }
  return {
    color: words.join(' '),
    percents: percents.length > 0 ? percents : [undefined],
  };
}
