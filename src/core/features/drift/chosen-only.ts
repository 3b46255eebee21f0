import type { Choices, Side } from '../../sync/desired/choices';
import type { Plan } from '../../sync/plan/plan';

/** The choices for a push of only some cells and rows, settled for one side. */
export function chosenOnly(
  plan: Plan,
  keys: ReadonlySet<string>,
  side?: Side,
): Choices {
  const ticks = new Map<string, boolean>();
  const held = new Set<string>();
  for (const { key, cells } of plan.rows) {
    const isWhole = keys.has(key);
    ticks.set(key, isWhole || cells.some((cell) => keys.has(cell.key)));
    for (const cell of isWhole ? [] : cells)
      if (!keys.has(cell.key)) held.add(cell.key);
  }

  const neededModes = new Set(
    plan.rows
      .flatMap(({ key, cells }) =>
        cells.filter((cell) => keys.has(key) || keys.has(cell.key)),
      )
      .flatMap((cell) => (cell.repo === undefined ? [] : (cell.modeId ?? []))),
  );
  for (const { nameCell, modes } of plan.collections) {
    if (nameCell) ticks.set(nameCell.key, keys.has(nameCell.key));
    for (const { key, id, status } of modes) {
      ticks.set(
        key,
        keys.has(key) || (status === 'new' && neededModes.has(id)),
      );
    }
  }
  const sides = side && new Map(Array.from(keys, (key) => [key, side]));
  return { ticks, held, sides };
}
