import type { Fact } from './fact';

export const COLLECTION_FACTS = {
  maxModes: {
    subject: 'The number of modes in a collection',
    answers: {
      forty: 'is limited to 40',
      other: 'is limited to {}',
      unlimited: 'can be over {}',
    },
    plan: ['other', 'unlimited'],
  },
  modeLimitError: {
    subject: 'The error at the limit on modes',
    answers: {
      known: 'names the limit in words that Lockstep knows',
      unknown: 'has words that Lockstep does not know',
    },
  },
  maxVariables: {
    subject: 'The number of variables in a collection',
    answers: {
      documented: 'is limited to 5,000',
      lower: 'is limited to {}',
      higher: 'can be over 5,000',
    },
    harmless: ['higher'],
  },
  newMode: {
    subject: 'A new mode',
    answers: {
      copied: "starts with the default mode's values",
      other: 'starts with other values',
    },
  },
  removedMode: {
    subject: 'When the default mode is removed, another',
    answers: {
      takesOver: 'takes over at once',
      other: 'does not take over at once',
    },
  },
  longNames: {
    subject: 'Names of 40 characters for a mode and 255 for a collection',
    answers: {
      kept: 'are kept',
      changed: 'are changed',
      refused: 'are refused',
    },
  },
  duplicateCollections: {
    subject: 'A second collection of the same name',
    answers: {
      kept: 'is accepted',
      changed: 'is renamed',
      refused: 'is refused',
    },
  },
  variableIds: {
    subject: 'A collection lists its live variables',
    answers: {
      inOrder: 'at once, new ones last',
      reordered: 'in another order',
      wrongly: 'late or wrongly',
    },
    harmless: ['reordered'],
  },
  extendedCollections: {
    subject: 'Extended collections',
    answers: {
      available: 'can be made',
      gated: 'need an Enterprise plan',
      refused: 'are refused in unknown words',
    },
    plan: ['gated'],
    harmless: ['refused'],
  },
  overrides: {
    subject: 'An extended collection',
    answers: {
      apart:
        "is listed, and keeps its overrides apart from its parent's values",
      other: 'is not read back as documented',
    },
  },
  removeOverridesBy: {
    subject: "The call that removes a variable's overrides",
    answers: { variable: 'takes the variable', id: 'takes its id' },
    harmless: ['id'],
  },
  pluginData: {
    subject: 'A plugin data record as large as a full ledger shard',
    answers: {
      kept: 'is kept whole, and goes when it is emptied',
      changed: 'is changed, or stays when it is emptied',
    },
  },
} as const satisfies Record<string, Fact>;
