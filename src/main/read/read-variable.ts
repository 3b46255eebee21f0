import { COVERAGE_KEY } from '../../core/coverage/coverage-record';
import { NAMESPACE, type SnapshotVariable } from '../../core/figma/snapshot';
import {
  normalizeValue,
  type VariableValues,
} from '../../core/figma/variable-value';
import type { VariableFields } from '../../core/plan/variable-patch';
import { messageOf } from '../../core/protocol/errors';

export function normalizeValues(raw: Record<string, unknown>): VariableValues {
  const values: VariableValues = {};
  for (const modeId in raw) values[modeId] = normalizeValue(raw[modeId]);
  return values;
}

/** A variable's fields, each read from Figma only when it is asked for. */
export class LiveFields implements VariableFields {
  constructor(protected readonly variable: Variable) {}

  get name(): string {
    return this.variable.name;
  }
  get values(): VariableValues {
    return normalizeValues(this.variable.valuesByMode);
  }
  get description(): string {
    return this.variable.description;
  }
  get scopes(): string[] {
    return this.variable.scopes;
  }
  get codeSyntax(): Record<string, string> {
    return this.variable.codeSyntax;
  }
  get hidden(): boolean {
    return this.variable.hiddenFromPublishing;
  }
  get coverage(): string {
    return this.variable.getSharedPluginData(NAMESPACE, COVERAGE_KEY);
  }
}

/** Reads each property once, and none that the caller knows: every read is a call into Figma. */
export function readVariable(
  variable: Variable,
  id = variable.id,
  collectionId = variable.variableCollectionId,
): SnapshotVariable {
  const fields = new LiveFields(variable);
  const read: SnapshotVariable = {
    id,
    name: fields.name,
    collectionId,
    type: variable.resolvedType,
    values: {},
    description: fields.description,
    scopes: fields.scopes,
    codeSyntax: fields.codeSyntax,
    hidden: fields.hidden,
    coverage: fields.coverage,
  };
  try {
    read.values = fields.values;
  } catch (error) {
    read.unreadable = messageOf(error);
  }
  return read;
}
