import { roundConverted } from '../../model/data/decimals';

/** A converted channel as Figma is given it. */
export function roundChannel(value: number): number {
  return roundConverted(Math.min(Math.max(value, 0), 1));
}
