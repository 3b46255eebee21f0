import type { Fact } from './fact';

/** These need no write to the file, so a viewer can probe them too. */
export const SANDBOX_FACTS = {
  timerFloorMs: {
    subject: "The sandbox's timers",
    answers: {
      prompt: 'fire promptly',
      stretched: 'take about {} ms, as in a background tab',
    },
    harmless: ['stretched'],
  },
  clientStorage: {
    subject: 'A personal setting',
    answers: {
      kept: 'is stored and read back',
      changed: 'is not read back as stored',
    },
  },
  libraryListing: {
    subject: 'Listing the enabled libraries',
    answers: { works: 'works', rejects: 'fails' },
    harmless: ['rejects'],
  },
  interInstalled: {
    subject: 'For text styles, Inter',
    answers: { installed: 'is installed', missing: 'is not installed' },
    harmless: ['missing'],
  },
} as const satisfies Record<string, Fact>;
