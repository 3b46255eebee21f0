import type { Fact } from './fact';

/** For input that the simulator refuses so that Lockstep never writes it. */
const NEVER_WRITTEN = {
  answers: { refused: 'is refused', accepted: 'is accepted' },
  harmless: ['accepted'],
} as const;

export const VARIABLE_FACTS = {
  duplicateNames: {
    subject: 'A second variable of the same name',
    answers: { thrown: 'is refused', twin: 'is accepted' },
    harmless: ['twin'],
  },
  caseSensitiveNames: {
    subject: 'Names that differ only in letter case',
    answers: { distinct: 'are both accepted', clash: 'count as one name' },
  },
  unusualNames: {
    subject: "A variable's name that is long, has symbols or is also a group's",
    answers: {
      kept: 'is kept',
      changed: 'is changed: {}',
      refused: 'is refused: {}',
    },
  },
  dotInName: { subject: 'A dot in a name', ...NEVER_WRITTEN },
  dollarInName: { subject: 'A dollar sign in a name', ...NEVER_WRITTEN },
  paddedName: {
    subject: 'An empty or padded group in a name',
    ...NEVER_WRITTEN,
  },
  blankCodeSyntax: { subject: 'Blank code syntax', ...NEVER_WRITTEN },
  escapeDescriptions: {
    subject: 'In a description, & < > and quotes',
    answers: {
      kept: 'are kept',
      escaped: 'come back as HTML entities',
      changed: 'are changed in an unknown way',
    },
    harmless: ['escaped'],
  },
  descriptions: {
    subject: 'A long description',
    answers: {
      trimmed: 'is kept, trimmed and with plain line breaks',
      changed: 'is stored in another way',
    },
  },
  metadata: {
    subject: 'Scopes, code syntax and hiding from publishing',
    answers: {
      kept: 'are read back as written',
      changed: 'are not read back as written',
    },
  },
  booleanScopes: { subject: 'A scope on a boolean', ...NEVER_WRITTEN },
  deletedVariables: {
    subject: 'A deleted variable that an alias refers to',
    answers: { found: 'is still found by its id', null: 'is no longer found' },
    harmless: ['null'],
  },
  deletedName: {
    subject: "A deleted variable's name",
    answers: { free: 'can be used again', taken: 'stays taken' },
  },
  placeholders: {
    subject: 'A new variable',
    answers: {
      known: 'holds white, 0, false or "String value" in every mode',
      other: 'starts with another value: {}',
    },
  },
  float32: {
    subject: 'The number 1.2 in a variable',
    answers: {
      rounded: 'is kept as a float32',
      exact: 'is kept exactly',
      other: 'comes back as {}',
    },
    harmless: ['exact'],
  },
  nudgeSeed: {
    subject: 'A spread of numbers, colours and style fields',
    answers: {
      kept: 'is read back as written, to float32 precision',
      changed: 'is not all read back as written: {}',
    },
    harmless: ['changed'],
  },
  composedColors: {
    subject: 'An alias to a colour with an opacity of its own',
    answers: {
      kept: 'is read back as written',
      adjusted: 'keeps its alias, but {}',
      changed: 'is read back in another shape',
    },
    harmless: ['adjusted'],
  },
  motionTypes: {
    subject: 'Timing and easing variables',
    answers: {
      available: 'can be made',
      gated: 'are not offered in this file',
      refused: 'are refused in words that Lockstep does not know',
    },
    plan: ['gated'],
  },
  roundCurves: {
    subject: "An easing curve's points",
    answers: {
      rounded: 'are kept as float32',
      exact: 'are kept exactly',
      other: 'are changed',
    },
    harmless: ['exact'],
  },
  cycles: {
    subject: 'An alias that would close a loop',
    answers: {
      ignored: 'is ignored without an error',
      thrown: 'is refused with an error',
      stored: 'is stored',
    },
    harmless: ['thrown'],
  },
  crossModeCycles: {
    subject: 'A loop of aliases that runs across two modes',
    answers: { refused: 'is not stored', allowed: 'is stored' },
    harmless: ['allowed'],
  },
  aliasChain: {
    subject: 'A chain of aliases',
    answers: {
      whole: 'can be as long as Lockstep allows',
      cut: 'ends after {}',
    },
  },
} as const satisfies Record<string, Fact>;
