import type { z } from 'zod';

/** Figma's wording for an argument of the wrong shape. */
export function invalidArgument(name: string, problem: string): Error {
  return new Error(`Property "${name}" failed validation: ${problem}`);
}

/** For input that Figma may or may not take: a plugin must not rely on it. */
export function unverified(what: string): Error {
  return new Error(`${what} (refused by the simulator: unverified in Figma)`);
}

export function notModelled(what: string): Error {
  return new Error(`${what} is not modelled by the simulator`);
}

export function checkArgument<T>(
  name: string,
  schema: z.ZodType<T>,
  value: unknown,
): T {
  const result = schema.safeParse(value);
  if (result.success) return result.data;
  const problems = result.error.issues.map(({ message, path }) =>
    path.length > 0 ? `${message} at .${path.join('.')}` : message,
  );
  throw invalidArgument(name, problems.join('; '));
}

export function checkType(
  name: string,
  type: 'string' | 'boolean' | 'function',
  value: unknown,
): void {
  if (typeof value === type) return;
  const received = value === null ? 'null' : typeof value;
  throw invalidArgument(name, `Expected ${type}, received ${received}`);
}
