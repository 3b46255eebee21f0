import type {
  VariableAlias,
  VariableResolvedDataType,
  VariableValue,
} from '@figma/plugin-typings/plugin-api-standalone';
import { z } from 'zod';
import { isAlias } from '../file/aliases';
import type { SimulatedFile } from '../file/simulated-file';
import { checkArgument, invalidArgument, unverified } from './arguments';
import { INITIAL_EASING, storeEasing } from './easings';
import { nudged } from './nudges';

/** What every mode of a new variable holds. */
export const PLACEHOLDERS: Record<VariableResolvedDataType, VariableValue> = {
  BOOLEAN: false,
  COLOR: { r: 1, g: 1, b: 1, a: 1 },
  EASING: INITIAL_EASING,
  FLOAT: 0,
  STRING: 'String value',
  TIMING: 0,
};

const toFloat32 = (value: number): number => Math.fround(value);
const number = z.number().overwrite(toFloat32).refine(Number.isFinite);
const channel = z.number().min(0).max(1).overwrite(toFloat32);
const percentage = z.number().min(0).max(100).overwrite(toFloat32);
const color = z.strictObject({
  r: channel,
  g: channel,
  b: channel,
  a: channel.optional(),
});
const alias = z.strictObject({
  type: z.literal('VARIABLE_ALIAS'),
  id: z.string(),
});
const composedColor = z.union([
  z.strictObject({ color, opacity: alias }),
  z.strictObject({ color: alias, opacity: z.union([percentage, alias]) }),
]);

export {
  alias as aliasSchema,
  channel as channelSchema,
  number as numberSchema,
};

interface Typed {
  value: VariableValue;
  /** The variable types that may hold the value. */
  fits: string[];
}

/** Checks a value for a variable of the type, and gives it as Figma keeps it. */
export function storeValue(
  file: SimulatedFile,
  type: string,
  modeId: string,
  input: unknown,
): VariableValue {
  const { value, fits } = readValue(file, input);
  if (!fits.includes(type)) {
    throw new Error(`Mismatched variable resolved type for mode ${modeId}`);
  }
  return nudged(file.behaviour, type, value);
}

function readValue(file: SimulatedFile, input: unknown): Typed {
  if (typeof input === 'string') return { value: input, fits: ['STRING'] };
  if (typeof input === 'boolean') return { value: input, fits: ['BOOLEAN'] };
  if (typeof input === 'number') {
    const value = checkArgument('newValue', number, input);
    return { value, fits: ['FLOAT', 'TIMING'] };
  }
  if (isAlias(input)) {
    const value = checkArgument('newValue', alias, input);
    return { value, fits: [targetType(file, value)] };
  }
  if (typeof input === 'object' && input !== null) {
    if ('r' in input) {
      const { r, g, b, a = 1 } = checkArgument('newValue', color, input);
      return { value: { r, g, b, a }, fits: ['COLOR'] };
    }
    if ('color' in input) return readComposedColor(file, input);
    if ('type' in input) {
      return { value: storeEasing(file.behaviour, input), fits: ['EASING'] };
    }
  }
  throw invalidArgument(
    'newValue',
    'Expected a boolean, number, string, color, easing or alias, but none matched',
  );
}

function readComposedColor(file: SimulatedFile, input: unknown): Typed {
  const value = checkArgument('newValue', composedColor, input);
  const partFits = (part: unknown, type: string): boolean =>
    !isAlias(part) || targetType(file, part) === type;
  const fits =
    partFits(value.color, 'COLOR') && partFits(value.opacity, 'FLOAT');
  return { value, fits: fits ? ['COLOR'] : [] };
}

function targetType(file: SimulatedFile, { id }: VariableAlias): string {
  const target = file.variables.get(id);
  if (!target || target.deleted) {
    throw unverified(`an alias to the unknown or deleted variable ${id}`);
  }
  return target.resolvedType;
}
