/** An easing as Figma describes it: a preset, a curve or a spring. */
export interface Easing {
  type: string;
  easingFunctionCubicBezier?: {
    x1: number;
    y1: number;
    x2: number;
    y2: number;
  };
  easingFunctionSpring?: { bounce: number };
}
