import { sameData } from '../../core/model/data/same-data';
import { unescapeDescription } from '../../core/figma/file/description';
import { isStyleType } from '../../core/figma/file/style-value';
import { sameValue } from '../../core/figma/file/variable-value';
import type { VariablePatch } from '../../core/figma/file/step';
import {
  changedFields,
  currentFields,
} from '../../core/sync/plan/variable-patch';
import type { VariableStep } from '../../core/sync/plan/variable-step';
import type { LiveFile } from './live-file';
import { readBack } from './read-back';
import { EditStays } from './restore';
import { settlePatch } from './settle-patch';
import { takeBackVariable } from './take-back';
import type { Target } from './target';

/** What the written fields held before the write. */
interface Before {
  fields: VariablePatch;
  adjustments: string;
  /** As Figma stored them, where that may be something else. */
  stored?: Pick<VariablePatch, 'values' | 'description'>;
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

/** Whether Figma stores again what it did before, in the fields that were written back. */
function isStoredAsBefore(
  target: Target,
  { values = {}, description, ...others }: VariablePatch,
  { fields, stored = fields }: Before,
): boolean {
  const now = target.storedValues;
  // Of a style, also what no token speaks of, such as a gradient's opacity.
  const same = isStyleType(target.collectionId) ? sameData : sameValue;
  return (
    Object.keys(values).every((id) => same(now[id], stored.values?.[id])) &&
    (description === undefined ||
      target.storedDescription === stored.description) &&
    Object.keys(changedFields(target, others)).length === 0
  );
}

/**
 * The write to one variable or style, and the way back. A push keeps thousands,
 * and the engine's collector holds Figma's thread for each object that is kept,
 * so this has no objects of its own.
 */
export class VariableWrite {
  private isWhole = false;
  /** A `Before`, as JSON. */
  private before = '';

  constructor(
    private readonly target: Target,
    private readonly step: VariableStep,
    private readonly file: LiveFile,
  ) {}

  async perform(): Promise<void> {
    const { target, step, file } = this;
    const after = settlePatch(step.after, file);
    let adjustments = '';
    if (step.op === 'update-variable') {
      ({ adjustments } = target);
      // A style's bound fields may show a variable's new value already.
      const isStyle = isStyleType(target.collectionId);
      const fields = isStyle ? step.before : currentFields(target, after);
      const before: Before = { fields, adjustments };
      if (adjustments || isStyle) {
        const { storedValues: values, storedDescription: description } = target;
        before.stored = { values, description };
      }
      this.before = JSON.stringify(before);
    } else if (isStyleType(step.type)) {
      after.name = step.name;
    }
    await target.write(after);
    if (readBack(target, after, adjustments)) file.hasAdjustments = true;
    this.isWhole = true;
  }

  async takeBack(): Promise<void> {
    const { target, step } = this;
    const after = settlePatch(step.after, this.file);
    if (step.op === 'update-variable') return this.revert(after);
    const written = { ...after, name: step.name };
    takeBackVariable(target, this.isWhole ? written : undefined);
  }

  /** The old values of the fields that are ours to write back, and whether someone has edited others. */
  private wayBack(
    after: VariablePatch,
    before: VariablePatch,
  ): { back: VariablePatch; isEdited: boolean } {
    const { target } = this;
    if (!this.isWhole) {
      const back = changedFields(target, before);
      // A style takes several writes, so one that failed halfway may only look untouched.
      if (isStyleType(target.collectionId)) back.values = before.values;
      return { back, isEdited: false };
    }
    const edited = changedFields(target, after);
    const back = {
      ...withoutKeys(before, edited),
      values: withoutKeys(before.values, edited.values),
      codeSyntax: withoutKeys(before.codeSyntax, edited.codeSyntax),
    };
    return { back, isEdited: Object.keys(edited).length > 0 };
  }

  private async revert(after: VariablePatch): Promise<void> {
    const { target } = this;
    if (!this.before) return;
    const before = JSON.parse(this.before) as Before;
    const { back, isEdited } = this.wayBack(after, before.fields);
    await target.write(back);
    const { description } = back;
    if (description !== undefined && target.storedDescription !== description)
      await target.write({ description: unescapeDescription(description) });

    if (target.adjustments !== before.adjustments)
      target.adjustments = before.adjustments;
    const isRestored =
      target.adjustments === before.adjustments &&
      isStoredAsBefore(target, back, before);
    if (!isRestored)
      throw new Error(`Figma did not store ${target.name} as it had been`);
    if (isEdited) throw new EditStays(target.name);
  }
}
