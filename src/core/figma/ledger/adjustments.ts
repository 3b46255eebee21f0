import * as z from 'zod/mini';
import { sameDescription } from '../file/description';
import type { SnapshotVariable } from '../file/snapshot';
import {
  sameValue,
  type VariableValue,
  type VariableValues,
} from '../file/variable-value';
import { valueAsAsked } from './value-as-asked';
import { variableValues } from './records';
import { parseRecord, recordText, type RecordFault } from './stored-record';

// Figma may round or clamp what it is given. Where it does, the variable or
// style gets a record of what was asked and what was stored. Whatever still
// equals the stored value is then read as the asked one, so no comparison
// takes the adjustment for an edit.

export const ADJUSTED_KEY = 'adjusted';

const schema = z.object({
  /** `stored` has every mode, and `asked` those in which it differs. */
  values: z.optional(
    z.object({ asked: variableValues, stored: variableValues }),
  ),
  description: z.optional(z.object({ asked: z.string(), stored: z.string() })),
});

export type Adjustments = z.infer<typeof schema>;

export function readAdjustments(text: string): Adjustments | RecordFault {
  return text ? parseRecord(text, schema) : {};
}

/** The record's text. It is empty when Figma stored everything as asked. */
export function adjustmentsText(adjustments: Adjustments): string {
  const { values, description } = adjustments;
  return values || description ? recordText({ values, description }) : '';
}

export function valueAdjustments(
  asked: VariableValues,
  stored: VariableValues,
): Adjustments['values'] {
  let differing: VariableValues | undefined;
  for (const modeId in asked) {
    const value = asked[modeId] as VariableValue;
    if (!sameValue(value, stored[modeId])) (differing ??= {})[modeId] = value;
  }
  return differing && { asked: differing, stored };
}

export function descriptionAdjustment(
  asked: string,
  stored: string,
): Adjustments['description'] {
  return sameDescription(asked, stored) ? undefined : { asked, stored };
}

export function valuesAsAsked(
  now: VariableValues,
  adjustments: Adjustments | RecordFault,
): VariableValues {
  if (typeof adjustments === 'string' || !adjustments.values) return now;
  const { asked, stored } = adjustments.values;
  const values: VariableValues = {};
  for (const [modeId, value] of Object.entries(now)) {
    // A mode that was added since began as a copy of one that is on record.
    const origin =
      modeId in stored
        ? modeId
        : Object.keys(stored).find((id) => sameValue(stored[id], value));
    const wanted = asked[origin ?? ''];
    values[modeId] =
      wanted === undefined
        ? value
        : valueAsAsked(value, stored[origin ?? ''], wanted);
  }
  return values;
}

export function descriptionAsAsked(
  now: string,
  adjustments: Adjustments | RecordFault,
): string {
  if (typeof adjustments === 'string') return now;
  const { description } = adjustments;
  return description?.stored === now ? description.asked : now;
}

/** A variable that was read from Figma, with its record of adjustments applied. */
export function asAsked(
  variable: SnapshotVariable,
  text: string | undefined,
): SnapshotVariable {
  if (!text) return variable;
  const adjustments = readAdjustments(text);
  if (typeof adjustments === 'string')
    return { ...variable, adjustmentsFault: adjustments };
  const { values, description } = variable;
  return {
    ...variable,
    values: valuesAsAsked(values, adjustments),
    description: descriptionAsAsked(description, adjustments),
    stored: { values, description },
  };
}

/** The variable as Figma shows it to designers. */
export function asStored(variable: SnapshotVariable): SnapshotVariable {
  return variable.stored ? { ...variable, ...variable.stored } : variable;
}
