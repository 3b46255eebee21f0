import type * as z from 'zod/mini';

/** The version of everything that Lockstep stores in a Figma file. */
export const RECORD_VERSION = 1;

export type RecordFault = 'damaged' | 'newer';

export function parseRecord<T extends object>(
  text: string,
  schema: z.ZodMiniType<T>,
  known: number = RECORD_VERSION,
): T | RecordFault {
  let data: unknown;
  try {
    data = JSON.parse(text);
  } catch {
    return 'damaged';
  }
  const version = (data as { v?: unknown } | null)?.v;
  if (typeof version === 'number' && version > known) return 'newer';
  if (version !== known) return 'damaged';
  const parsed = schema.safeParse(data);
  return parsed.success ? parsed.data : 'damaged';
}

export function recordText(record: object): string {
  return JSON.stringify({ v: RECORD_VERSION, ...record });
}
