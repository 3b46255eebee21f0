import { convertColor } from '../../model/tokens/color-spaces';
import { withoutNoise } from '../../model/data/decimals';
import type { ColorValue, TokenValue } from '../../model/tokens/token-value';
import type { TreeNode } from '../parse/tree';
import { notA } from './value-context';

export interface Stop {
  color: TokenValue;
  percent: number;
}

/** As in CSS: no stop lies before an earlier one, and those with no position lie evenly between their neighbours. */
export function evenPositions(
  given: readonly { color: TokenValue; percent: number | undefined }[],
): Stop[] {
  const stops: Stop[] = [];
  let waiting: TokenValue[] = [];
  for (const [index, { color, percent: own }] of given.entries()) {
    const atEnd = index === given.length - 1 ? 100 : undefined;
    const placed = own ?? (index === 0 ? 0 : atEnd);
    if (placed === undefined) {
      waiting.push(color);
      continue;
    }
    const from = stops.at(-1)?.percent ?? placed;
    const percent = Math.max(placed, from);
    const step = (percent - from) / (waiting.length + 1);
    for (const [count, between] of waiting.entries())
      stops.push({ color: between, percent: from + step * (count + 1) });
    stops.push({ color, percent });
    waiting = [];
  }
  return stops;
}

const OLDER_SPACES = ['srgb', 'hsl', 'hwb'];

/** A browser blends with the alpha multiplied in, and in Oklab unless both colours are of the older kinds. */
function blend(from: ColorValue, to: ColorValue, share: number): ColorValue {
  const isOlder = [from, to].every(({ colorSpace }) =>
    OLDER_SPACES.includes(colorSpace),
  );
  const colorSpace = isOlder ? 'srgb' : 'oklab';
  const [a, b] = [convertColor(from, colorSpace), convertColor(to, colorSpace)];
  const [weightA, weightB] = [a.alpha * (1 - share), b.alpha * share];
  const alpha = weightA + weightB;
  const component = (index: 0 | 1 | 2): number => {
    const sum =
      Number(a.components[index]) * weightA +
      Number(b.components[index]) * weightB;
    return alpha === 0 ? 0 : withoutNoise(sum / alpha);
  };
  return {
    kind: 'color',
    colorSpace,
    components: [component(0), component(1), component(2)],
    alpha: withoutNoise(alpha),
  };
}

/**
 * Figma and DTCG hold positions from 0 to 100% only, so the stops beyond give
 * way to the colour that shows at that edge. `plainColors` gives each stop's
 * colour with no reference left in it.
 */
export function withinBox(
  stops: readonly Stop[],
  plainColors: () => TokenValue[],
  node: TreeNode,
): Stop[] {
  function edge(percent: number, outer: number, inner: number): Stop[] {
    const [beyond, within] = [stops[outer], stops[inner]];
    if (!beyond || within?.percent === percent) return [];
    if (!within) return [{ color: beyond.color, percent }];
    const colors = plainColors();
    const [from, to] = [colors[outer], colors[inner]];
    if (from?.kind !== 'color' || to?.kind !== 'color')
      throw notA('a gradient', node, 'Give each stop a colour.');
    const share =
      (percent - beyond.percent) / (within.percent - beyond.percent);
    return [{ color: blend(from, to, share), percent }];
  }
  const before = stops.findLastIndex(({ percent }) => percent < 0);
  const after = stops.findIndex(({ percent }) => percent > 100);
  const kept = [
    ...edge(0, before, before + 1),
    ...stops.filter(({ percent }) => percent >= 0 && percent <= 100),
    ...edge(100, after, after - 1),
  ];
  const [only, other] = kept;
  return only && !other
    ? [0, 100].map((percent) => ({ ...only, percent }))
    : kept;
}
