import { FONT_WEIGHTS } from '../../model/tokens/font-weights';
import type {
  FontFamilyValue,
  FontWeightValue,
} from '../../model/tokens/token-value';
import { stringOf, type TreeNode } from '../parse/tree';
import { unescapeName } from './css-syntax';
import { numberIn } from './scalars';
import { notA, type ValueContext } from './value-context';

const squeezed = (name: string): string =>
  name.toLowerCase().replace(/[\s_-]/g, '');

/** So that "SemiBold" and "Semi Bold" both find `semi-bold`. */
const WEIGHT_NAMES = new Map(
  [...FONT_WEIGHTS.keys()].map((name) => [squeezed(name), name]),
);

export function parseFontWeight(node: TreeNode): FontWeightValue {
  const number = numberIn(node);
  if (number !== undefined && number >= 1 && number <= 1000) {
    return { kind: 'fontWeight', value: number };
  }
  const name = WEIGHT_NAMES.get(squeezed(stringOf(node) ?? ''));
  if (name) return { kind: 'fontWeight', value: name };
  const advice = 'Write a number from 1 to 1000, or a name such as "bold".';
  throw notA('a font weight', node, advice);
}

export function parseFontFamily(
  node: TreeNode,
  context: ValueContext,
): FontFamilyValue {
  const names = familiesIn(node, context);
  const [first] = names;
  if (first === undefined || names.includes('')) {
    throw notA('a font family', node, 'Write a name or a list of names.');
  }
  const isStack = node.kind === 'array' || names.length > 1;
  return { kind: 'fontFamily', value: isStack ? names : first };
}

function familiesIn(node: TreeNode, context: ValueContext): string[] {
  if (node.kind !== 'array') return cssFamilies(stringOf(node) ?? '');
  return node.items.flatMap((item) => {
    // An item may refer to a whole stack.
    const literal = context.literal(item);
    const names =
      literal !== item && literal.kind === 'array'
        ? literal.items.map((name) => context.literal(name))
        : [literal];
    return names.map((name) => stringOf(name)?.trim() ?? '');
  });
}

/** Older files hold a CSS font stack in one string. */
function cssFamilies(stack: string): string[] {
  const names = stack.match(/"[^"]*"|'[^']*'|[^,\s][^,]*/g) ?? [];
  return names.map((name) => {
    const quoted = /^(["'])(.*)\1$/.exec(name.trim())?.[2];
    return quoted === undefined ? name.trim() : unescapeName(quoted);
  });
}
