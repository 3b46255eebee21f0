import * as z from 'zod';

type JsonSchema = Record<string, unknown>;

/**
 * Some clients hand a tool's schema to a model's API that knows only these
 * keywords, and one unknown keyword then costs the agent every tool.
 */
const PORTABLE_KEYWORDS = [
  'type',
  'description',
  'properties',
  'required',
  'items',
  'enum',
  'default',
  'minimum',
  'maximum',
  'minItems',
];

function portable(schema: JsonSchema): JsonSchema {
  const kept = Object.fromEntries(
    Object.entries(schema).filter(([key]) => PORTABLE_KEYWORDS.includes(key)),
  );
  // Zod bounds every integer by this, which tells a model nothing.
  if (kept.maximum === Number.MAX_SAFE_INTEGER) delete kept.maximum;
  if (kept.items) kept.items = portable(kept.items as JsonSchema);
  if (kept.properties) {
    const properties = Object.entries(kept.properties);
    kept.properties = Object.fromEntries(
      properties.map(([name, property]) => [name, portable(property)]),
    );
  }
  return kept;
}

/** The schema that clients are shown. Calls are still checked against the whole one. */
export function plainSchema(input: z.core.$ZodObject): { type: 'object' } {
  const whole = z.toJSONSchema(input, { io: 'input' });
  return { ...portable(whole), type: 'object' };
}
