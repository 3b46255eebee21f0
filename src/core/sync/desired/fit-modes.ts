import { mapAliases } from '../../figma/file/variable-value';
import {
  keyOf,
  type DesiredCollection,
  type DesiredVariable,
  type Layout,
} from './layout';

/** The variable with only some of its modes; a filler if it has none of them. */
function narrowed(
  variable: DesiredVariable,
  modes: readonly string[],
): DesiredVariable {
  const kept = <T>(byMode: Map<string, T>): Map<string, T> =>
    new Map([...byMode].filter(([mode]) => modes.includes(mode)));
  const values = kept(variable.values);
  const { fallback } = variable;
  const [first] = variable.values.values();
  const filler = variable.values.get(fallback?.mode ?? '') ?? first;
  return {
    ...variable,
    values,
    written: kept(variable.written),
    filler: values.size === 0 ? filler : undefined,
    fallback: fallback && values.has(fallback.mode) ? fallback : undefined,
  };
}

function keepOnly(
  layout: Layout,
  collection: DesiredCollection,
  modes: string[],
): void {
  collection.modes = modes;
  for (const variable of layout.variables.values()) {
    if (variable.collection !== collection.name) continue;
    layout.variables.set(variable.key, narrowed(variable, modes));
  }
}

/** Adds a collection for one mode, whose aliases stay within it. */
function splitOff(layout: Layout, from: DesiredCollection, mode: string): void {
  const name = `${from.name} (${mode})`;
  const modes = [mode];
  layout.collections.push({
    name,
    figmaName: name,
    modes,
    tokenModes: modes,
    fit: { kind: 'all' },
  });

  const variantOf = ({ variant }: DesiredVariable): string =>
    variant === undefined ? `mode ${mode}` : `${variant}, mode ${mode}`;
  const sibling = (id: string): string => {
    const target = layout.variables.get(id);
    if (target?.collection !== from.name) return id;
    return keyOf({ path: target.path, variant: variantOf(target) });
  };

  for (const variable of [...layout.variables.values()]) {
    if (variable.collection !== from.name || variable.leftOut) continue;
    const copy = narrowed(variable, modes);
    const value = copy.values.get(mode);
    if (value !== undefined) copy.values.set(mode, mapAliases(value, sibling));
    const key = sibling(variable.key);
    const variant = variantOf(variable);
    layout.variables.set(key, { ...copy, key, variant, collection: name });
  }
}

/** Makes each collection follow its fit. With `split`, the default mode stays. */
export function fitModes(layout: Layout): void {
  for (const collection of [...layout.collections]) {
    const { fit, tokenModes, name } = collection;
    if (fit.kind === 'all') continue;
    if (fit.kind === 'split') {
      for (const mode of tokenModes.slice(1)) {
        splitOff(layout, collection, mode);
      }
      keepOnly(layout, collection, tokenModes.slice(0, 1));
      continue;
    }
    const picked = tokenModes.filter((mode) => fit.modes.includes(mode));
    const modes = picked.length > 0 ? picked : tokenModes.slice(0, 1);
    const dropped = tokenModes.filter((mode) => !modes.includes(mode));
    keepOnly(layout, collection, modes);
    if (dropped.length === 0) continue;
    layout.findings.push({
      code: 'MODES_NOT_PUSHED',
      severity: 'info',
      message: `"${name}" is pushed without ${dropped.join(', ')}, as was chosen for this file.`,
    });
  }
}
