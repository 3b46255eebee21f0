import type { VariablePatch } from '../../core/plan/step';
import type { VariableFields } from '../../core/plan/variable-patch';

/** A variable or a style, as the write path sees it. Each field is read when it is asked for. */
export interface Target extends VariableFields {
  readonly id: string;
  readonly collectionId: string;
  write(patch: VariablePatch): Promise<void>;
  remove(): void;
}
