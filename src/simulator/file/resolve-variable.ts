import type { RGBA } from '@figma/plugin-typings/plugin-api-standalone';
import { isAlias } from './aliases';
import { rootOf, valuesIn } from './extensions';
import { ancestry, type NodeRecord } from './layer-records';
import type { VariableRecord } from './records';
import type { SimulatedFile } from './simulated-file';

/** Loaded files can hold alias cycles. */
const MAX_ALIAS_DEPTH = 64;

/** Where values are resolved. With no node, every default mode applies. */
export interface Place {
  file: SimulatedFile;
  node?: NodeRecord;
}

export function isColor(value: unknown): value is RGBA {
  return typeof value === 'object' && value !== null && 'r' in value;
}

/** Follows aliases in the node's mode of each collection on the way. */
export function resolveValue(place: Place, value: unknown, depth = 0): unknown {
  if (typeof value !== 'object' || value === null) return value;
  if (depth > MAX_ALIAS_DEPTH) return undefined;
  if ('color' in value && 'opacity' in value) {
    const color = resolveValue(place, value.color, depth + 1);
    const opacity = resolveValue(place, value.opacity, depth + 1);
    if (!isColor(color) || typeof opacity !== 'number') return undefined;
    return { ...color, a: Math.fround(opacity / 100) };
  }
  if (!isAlias(value)) return value;
  const target = place.file.variables.get(value.id);
  return target && resolveValue(place, valueAt(place, target), depth + 1);
}

/** The modes that are set on the node or on what contains it. */
export function inheritedModes(node: NodeRecord): Record<string, string> {
  const modes: Record<string, string> = {};
  for (const { fields } of ancestry(node).reverse()) {
    Object.assign(modes, fields.explicitVariableModes);
  }
  return modes;
}

function valueAt({ file, node }: Place, variable: VariableRecord): unknown {
  const home = file.collections.get(variable.variableCollectionId);
  const inDefault = variable.valuesByMode[home?.defaultModeId ?? ''];
  for (let ancestor = node; ancestor; ancestor = ancestor.parent) {
    const modes = ancestor.fields.explicitVariableModes;
    for (const [id, modeId] of Object.entries(modes ?? {})) {
      const collection = file.collections.get(id);
      if (!collection || rootOf(file, collection) !== home) continue;
      return valuesIn(file, variable, collection)[modeId] ?? inDefault;
    }
  }
  return inDefault;
}
