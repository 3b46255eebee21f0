import { isLinear, type FontFace } from '../../figma/file/style-value';
import type {
  StyleValue,
  VariableValue,
} from '../../figma/file/variable-value';
import {
  aspectsOf,
  combineAspects,
  STYLE_DETAILS,
  type Aspect,
} from '../../figma/styles/style-aspects';
import { threeWay, type Cell, type CellState } from './cell';

type MaybeValue = VariableValue | undefined;

export interface StyleSides {
  /** Undefined if the style was never synced. */
  base: StyleValue | undefined;
  repo: StyleValue;
  figma: StyleValue;
  /** Whether the base says which details the token gave. The first release recorded none. */
  hasDetails: boolean;
}

/** The state of a whole style is the first of these that one of its aspects has. */
const PRECEDENCE: readonly CellState[] = [
  'conflict',
  'adopt',
  'repo',
  'figma',
  'alike',
];

/**
 * Compares a style's slant, case, decoration and direction each on its own. So
 * one that a designer set is no conflict with a new size, and survives it.
 */
export function compareStyle(
  sides: StyleSides,
  same: (a: MaybeValue, b: MaybeValue) => boolean,
  fonts: readonly FontFace[],
): Pick<Cell, 'state' | 'merged'> {
  const base = sides.base && aspectsOf(sides.base);
  const [repo, figma] = [aspectsOf(sides.repo), aspectsOf(sides.figma)];
  const hasDirection = !!sides.repo.native?.paints?.[0]?.gradientTransform;

  function stateOf(aspect: Aspect): CellState {
    const state = threeWay(
      { base: base?.[aspect], repo: repo[aspect], figma: figma[aspect] },
      base !== undefined,
      same,
    );
    if (aspect === 'body') return state;
    const isGiven =
      aspect === 'direction' ? hasDirection : repo[aspect] !== undefined;
    if (state === 'adopt' && !isGiven) return 'figma';
    // The token may have said this all along, and the designer chose otherwise.
    const isUnrecorded = !sides.hasDetails && base?.[aspect] === undefined;
    return state === 'conflict' && isUnrecorded ? 'figma' : state;
  }

  const states = new Map(
    (['body', ...STYLE_DETAILS] as const).map((aspect) => [
      aspect,
      stateOf(aspect),
    ]),
  );
  // No token can say "radial", so a list of stops has no quarrel with it.
  const isOnlyShaped = !hasDirection && !isLinear(sides.figma);
  const counted = [...states]
    .filter(([aspect]) => aspect !== 'direction' || !isOnlyShaped)
    .map(([, state]) => state);
  const state = PRECEDENCE.find((one) => counted.includes(one)) ?? 'same';

  const keeps = (aspect: Aspect): boolean =>
    (aspect === 'direction' && isOnlyShaped) ||
    // To take the repo's side of a change made only in Figma undoes all of it.
    (state !== 'figma' && states.get(aspect) === 'figma');
  if (![...states.keys()].some(keeps)) return { state };
  const merged = combineAspects(
    (aspect) => (keeps(aspect) ? sides.figma : sides.repo),
    fonts,
  );
  return merged ? { state, merged } : { state: 'conflict' };
}
