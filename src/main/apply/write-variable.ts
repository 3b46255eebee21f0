import { COVERAGE_KEY } from '../../core/coverage/coverage-record';
import { unescapeDescription } from '../../core/figma/description';
import { NAMESPACE } from '../../core/figma/snapshot';
import {
  mapAliases,
  type VariableValues,
} from '../../core/figma/variable-value';
import { settleIds, type VariablePatch } from '../../core/plan/step';
import { changedFields, currentFields } from '../../core/plan/variable-patch';
import { LiveFields } from '../read/read-variable';
import type { LiveFile } from './live-file';

/** The patch with real ids in place of pending ones. */
export function settlePatch(
  patch: VariablePatch,
  file: LiveFile,
): VariablePatch {
  const settled = { ...patch };
  if (patch.values) {
    const realId = (id: string): string => file.realId(id);
    const values: VariableValues = {};
    for (const [modeId, value] of Object.entries(patch.values)) {
      values[realId(modeId)] = mapAliases(value, realId);
    }
    settled.values = values;
  }
  if (patch.coverage)
    settled.coverage = settleIds(patch.coverage, file.realIds);
  return settled;
}

export function writePatch(variable: Variable, patch: VariablePatch): void {
  const { name, values, description, scopes, codeSyntax, hidden } = patch;
  if (name !== undefined) variable.name = name;
  for (const modeId in values) {
    variable.setValueForMode(modeId, values[modeId] as VariableValue);
  }
  if (description !== undefined) variable.description = description;
  if (scopes) variable.scopes = scopes as VariableScope[];
  for (const [key, text] of Object.entries(codeSyntax ?? {})) {
    const platform = key as CodeSyntaxPlatform;
    if (text) variable.setVariableCodeSyntax(platform, text);
    else variable.removeVariableCodeSyntax(platform);
  }
  if (hidden !== undefined) variable.hiddenFromPublishing = hidden;
  if (patch.coverage !== undefined) {
    variable.setSharedPluginData(NAMESPACE, COVERAGE_KEY, patch.coverage);
  }
}

/** Figma ignores an alias that would make a cycle, and says nothing. */
export function verifyValues(
  variable: Variable,
  { values }: VariablePatch,
): void {
  if (!changedFields(new LiveFields(variable), { values }).values) return;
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
  variable: Variable,
  after: VariablePatch,
): () => void {
  const fields = new LiveFields(variable);
  const before = currentFields(fields, after);
  return () => {
    const notOurs = changedFields(fields, after);
    const back: VariablePatch = {
      ...withoutKeys(before, notOurs),
      values: withoutKeys(before.values, notOurs.values),
      codeSyntax: withoutKeys(before.codeSyntax, notOurs.codeSyntax),
    };
    writePatch(variable, back);
    verifyValues(variable, back);
    const { description } = back;
    if (description !== undefined && variable.description !== description) {
      variable.description = unescapeDescription(description);
    }
  };
}
