import {
  aliasIds,
  isPlain,
  type VariableValues,
} from '../../core/figma/file/variable-value';
import {
  adjustmentsText,
  descriptionAdjustment,
  readAdjustments,
  valueAdjustments,
  valuesAsAsked,
} from '../../core/figma/ledger/adjustments';
import type { VariablePatch } from '../../core/figma/file/step';
import type { Target } from './target';

/** A number that Figma stores otherwise is an adjustment; an alias that it drops is a failure. */
function checkAliases(asked: VariableValues, stored: VariableValues): void {
  for (const modeId in asked) {
    if (isPlain(asked[modeId]) && isPlain(stored[modeId])) continue;
    const wanted = aliasIds(asked[modeId]).sort().join();
    if (wanted === aliasIds(stored[modeId]).sort().join()) continue;
    // Figma ignores an alias that would make a loop, and says nothing.
    const hint = wanted && '; it may make a loop of aliases';
    throw new Error(`the value was not accepted${hint}`);
  }
}

/**
 * Reads back what was just written, and records on the target where Figma has
 * stored something else. `oldText` is that record from before the write. Tells
 * whether there is a record now.
 */
export function readBack(
  target: Target,
  written: VariablePatch,
  oldText: string,
): boolean {
  const old = readAdjustments(written.clearAdjustments ? '' : oldText);
  const stored = written.values && target.storedValues;
  if (written.values && stored) checkAliases(written.values, stored);
  // A damaged or newer record is not overwritten unasked.
  if (typeof old === 'string') return true;

  let { values, description } = old;
  if (written.values && stored) {
    const asked = values
      ? { ...valuesAsAsked(stored, old), ...written.values }
      : written.values;
    values = valueAdjustments(asked, stored);
  }
  if (written.description !== undefined) {
    const text = target.storedDescription;
    description = descriptionAdjustment(written.description, text);
  }
  const text = adjustmentsText({ values, description });
  if (text !== oldText) target.adjustments = text;
  return text !== '';
}
