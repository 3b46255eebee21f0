import { variableCoverage } from '../../figma/ledger/mode-states';
import { sameDescription } from '../../figma/file/description';
import { legalName } from '../../model/tokens/variable-names';
import {
  isNearColor,
  isRgba,
  sameValue,
} from '../../figma/file/variable-value';
import type { Cell } from './cell';
import { RENAMING_SUFFIX } from './variable-cells';
import type { LiveCounterpart } from './variable-match';

/** What a designer has changed on a variable since its last sync. The repo's side is empty. */
export function figmaEdits(
  { variable, collection, entry }: LiveCounterpart,
  rowKey: string,
): Cell[] {
  const synced = entry?.synced;
  if (!synced) return [];
  const cells: Cell[] = [];
  function add(cell: Omit<Cell, 'key' | 'state' | 'repo'>): void {
    const key = `${rowKey}{edited ${cell.field} ${cell.modeId ?? ''}`;
    cells.push({ ...cell, key, state: 'figma', repo: undefined });
  }

  const { name, description } = variable;
  if (legalName(name) !== synced.name && !name.endsWith(RENAMING_SUFFIX)) {
    // A push may itself have renamed the alias left behind by a move, to reuse the name.
    if (!synced.moved) add({ field: 'name', base: synced.name, figma: name });
  }
  const { states } = variableCoverage(variable, collection, entry);
  for (const { id: modeId, name: label } of collection.modes) {
    const base = synced.values[modeId];
    const figma = variable.values[modeId];
    if (states[modeId] !== 'explicit' || sameValue(base, figma)) continue;
    if (isRgba(base) && isRgba(figma) && isNearColor(base, figma)) continue;
    add({ field: 'value', label, modeId, base, figma });
  }
  const base = synced.description;
  if (base !== undefined && !sameDescription(base, description)) {
    add({ field: 'description', base, figma: description });
  }
  return cells;
}
