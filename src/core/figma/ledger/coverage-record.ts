import * as z from 'zod/mini';
import { variableValues } from './records';
import { parseRecord, type RecordFault } from './stored-record';

export const COVERAGE_KEY = 'coverage';

const fallback = z.object({ reason: z.string(), modeId: z.string() });

const schema = z.object({
  policy: z.enum(['all', 'opt-in-fallback']),
  fallback: z.optional(fallback),
  /** What stands in each mode that has no value of its own. */
  fillers: variableValues,
});

/** The reason, and the mode that the uncovered modes follow. */
export type Fallback = z.infer<typeof fallback>;

export type CoverageRecord = z.infer<typeof schema>;

export function readCoverageRecord(
  text: string,
): CoverageRecord | RecordFault | undefined {
  return text ? parseRecord(text, schema) : undefined;
}
