import { COVERAGE_KEY } from '../../core/figma/ledger/coverage-record';
import {
  NAMESPACE,
  type SnapshotVariable,
} from '../../core/figma/file/snapshot';
import {
  normalizeValue,
  type VariableValues,
} from '../../core/figma/file/variable-value';
import { asAsked } from '../../core/figma/ledger/adjustments';
import type { VariableFields } from '../../core/sync/plan/variable-patch';
import { messageOf } from '../../core/model/findings/method-error';
import { AdjustableFields } from './adjustable-fields';

export function normalizeValues(raw: Record<string, unknown>): VariableValues {
  const values: VariableValues = {};
  for (const modeId in raw) values[modeId] = normalizeValue(raw[modeId]);
  return values;
}

/** A variable's fields, each read from Figma only when it is asked for. */
export class LiveFields
  extends AdjustableFields<Variable>
  implements VariableFields
{
  get name(): string {
    return this.owner.name;
  }
  get storedValues(): VariableValues {
    return normalizeValues(this.owner.valuesByMode);
  }
  get scopes(): string[] {
    return this.owner.scopes;
  }
  get codeSyntax(): Record<string, string> {
    return this.owner.codeSyntax;
  }
  get hidden(): boolean {
    return this.owner.hiddenFromPublishing;
  }
  get coverage(): string {
    return this.owner.getSharedPluginData(NAMESPACE, COVERAGE_KEY);
  }
}

/** Reads each property once, and none that the caller knows: every read is a call into Figma. */
export function readVariable(
  variable: Variable,
  id = variable.id,
  collectionId = variable.variableCollectionId,
): SnapshotVariable {
  const fields = new LiveFields(variable);
  // Most variables have no record of either kind, and one call tells.
  const hasRecords = variable.getSharedPluginDataKeys(NAMESPACE).length > 0;
  const read: SnapshotVariable = {
    id,
    name: fields.name,
    collectionId,
    type: variable.resolvedType,
    values: {},
    description: fields.storedDescription,
    scopes: fields.scopes,
    codeSyntax: fields.codeSyntax,
    hidden: fields.hidden,
    coverage: hasRecords ? fields.coverage : '',
  };
  try {
    read.values = fields.storedValues;
  } catch (error) {
    read.unreadable = messageOf(error);
  }
  return hasRecords ? asAsked(read, fields.adjustments) : read;
}
