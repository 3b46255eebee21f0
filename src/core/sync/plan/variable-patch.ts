import { sameDescription } from '../../figma/file/description';
import { DEFAULT_SCOPES, sameScopes } from '../../figma/file/scopes';
import {
  sameValue,
  type VariableValues,
} from '../../figma/file/variable-value';
import type { VariablePatch } from '../../figma/file/step';

/** Any field may be a getter, so only those that a patch names are read. */
export type VariableFields = Required<Omit<VariablePatch, 'clearAdjustments'>>;

const NEW_VARIABLE: VariableFields = {
  name: '',
  values: {},
  description: '',
  scopes: [...DEFAULT_SCOPES],
  codeSyntax: {},
  hidden: false,
  coverage: '',
};

function differing<T>(
  wanted: Record<string, T>,
  isSame: (key: string, value: T) => boolean,
): Record<string, T> | undefined {
  const entries = Object.entries(wanted).filter(
    ([key, value]) => !isSame(key, value),
  );
  return entries.length > 0 ? Object.fromEntries(entries) : undefined;
}

/** The part of a patch that differs from a variable, or from a new one. */
export function changedFields(
  variable: VariableFields = NEW_VARIABLE,
  patch: VariablePatch,
): VariablePatch {
  const { name, description, scopes, hidden, coverage } = patch;
  const changed: VariablePatch = {};
  if (name !== undefined && name !== variable.name) changed.name = name;
  if (
    description !== undefined &&
    !sameDescription(description, variable.description)
  ) {
    changed.description = description;
  }
  if (scopes && !sameScopes(scopes, variable.scopes)) changed.scopes = scopes;
  if (hidden !== undefined && hidden !== variable.hidden) {
    changed.hidden = hidden;
  }
  if (coverage !== undefined && coverage !== variable.coverage) {
    changed.coverage = coverage;
  }
  if (patch.values) {
    const current = variable.values;
    const values = differing(patch.values, (modeId, value) =>
      sameValue(value, current[modeId]),
    );
    if (values) changed.values = values;
  }
  if (patch.codeSyntax) {
    const current = variable.codeSyntax;
    const codeSyntax = differing(
      patch.codeSyntax,
      (platform, text) => text === (current[platform] ?? ''),
    );
    if (codeSyntax) changed.codeSyntax = codeSyntax;
  }
  return changed;
}

/** What a variable holds in the fields that a patch would write. */
export function currentFields(
  variable: VariableFields,
  patch: VariablePatch,
): VariablePatch {
  const current: VariablePatch = {};
  if (patch.name !== undefined) current.name = variable.name;
  if (patch.description !== undefined) {
    current.description = variable.description;
  }
  if (patch.scopes) current.scopes = variable.scopes;
  if (patch.hidden !== undefined) current.hidden = variable.hidden;
  if (patch.coverage !== undefined) current.coverage = variable.coverage;
  if (patch.values) {
    const all = variable.values;
    const values: VariableValues = {};
    for (const modeId of Object.keys(patch.values)) {
      const value = all[modeId];
      if (value !== undefined) values[modeId] = value;
    }
    current.values = values;
  }
  if (patch.codeSyntax) {
    const all = variable.codeSyntax;
    current.codeSyntax = Object.fromEntries(
      Object.keys(patch.codeSyntax).map((key) => [key, all[key] ?? '']),
    );
  }
  return current;
}
