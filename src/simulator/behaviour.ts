import { z } from 'zod';

/** What depends on the Figma plan, and what the sources disagree about. */
const behaviourSchema = z.strictObject({
  maxModes: z.int().min(1),
  maxVariables: z.int().min(1),
  motionTypes: z.boolean(),
  extendedCollections: z.boolean(),
  escapeDescriptions: z.boolean(),
  cycles: z.enum(['ignored', 'thrown']),
  crossModeCycles: z.enum(['refused', 'allowed']),
  caseSensitiveNames: z.boolean(),
  deletedVariables: z.enum(['found', 'null']),
  duplicateNames: z.enum(['thrown', 'twin']),
  booleanScopes: z.boolean(),
  roundCurves: z.boolean(),
  removeOverridesBy: z.enum(['variable', 'id']),
  defaultModesResolved: z.boolean(),
  strokeWeightBinding: z.enum(['sides', 'single']),
  unbindSize: z.enum(['works', 'ignored']),
  textStyleBindings: z.enum(['alias', 'list']),
  libraryListing: z.enum(['works', 'rejects']),
  timerFloorMs: z.int().min(0),
  nudgeSeed: z.int().min(0),
});

export type Behaviour = z.infer<typeof behaviourSchema>;

type Switches = {
  [Name in keyof Behaviour]: [usual: Behaviour[Name], other: Behaviour[Name]];
};

/** Each switch's default, and the setting that `npm run test:switches` tries. */
export const SWITCHES: Switches = {
  maxModes: [40, 10],
  maxVariables: [5000, 1000],
  motionTypes: [true, false],
  extendedCollections: [true, false],
  escapeDescriptions: [false, true],
  cycles: ['ignored', 'thrown'],
  crossModeCycles: ['refused', 'allowed'],
  caseSensitiveNames: [true, false],
  deletedVariables: ['found', 'null'],
  duplicateNames: ['thrown', 'twin'],
  booleanScopes: [false, true],
  roundCurves: [true, false],
  removeOverridesBy: ['variable', 'id'],
  defaultModesResolved: [false, true],
  strokeWeightBinding: ['sides', 'single'],
  unbindSize: ['works', 'ignored'],
  textStyleBindings: ['alias', 'list'],
  libraryListing: ['works', 'rejects'],
  timerFloorMs: [0, 1000],
  nudgeSeed: [0, 1],
};

/**
 * Flipped for a whole run, these would only make it slow or take away what
 * its tests are about. Each has tests of its own instead.
 */
export const TESTED_APART: readonly (keyof Behaviour)[] = [
  'libraryListing',
  'timerFloorMs',
  'nudgeSeed',
];

const DEFAULTS = behaviourSchema.parse(
  Object.fromEntries(
    Object.entries(SWITCHES).map(([name, [usual]]) => [name, usual]),
  ),
);

/** The defaults, overridden by `LOCKSTEP_SIMULATOR`, overridden by `chosen`. */
export function resolveBehaviour(chosen: Partial<Behaviour> = {}): Behaviour {
  return {
    ...DEFAULTS,
    ...readSwitches(readEnvironment(), 'LOCKSTEP_SIMULATOR'),
    ...readSwitches(chosen, 'The simulator behaviour'),
  };
}

function readEnvironment(): unknown {
  try {
    return JSON.parse(process.env.LOCKSTEP_SIMULATOR || '{}');
  } catch {
    throw new Error(
      'LOCKSTEP_SIMULATOR must be a JSON object, such as {"cycles":"thrown"}',
    );
  }
}

function describeIssue(issue: z.core.$ZodIssue): string {
  if (issue.code === 'unrecognized_keys') {
    const unknown = issue.keys.map((key) => JSON.stringify(key)).join(' or ');
    return `has no switch ${unknown} (there are ${Object.keys(SWITCHES).join(', ')})`;
  }
  if (issue.path.length === 0) return 'must be a JSON object';
  return `has a wrong value for ${issue.path.join('.')} (${issue.message})`;
}

function readSwitches(input: unknown, source: string): Partial<Behaviour> {
  const result = behaviourSchema.partial().safeParse(input);
  if (!result.success) {
    const problems = result.error.issues.map(describeIssue).join('; ');
    throw new Error(`${source} ${problems}`);
  }
  return Object.fromEntries(
    Object.entries(result.data).filter(([, value]) => value !== undefined),
  );
}
