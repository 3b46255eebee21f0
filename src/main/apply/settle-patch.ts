import {
  mapAliases,
  type VariableValue,
  type VariableValues,
} from '../../core/figma/file/variable-value';
import { settleIds, type VariablePatch } from '../../core/figma/file/step';
import type { LiveFile } from './live-file';

/** The patch with real ids in place of pending ones. */
export function settlePatch(
  patch: VariablePatch,
  file: LiveFile,
): VariablePatch {
  // Built for ES2017, a spread takes five times as long.
  const settled = Object.assign({}, patch);
  if (patch.values) {
    const realId = (id: string): string => file.realId(id);
    const values: VariableValues = {};
    for (const modeId in patch.values) {
      const value = patch.values[modeId] as VariableValue;
      values[realId(modeId)] = mapAliases(value, realId);
    }
    settled.values = values;
  }
  if (patch.coverage)
    settled.coverage = settleIds(patch.coverage, file.realIds);
  return settled;
}
