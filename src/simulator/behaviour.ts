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
});

export type Behaviour = z.infer<typeof behaviourSchema>;

const DEFAULTS: Behaviour = {
  maxModes: 40,
  maxVariables: 5000,
  motionTypes: true,
  extendedCollections: true,
  escapeDescriptions: false,
  cycles: 'ignored',
  crossModeCycles: 'refused',
  caseSensitiveNames: true,
  deletedVariables: 'found',
  duplicateNames: 'thrown',
  booleanScopes: false,
  roundCurves: true,
  removeOverridesBy: 'variable',
  defaultModesResolved: false,
  strokeWeightBinding: 'sides',
  unbindSize: 'works',
  textStyleBindings: 'alias',
};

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
      'LOCKSTEP_SIMULATOR must be a JSON object, such as {"cycles":"thrown"}.',
    );
  }
}

function readSwitches(input: unknown, source: string): Partial<Behaviour> {
  const result = behaviourSchema.partial().safeParse(input);
  if (!result.success) {
    throw new Error(`${source} is invalid:\n${z.prettifyError(result.error)}`);
  }
  return Object.fromEntries(
    Object.entries(result.data).filter(([, value]) => value !== undefined),
  );
}
