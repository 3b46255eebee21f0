import type { MotionEasing } from '@figma/plugin-typings/plugin-api-standalone';
import { z } from 'zod';
import type { Behaviour } from '../behaviour';
import { checkArgument, unverified } from './arguments';

type Details = Omit<MotionEasing, 'type'>;

function curve(x1: number, y1: number, x2: number, y2: number): Details {
  return { easingFunctionCubicBezier: { x1, y1, x2, y2 } };
}

function spring(bounce: number): Details {
  return { easingFunctionSpring: { bounce } };
}

/** Figma adds such details to a preset. The numbers here are made up. */
const DETAILS: Record<MotionEasing['type'], Details> = {
  LINEAR: curve(0, 0, 1, 1),
  EASE_IN: curve(0.42, 0, 1, 1),
  EASE_OUT: curve(0, 0, 0.58, 1),
  EASE_IN_AND_OUT: curve(0.42, 0, 0.58, 1),
  EASE_IN_BACK: curve(0.3, -0.05, 0.7, -0.5),
  EASE_OUT_BACK: curve(0.45, 1.45, 0.8, 1),
  EASE_IN_AND_OUT_BACK: curve(0.7, -0.4, 0.4, 1.4),
  GENTLE: spring(0.25),
  QUICK: spring(0.4),
  BOUNCY: spring(0.7),
  SLOW: spring(0),
  HOLD: {},
  CUSTOM_CUBIC_BEZIER: {},
  CUSTOM_SPRING: {},
};

const unit = z.number().min(0).max(1);
const easingSchema = z.strictObject({
  type: z.enum(Object.keys(DETAILS) as MotionEasing['type'][]),
  easingFunctionCubicBezier: z
    .strictObject({ x1: unit, y1: z.number(), x2: unit, y2: z.number() })
    .optional(),
  easingFunctionSpring: z.strictObject({ bounce: unit }).optional(),
});

export const INITIAL_EASING: MotionEasing = {
  type: 'CUSTOM_CUBIC_BEZIER',
  ...curve(0.5, 0, 0.5, 1),
};

export function storeEasing(
  behaviour: Behaviour,
  input: unknown,
): MotionEasing {
  const given = checkArgument('newValue', easingSchema, input);
  const { type } = given;
  const { easingFunctionCubicBezier: points, easingFunctionSpring } = {
    ...DETAILS[type],
    ...given,
  };
  if (type === 'CUSTOM_CUBIC_BEZIER' && !points) {
    throw unverified('a custom curve without points');
  }
  if (type === 'CUSTOM_SPRING' && !easingFunctionSpring) {
    throw unverified('a custom spring without a bounce');
  }
  const round = behaviour.roundCurves ? Math.fround : Number;
  const rounded =
    points &&
    curve(
      round(points.x1),
      round(points.y1),
      round(points.x2),
      round(points.y2),
    );
  return {
    type,
    ...rounded,
    ...(easingFunctionSpring && spring(round(easingFunctionSpring.bounce))),
  };
}
