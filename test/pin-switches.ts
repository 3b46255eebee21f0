import { vi } from 'vitest';
import type { Behaviour } from '../src/simulator/behaviour';

/** Holds for every file and command that the test opens, whatever the run sets. */
export function pinSwitches(pinned: Partial<Behaviour>) {
  const others = JSON.parse(process.env.LOCKSTEP_SIMULATOR || '{}');
  vi.stubEnv('LOCKSTEP_SIMULATOR', JSON.stringify({ ...others, ...pinned }));
}
