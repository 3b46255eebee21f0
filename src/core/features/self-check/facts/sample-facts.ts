import type { Fact } from './fact';

/** In the order in which they are tried. */
export const SAMPLE_FACTS = {
  takeBack: {
    subject: 'A push that fails at its last step',
    answers: { restored: 'is taken back', partly: 'is not wholly taken back' },
    vital: true,
  },
  firstPush: {
    subject: 'A push of the sample',
    answers: {
      whole: 'makes every variable and style',
      partly: 'leaves out {}',
    },
    vital: true,
  },
  secondPush: {
    subject: 'The same push again',
    answers: { nothing: 'writes nothing', writes: 'would write again: {}' },
    vital: true,
  },
  drift: {
    subject: 'Drift after the push',
    answers: { empty: 'is empty', listed: 'lists {}' },
    vital: true,
  },
  export: {
    subject: 'An export',
    answers: {
      same: "gives back the sample's tokens",
      differs: 'differs from the sample: {}',
    },
    vital: true,
  },
  // Lockstep's record of an adjustment keeps it out of the checks above.
  storedAsAsked: {
    subject: "The sample's values",
    answers: {
      exactly: 'are stored as they were asked',
      adjusted: 'are stored otherwise than asked: {}',
    },
    harmless: ['adjusted'],
  },
  update: {
    subject: 'A push of a rename and new values',
    answers: {
      settled: 'keeps every id, and is then up to date',
      replaced: 'does not keep every id',
      writes: 'would write again: {}',
    },
    vital: true,
  },
} as const satisfies Record<string, Fact>;
