import * as z from 'zod/mini';
import { sameDescription } from '../file/description';
import type { SnapshotVariable } from '../file/snapshot';
import {
  isStyle,
  sameValue,
  type VariableValue,
  type VariableValues,
} from '../file/variable-value';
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

type Fields = Record<string, unknown>;

function hasFields(value: unknown): value is Fields {
  return typeof value === 'object' && value !== null;
}

/** Goes part by part, so that an edit to one part leaves the others as they were asked. */
function partsAsAsked(now: unknown, stored: unknown, asked: unknown): unknown {
  if (!hasFields(now) || !hasFields(stored) || !hasFields(asked)) {
    const isUnedited = sameValue(now as VariableValue, stored as VariableValue);
    return isUnedited ? (asked ?? now) : now;
  }
  const parts = Object.keys(now).map((key) => [
    key,
    partsAsAsked(now[key], stored[key], asked[key]),
  ]);
  return Array.isArray(now)
    ? parts.map(([, part]) => part)
    : Object.fromEntries(parts);
}

function valueAsAsked(
  now: VariableValue,
  stored: VariableValue | undefined,
  asked: VariableValue,
): VariableValue {
  const isUnedited = sameValue(now, stored);
  if (isUnedited && !isStyle(asked)) return asked;
  // A style's own fields hold more than its parts, such as a designer's choices.
  const merged = partsAsAsked(now, stored, asked) as VariableValue;
  return isUnedited && isStyle(merged) && isStyle(asked)
    ? { ...merged, parts: asked.parts }
    : merged;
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
