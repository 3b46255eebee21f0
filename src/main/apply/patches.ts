import { unescapeDescription } from '../../core/figma/description';
import { isStyleType } from '../../core/figma/style-value';
import {
  mapAliases,
  type VariableValue,
  type VariableValues,
} from '../../core/figma/variable-value';
import { settleIds, type VariablePatch } from '../../core/plan/step';
import { changedFields, currentFields } from '../../core/plan/variable-patch';
import type { LiveFile } from './live-file';
import type { Target } from './target';

/** The patch with real ids in place of pending ones. */
export function settlePatch(
  patch: VariablePatch,
  file: LiveFile,
): VariablePatch {
  const settled = { ...patch };
  if (patch.values) {
    const realId = (id: string): string => file.realId(id);
    const values: VariableValues = {};
    for (const modeId in patch.values) {
      const value = patch.values[modeId] as VariableValue;
      values[realId(modeId)] = mapAliases(value, realId);
    }
    settled.values = values;
  }
  if (patch.coverage)
    settled.coverage = settleIds(patch.coverage, file.realIds);
  return settled;
}

/** Figma ignores an alias that would make a cycle, and says nothing. */
export function verifyValues(target: Target, { values }: VariablePatch): void {
  if (!changedFields(target, { values }).values) return;
  throw new Error('the value was not accepted; it may make a loop of aliases');
}

function withoutKeys<T extends object>(
  record: T | undefined,
  unwanted: object = {},
): T | undefined {
  const kept = Object.entries(record ?? {}).filter(
    ([key]) => !(key in unwanted),
  );
  return record && (Object.fromEntries(kept) as T);
}

/**
 * Call before writing `after`; the result takes the write back. It leaves a
 * field alone that the write never reached, or that someone has edited since.
 */
export function inverseOf(
  target: Target,
  after: VariablePatch,
  expected: VariablePatch,
): (wasWhole: boolean) => Promise<void> {
  const isStyle = isStyleType(target.collectionId);
  // A style's bound fields may show a variable's new value already.
  const before = isStyle ? expected : currentFields(target, after);
  return async (wasWhole) => {
    const notOurs = changedFields(target, after);
    // A style takes several writes, so one that failed halfway is neither value.
    const halfway = isStyle && !wasWhole;
    const back: VariablePatch = {
      ...withoutKeys(before, notOurs),
      values: halfway
        ? before.values
        : withoutKeys(before.values, notOurs.values),
      codeSyntax: withoutKeys(before.codeSyntax, notOurs.codeSyntax),
    };
    await target.write(back);
    verifyValues(target, back);
    const { description } = back;
    if (description !== undefined && target.description !== description) {
      await target.write({ description: unescapeDescription(description) });
    }
  };
}
