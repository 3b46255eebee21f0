import {
  COLOR_RANGES,
  describeRange,
  type ComponentRange,
} from '../../../model/tokens/color-ranges';
import { isColorSpace } from '../../../model/tokens/color-spaces';
import { FONT_WEIGHTS } from '../../../model/tokens/font-weights';
import type { TokenType } from '../../../model/tokens/token-set';
import type { ScalarNode } from '../../../formats/parse/tree';

export type SpecifiedType = Exclude<
  TokenType,
  'string' | 'boolean' | 'unknown'
>;

/** The forms that a value may take, by its kind in JSON. */
export interface Shape {
  /** Completes "It must be". */
  wanted: string;
  /** The type of the tokens that it may refer to. Without one, only a pointer will do. */
  type?: SpecifiedType;
  scalar?: (value: ScalarNode['value']) => boolean;
  /** A shape for each place of a list, or one for all of a list that is not empty. */
  items?: readonly Shape[] | Shape;
  /** The shapes of an object's members. `textOf` gives a member's text. */
  members?: (
    textOf: (key: string) => string | undefined,
  ) => Record<string, Shape>;
  optional?: readonly string[];
}

function word(...words: string[]): Shape {
  return {
    wanted: `one of ${words.map((each) => `"${each}"`).join(', ')}`,
    scalar: (value) => typeof value === 'string' && words.includes(value),
  };
}

function numberIn(range: ComponentRange): Shape {
  const { min, max, isHue } = range;
  return {
    wanted: describeRange(range),
    scalar: (value) =>
      typeof value === 'number' &&
      value >= min &&
      (isHue ? value < max : value <= max),
  };
}

function either(first: Shape, second: Shape): Shape {
  return {
    ...first,
    ...second,
    wanted: `${first.wanted}, or ${second.wanted}`,
    scalar: (value) => !!(first.scalar?.(value) || second.scalar?.(value)),
  };
}

function object(members: Record<string, Shape>, ...optional: string[]): Shape {
  const required = Object.keys(members).filter((k) => !optional.includes(k));
  const wanted = `an object with ${required.map((key) => `"${key}"`).join(', ')}`;
  return { wanted, members: () => members, optional };
}

const typed = (type: SpecifiedType, shape: Shape): Shape => ({
  ...shape,
  type,
});

const UNBOUNDED = { min: -Infinity, max: Infinity };
const ANY_NUMBER = numberIn(UNBOUNDED);
const FRACTION = numberIn({ min: 0, max: 1 });
const NONE: Shape = { ...word('none'), wanted: '"none"' };
const FONT_NAME: Shape = {
  wanted: 'the name of a font',
  scalar: (value) => typeof value === 'string' && !/^\{[^{}]+\}$/.test(value),
};

function componentsIn(space: string | undefined): Shape {
  const ranges = isColorSpace(space)
    ? COLOR_RANGES[space]
    : [UNBOUNDED, UNBOUNDED, UNBOUNDED];
  const items = ranges.map((range) => either(numberIn(range), NONE));
  return { wanted: 'a list of three components', items };
}

const COLOR_MEMBERS = {
  colorSpace: word(...Object.keys(COLOR_RANGES)),
  components: componentsIn(undefined),
  alpha: FRACTION,
  hex: {
    wanted: 'a "#" and six hexadecimal digits',
    scalar: (value) =>
      typeof value === 'string' && /^#[\da-f]{6}$/i.test(value),
  },
} satisfies Record<string, Shape>;

const color = typed('color', {
  ...object(COLOR_MEMBERS, 'alpha', 'hex'),
  members: (textOf) => ({
    ...COLOR_MEMBERS,
    components: componentsIn(textOf('colorSpace')),
  }),
});
const number = typed('number', ANY_NUMBER);
const dimension = typed(
  'dimension',
  object({ value: ANY_NUMBER, unit: word('px', 'rem') }),
);
const duration = typed(
  'duration',
  object({ value: ANY_NUMBER, unit: word('ms', 's') }),
);
const cubicBezier = typed('cubicBezier', {
  wanted: 'a list of four numbers',
  items: [FRACTION, ANY_NUMBER, FRACTION, ANY_NUMBER],
});
const fontFamily = typed(
  'fontFamily',
  either(FONT_NAME, { wanted: 'a list of one or more', items: FONT_NAME }),
);
const fontWeight = typed(
  'fontWeight',
  either(numberIn({ min: 1, max: 1000 }), word(...FONT_WEIGHTS.keys())),
);
const strokeStyle = typed(
  'strokeStyle',
  either(
    word(...'solid dashed dotted double groove ridge outset inset'.split(' ')),
    object({
      dashArray: {
        wanted: 'a list of one or more dimensions',
        items: dimension,
      },
      lineCap: word('round', 'butt', 'square'),
    }),
  ),
);
const shadowLayer = typed(
  'shadow',
  object(
    {
      color,
      offsetX: dimension,
      offsetY: dimension,
      blur: dimension,
      spread: dimension,
      inset: {
        wanted: 'true or false',
        scalar: (value) => typeof value === 'boolean',
      },
    },
    'inset',
  ),
);

/** The types of DTCG 2025.10. */
export const SHAPES: Record<SpecifiedType, Shape> = {
  color,
  dimension,
  duration,
  number,
  fontFamily,
  fontWeight,
  cubicBezier,
  strokeStyle,
  border: typed(
    'border',
    object({ color, width: dimension, style: strokeStyle }),
  ),
  transition: typed(
    'transition',
    object({ duration, delay: duration, timingFunction: cubicBezier }),
  ),
  shadow: either(shadowLayer, {
    wanted: 'a list of one or more',
    items: shadowLayer,
  }),
  gradient: typed('gradient', {
    wanted: 'a list of one or more stops',
    // The specification has a position outside 0 to 1 clamped, not refused.
    items: typed('gradient', object({ color, position: number })),
  }),
  typography: typed(
    'typography',
    object({
      fontFamily,
      fontSize: dimension,
      fontWeight,
      letterSpacing: dimension,
      lineHeight: number,
    }),
  ),
};

export function isSpecifiedType(
  name: string | undefined,
): name is SpecifiedType {
  return name !== undefined && Object.hasOwn(SHAPES, name);
}
