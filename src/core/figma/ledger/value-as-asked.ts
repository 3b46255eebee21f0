import { styleValue, type NativeStyle } from '../file/style-value';
import { isStyle, sameValue, type VariableValue } from '../file/variable-value';

type Fields = Record<string, unknown>;

function hasFields(value: unknown): value is Fields {
  return typeof value === 'object' && value !== null;
}

/** How many of their plain values two things share. */
function likeness(a: unknown, b: unknown): number {
  if (!hasFields(a) || !hasFields(b)) return a === b ? 1 : 0;
  return Object.keys(a).reduce((sum, key) => sum + likeness(a[key], b[key]), 0);
}

/** Designers add, remove and reorder shadows and stops, so each is traced by what it holds. */
function origins(now: unknown[], stored: unknown[]): Map<number, number> {
  const pairs = now
    .flatMap((item, index) =>
      stored.map((old, origin) => ({
        index,
        origin,
        score: likeness(item, old),
      })),
    )
    .sort(
      (a, b) =>
        b.score - a.score ||
        Math.abs(a.index - a.origin) - Math.abs(b.index - b.origin),
    );
  const found = new Map<number, number>();
  const taken = new Set<number>();
  for (const { index, origin } of pairs) {
    if (found.has(index) || taken.has(origin)) continue;
    found.set(index, origin);
    taken.add(origin);
  }
  return found;
}

/** A field that was bound held its variable's value, and keeps that once it is unbound. */
function wasUnbound(now: Fields, stored: Fields): boolean {
  const bound = (now.boundVariables ?? {}) as Fields;
  return Object.keys(stored.boundVariables ?? {}).some((key) => !bound[key]);
}

/** Goes part by part, so that an edit to one part leaves the others as they were asked. */
function partsAsAsked(now: unknown, stored: unknown, asked: unknown): unknown {
  if (!hasFields(now) || !hasFields(stored) || !hasFields(asked)) {
    const isUnedited = sameValue(now as VariableValue, stored as VariableValue);
    return isUnedited ? (asked ?? now) : now;
  }
  if (Array.isArray(now) && Array.isArray(stored)) {
    const found = origins(now, stored);
    return now.map((item, index) => {
      const origin = found.get(index) ?? -1;
      return partsAsAsked(item, stored[origin], asked[origin]);
    });
  }
  if (wasUnbound(now, stored)) return now;
  return Object.fromEntries(
    Object.keys(now).map((key) => [
      key,
      partsAsAsked(now[key], stored[key], asked[key]),
    ]),
  );
}

/** The value with each part that is still as Figma stored it put back to what was asked. */
export function valueAsAsked(
  now: VariableValue,
  stored: VariableValue | undefined,
  asked: VariableValue,
): VariableValue {
  const isUnedited = sameValue(now, stored);
  if (!isStyle(now) || !isStyle(stored) || !isStyle(asked))
    return isUnedited
      ? asked
      : (partsAsAsked(now, stored, asked) as VariableValue);
  // A style's own fields hold more than its parts, such as a designer's choices.
  const native = partsAsAsked(now.native, stored.native, asked.native);
  const merged = styleValue(native as NativeStyle);
  return isUnedited ? { ...merged, parts: asked.parts } : merged;
}
