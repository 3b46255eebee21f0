import { unescapeDescription } from '../../core/figma/description';
import { isStyleType } from '../../core/figma/style-value';
import type { VariablePatch } from '../../core/plan/step';
import { changedFields, currentFields } from '../../core/plan/variable-patch';
import type { VariableStep } from '../../core/plan/variable-step';
import type { LiveFile } from './live-file';
import { settlePatch } from './settle-patch';
import { takeBackVariable } from './take-back';
import type { Target } from './target';

/** Figma ignores an alias that would make a cycle, and says nothing. */
function verifyValues(target: Target, { values }: VariablePatch): void {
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
 * The write to one variable or style, and the way back. A push keeps thousands,
 * and the engine's collector holds Figma's thread for each object that is kept,
 * so this has no objects of its own.
 */
export class VariableWrite {
  private isWhole = false;
  /** What the written fields held, as JSON. */
  private before = '{}';

  constructor(
    private readonly target: Target,
    private readonly step: VariableStep,
    private readonly file: LiveFile,
  ) {}

  async perform(): Promise<void> {
    const { target, step } = this;
    const after = settlePatch(step.after, this.file);
    if (step.op === 'update-variable') {
      // A style's bound fields may show a variable's new value already.
      this.before = JSON.stringify(
        isStyleType(target.collectionId)
          ? step.before
          : currentFields(target, after),
      );
    } else if (isStyleType(step.type)) {
      after.name = step.name;
    }
    await target.write(after);
    this.isWhole = true;
    if (step.op === 'update-variable') verifyValues(target, after);
  }

  async takeBack(): Promise<void> {
    const { target, step } = this;
    const after = settlePatch(step.after, this.file);
    if (step.op === 'update-variable') return this.revert(after);
    const written = { ...after, name: step.name };
    takeBackVariable(target, this.isWhole ? written : undefined);
  }

  /** Leaves a field alone that the write never reached, or that someone has edited since. */
  private async revert(after: VariablePatch): Promise<void> {
    const { target } = this;
    const before = JSON.parse(this.before) as VariablePatch;
    const notOurs = changedFields(target, after);
    // A style takes several writes, so one that failed halfway is neither value.
    const halfway = isStyleType(target.collectionId) && !this.isWhole;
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
  }
}
