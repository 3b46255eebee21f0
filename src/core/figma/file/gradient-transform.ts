import { angleDirection } from '../../model/tokens/gradient-direction';

// A gradient's transform takes a point of the layer, with both sides counted
// as 1, to the gradient's own space, where x is the position among the stops.

export type Transform = number[][];

export const LEFT_TO_RIGHT = '90deg';

/** Figma stretches a gradient with its layer, so its diagonals are CSS's corners. */
const CORNERS = new Map([
  ['to top right', '45deg'],
  ['to bottom right', '135deg'],
  ['to bottom left', '225deg'],
  ['to top left', '315deg'],
]);

/** The direction in the spelling that holds on a layer of any shape. */
export function asCorner(direction: string): string {
  return (
    [...CORNERS].find(([, angle]) => angle === direction)?.[0] ?? direction
  );
}

/** As in CSS, the first and the last stop touch the corners of a square. */
export function transformOf(direction: string): Transform {
  const degrees = parseFloat(CORNERS.get(direction) ?? direction);
  const radians = (degrees * Math.PI) / 180;
  const [right, down] = [Math.sin(radians), -Math.cos(radians)];
  const length = Math.abs(right) + Math.abs(down);
  const row = (x: number, y: number): number[] =>
    [x / length, y / length, 0.5 - (x + y) / length / 2].map(
      (number) => Number(number.toFixed(9)) + 0,
    );
  return [row(right, down), row(-down, right)];
}

/** To a hundredth of a degree, so that Figma's rounding is no change. */
export function directionOf([[right = 1, down = 0] = []]: Transform): string {
  const degrees = (Math.atan2(right, -down) * 180) / Math.PI;
  return angleDirection(Number(degrees.toFixed(2)));
}
