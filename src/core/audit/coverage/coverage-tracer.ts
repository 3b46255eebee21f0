import { graphOrder } from '../../model/data/graph-order';
import { entryOf, type FileIndex } from '../../figma/ledger/file-index';
import type {
  SnapshotCollection,
  SnapshotMode,
  SnapshotVariable,
} from '../../figma/file/snapshot';
import type { ModeSelection } from '../../figma/file/value-graph';
import { aliasIds, type VariableValue } from '../../figma/file/variable-value';
import {
  variableCoverage,
  type VariableCoverage,
} from '../../figma/ledger/mode-states';

/** A place along an alias chain that has no value of its own, or leads nowhere. */
export interface Gap {
  kind: 'missing' | 'fallback' | 'broken';
  variable: SnapshotVariable;
  mode: SnapshotMode;
  /** The fallback's reason. */
  reason?: string;
}

/** More than this would not be read, and would make long chains slow. */
const MAX_GAPS = 40;

/** What a library variable aliases may just be out of this file's sight. */
function brokenGap(variable: SnapshotVariable, mode: SnapshotMode): Gap[] {
  return variable.libraryKey === undefined
    ? [{ kind: 'broken', variable, mode }]
    : [];
}

/** Follows aliases to find what a variable lacks. Each variable's state is worked out once. */
export class CoverageTracer {
  private readonly coverages = new Map<string, VariableCoverage>();
  private readonly reachable = new Map<string, Map<string, Gap[]>>();
  private readonly extensions: SnapshotCollection[];

  constructor(private readonly file: FileIndex) {
    this.extensions = [...file.collections.values()].filter(
      (collection) => collection.extension,
    );
  }

  coverageOf(variable: SnapshotVariable): VariableCoverage {
    let coverage = this.coverages.get(variable.id);
    if (!coverage) {
      const collection = this.file.collections.get(variable.collectionId);
      coverage = collection
        ? variableCoverage(variable, collection, entryOf(this.file, variable))
        : { states: {} };
      this.coverages.set(variable.id, coverage);
    }
    return coverage;
  }

  /** The mode that a variable is in under a selection, and its value there. */
  shown(
    variable: SnapshotVariable,
    modes: ModeSelection,
  ): { mode?: SnapshotMode; value?: VariableValue; overridden?: true } {
    const { id, collectionId } = variable;
    const family = this.extensions.filter(
      (extension) => extension.extension?.rootId === collectionId,
    );
    let modeId =
      family.map((other) => modes[other.id]).find(Boolean) ??
      modes[collectionId];
    // An extended collection overrides a value, or inherits it from its parent's mode.
    for (let hops = family.length; hops > 0; hops--) {
      const owner = family.find((other) =>
        other.modes.some((mode) => mode.id === modeId),
      );
      const mode = owner?.modes.find((other) => other.id === modeId);
      if (!mode) break;
      const value = owner?.extension?.overrides[id]?.[mode.id];
      if (value !== undefined) return { mode, value, overridden: true };
      modeId = mode.parentId;
    }
    const collection = this.file.collections.get(collectionId);
    const mode =
      collection?.modes.find((other) => other.id === modeId) ??
      collection?.modes.find((other) => other.id === collection.defaultModeId);
    return { mode, value: mode && variable.values[mode.id] };
  }

  /** The gaps that a layer in the selected modes meets, nearest first. */
  gapsUnder(start: SnapshotVariable, modes: ModeSelection): Gap[] {
    const gaps: Gap[] = [];
    const chain = new Set([start]);
    for (const variable of chain) {
      const { mode, value, overridden } = this.shown(variable, modes);
      if (!mode) continue;
      if (!overridden) gaps.push(...this.ownGap(variable, mode));
      for (const id of aliasIds(value)) {
        const target = this.target(id);
        if (target) chain.add(target);
        else gaps.push(...brokenGap(variable, mode));
      }
    }
    return gaps;
  }

  /**
   * The gaps that a variable in one mode can meet, whatever the other
   * collections are in. One that has a mode of the same name is taken to be in it.
   */
  gapsIn(variable: SnapshotVariable, modeId: string): Gap[] {
    if (!this.reachable.has(variable.id)) {
      const { order } = graphOrder([variable], (other) =>
        Object.values(other.values)
          .flatMap(aliasIds)
          .flatMap((id) =>
            this.reachable.has(id) ? [] : (this.target(id) ?? []),
          ),
      );
      for (const each of order) this.reachable.set(each.id, this.collect(each));
    }
    return this.reachable.get(variable.id)?.get(modeId) ?? [];
  }

  private modesOf({ collectionId }: SnapshotVariable): SnapshotMode[] {
    return this.file.collections.get(collectionId)?.modes ?? [];
  }

  private target(id: string): SnapshotVariable | undefined {
    const variable = this.file.variables.get(id);
    return variable?.deleted ? undefined : variable;
  }

  private ownGap(variable: SnapshotVariable, mode: SnapshotMode): Gap[] {
    const { states, record } = this.coverageOf(variable);
    const kind = states[mode.id];
    if (kind !== 'missing' && kind !== 'fallback') return [];
    return [{ kind, variable, mode, reason: record?.fallback?.reason }];
  }

  private collect(variable: SnapshotVariable): Map<string, Gap[]> {
    const byMode = new Map<string, Gap[]>();
    for (const mode of this.modesOf(variable)) {
      const gaps = this.ownGap(variable, mode);
      for (const id of aliasIds(variable.values[mode.id])) {
        const target = this.target(id);
        if (target) gaps.push(...this.inherited(target, variable, mode));
        else gaps.push(...brokenGap(variable, mode));
      }
      if (gaps.length > 0)
        byMode.set(mode.id, [...new Set(gaps)].slice(0, MAX_GAPS));
    }
    return byMode;
  }

  private inherited(
    target: SnapshotVariable,
    from: SnapshotVariable,
    mode: SnapshotMode,
  ): Gap[] {
    const byMode = this.reachable.get(target.id);
    if (!byMode?.size) return [];
    if (target.collectionId === from.collectionId)
      return byMode.get(mode.id) ?? [];
    const modes = this.modesOf(target);
    const alike = modes.filter(
      ({ name }) => name.toLowerCase() === mode.name.toLowerCase(),
    );
    return (alike.length > 0 && this.modesOf(from).length > 1 ? alike : modes)
      .flatMap(({ id }) => byMode.get(id) ?? [])
      .filter(
        (gap) =>
          gap.variable.collectionId !== from.collectionId ||
          gap.mode.id === mode.id,
      );
  }
}

export function modeNamesOf(gaps: readonly Gap[]): string[] {
  return [...new Set(gaps.map(({ mode }) => mode.name))];
}

/** The sentence that tells a designer about the gaps of one kind along a variable's alias chain. */
export function describeGaps(
  from: SnapshotVariable,
  gaps: readonly Gap[],
): string {
  const [first] = gaps;
  if (!first) return '';
  const modes = modeNamesOf(
    gaps.filter((gap) => gap.variable === first.variable),
  ).join(', ');
  const subject =
    first.variable === from
      ? from.name
      : `${from.name} leads to ${first.variable.name}, which`;
  switch (first.kind) {
    case 'missing':
      return `${subject} has no value in ${modes}.`;
    case 'fallback':
      return `${subject} falls back in ${modes}: ${first.reason}`;
    case 'broken':
      return `${subject} aliases a variable that is gone, in ${modes}.`;
  }
}
