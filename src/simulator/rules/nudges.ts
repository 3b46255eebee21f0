import { createHash } from 'node:crypto';
import type { Behaviour } from '../behaviour';

// Figma rounds and clamps in ways that nobody has listed. With `nudgeSeed`,
// the simulator makes some up, so that the plugin cannot rely on any list.

/** The numbers that go from 0 to 1, by their key. */
const FRACTIONS = ['r', 'g', 'b', 'a', 'position', 'x1', 'x2', 'bounce'];

/** From 0 up to 1, and always the same for the same arguments. */
function chance(...seeds: (string | number)[]): number {
  const hash = createHash('sha256').update(seeds.join(' ')).digest();
  return hash.readUInt32BE() / 2 ** 32;
}

/** No nudge takes a number away from 0 or out of the range that its field allows. */
function nudgeNumber(seed: number, key: string, value: number): number {
  const strength = chance(seed, key, 'strength');
  const isFraction = FRACTIONS.includes(key);
  const kind = chance(seed, key, 'kind');
  if (kind < 1 / 3) {
    const steps = isFraction ? 20 + Math.floor(strength * 80) : 0.3 + strength;
    return Math.trunc(value * steps) / steps + 0;
  }
  if (kind < 2 / 3) {
    const limit = isFraction ? 0.7 + strength / 4 : 10 + strength * 100;
    return Math.min(Math.max(value, -limit), limit);
  }
  // Storing what was read back moves it again.
  return value * (1 - chance(seed, key, value) / 100);
}

/** A value as a Figma with unknown roundings would keep it. `key` names its field. */
export function nudged<T>(behaviour: Behaviour, key: string, value: T): T {
  const seed = behaviour.nudgeSeed;
  if (seed === 0) return value;
  if (typeof value === 'number') {
    const least = key === 'fontSize' ? 1 : -Infinity;
    return Math.fround(Math.max(nudgeNumber(seed, key, value), least)) as T;
  }
  if (typeof value === 'string' && key === 'description') {
    const length = 10 + Math.floor(chance(seed, key) * 40);
    return [...value].slice(0, length).join('').trim() as T;
  }
  if (typeof value !== 'object' || value === null) return value;
  if (Array.isArray(value))
    return value.map((item) => nudged(behaviour, key, item)) as T;
  return Object.fromEntries(
    Object.entries(value).map(([name, part]) => [
      name,
      nudged(behaviour, name === 'value' ? key : name, part),
    ]),
  ) as T;
}
