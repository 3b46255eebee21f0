import type { VariableValues } from '../../core/figma/file/variable-value';
import type { VariablePatch } from '../../core/figma/file/step';
import type { VariableFields } from '../../core/sync/plan/variable-patch';

/**
 * A variable or a style, as the write path sees it. Each field is read when it
 * is asked for. `values` and `description` are as they were asked, where Figma
 * has stored something else.
 */
export interface Target extends VariableFields {
  readonly id: string;
  readonly collectionId: string;
  readonly storedValues: VariableValues;
  readonly storedDescription: string;
  /** The record of what Figma has adjusted, unparsed; empty when there is none. */
  adjustments: string;
  write(patch: VariablePatch): Promise<void>;
  remove(): void;
}
