import type { FileIndex } from '../../figma/ledger/file-index';
import { aliasIds } from '../../figma/file/variable-value';
import type { VariableStep } from './variable-step';

/** The aliases of a file as they will be once some steps are applied. */
export class FileAfter {
  readonly steps: ReadonlyMap<string, VariableStep>;

  constructor(
    private readonly file: FileIndex,
    steps: readonly VariableStep[],
  ) {
    this.steps = new Map(steps.map((step) => [step.id, step]));
  }

  nameOf(id: string): string {
    const step = this.steps.get(id);
    if (step?.op === 'create-variable') return step.name;
    return step?.after.name ?? this.file.variables.get(id)?.name ?? id;
  }

  /** The ids that a variable aliases, in the modes that its collection has. */
  targetsOf(id: string, exceptModes?: ReadonlySet<string>): string[] {
    const variable = this.file.variables.get(id);
    const written = this.steps.get(id)?.after.values ?? {};
    const modes = this.file.collections.get(
      variable?.collectionId ?? '',
    )?.modes;
    const targets: string[] = [];
    for (const { id: modeId } of modes ?? []) {
      if (modeId in written || exceptModes?.has(modeId)) continue;
      targets.push(...aliasIds(variable?.values[modeId]));
    }
    for (const [modeId, value] of Object.entries(written)) {
      if (!exceptModes?.has(modeId)) targets.push(...aliasIds(value));
    }
    return targets;
  }
}
