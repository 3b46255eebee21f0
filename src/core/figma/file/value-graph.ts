import type { ColorProfile } from './snapshot';
import {
  isAlias,
  isComposed,
  isRgba,
  type VariableValue,
  type VariableValues,
} from './variable-value';

export interface GraphVariable {
  name: string;
  collectionId: string;
  values: VariableValues;
}

/** Enough of a file to follow aliases. */
export interface ValueGraph {
  colorProfile: ColorProfile;
  variables: ReadonlyMap<string, GraphVariable>;
  collections: ReadonlyMap<string, { defaultModeId: string }>;
}

/** Mode ids by collection id. A collection that is absent is in its default mode. */
export type ModeSelection = Readonly<Record<string, string | undefined>>;

/** Follows aliases to a literal; undefined when the chain breaks or loops. */
export function resolveValue(
  graph: ValueGraph,
  start: VariableValue | undefined,
  modes: ModeSelection,
  outer: ReadonlySet<string> = new Set(),
): VariableValue | undefined {
  const visited = new Set(outer);
  let value = start;
  while (isAlias(value)) {
    const target = graph.variables.get(value.id);
    if (!target || visited.has(value.id)) return undefined;
    visited.add(value.id);
    const modeId =
      modes[target.collectionId] ??
      graph.collections.get(target.collectionId)?.defaultModeId;
    value = modeId === undefined ? undefined : target.values[modeId];
  }
  if (!isComposed(value)) return value;

  const color = resolveValue(graph, value.color, modes, visited);
  const opacity = resolveValue(graph, value.opacity, modes, visited);
  if (!isRgba(color) || typeof opacity !== 'number') return undefined;
  return { ...color, a: Math.min(Math.max(opacity / 100, 0), 1) };
}
