import { NAMESPACE } from '../../core/figma/file/snapshot';
import type { VariableValues } from '../../core/figma/file/variable-value';
import {
  ADJUSTED_KEY,
  descriptionAsAsked,
  readAdjustments,
  valuesAsAsked,
} from '../../core/figma/ledger/adjustments';

/** The fields that Figma may adjust, both as it stores them and as they were asked. */
export abstract class AdjustableFields<Owner extends Variable | BaseStyle> {
  constructor(protected readonly owner: Owner) {}

  abstract get storedValues(): VariableValues;

  get storedDescription(): string {
    return this.owner.description;
  }
  get adjustments(): string {
    return this.owner.getSharedPluginData(NAMESPACE, ADJUSTED_KEY);
  }
  set adjustments(text: string) {
    this.owner.setSharedPluginData(NAMESPACE, ADJUSTED_KEY, text);
  }
  get values(): VariableValues {
    return valuesAsAsked(this.storedValues, readAdjustments(this.adjustments));
  }
  get description(): string {
    const adjustments = readAdjustments(this.adjustments);
    return descriptionAsAsked(this.storedDescription, adjustments);
  }
}
