import { useMemo, useState } from 'preact/hooks';
import type { CellAddress } from '../../../core/audit/coverage/audit';
import { tickState, type TickState } from '../../controls/tick';
import { cellKey, type Coverage } from '../cells/coverage';

export interface TickedCells {
  cells: readonly CellAddress[];
  stateOf(cells: readonly CellAddress[]): TickState;
  set(cells: readonly CellAddress[], ticked: boolean): void;
}

export function useTickedCells({ audit }: Coverage): TickedCells {
  const [keys, setKeys] = useState<ReadonlySet<string>>(new Set());
  // A cell that was mended in Figma has left the list, and so leaves the count.
  const cells = useMemo(() => {
    if (keys.size === 0) return [];
    const listed = [...audit.problems, ...audit.suspects].flatMap(
      (problem) => problem.cells,
    );
    const byKey = new Map(listed.map((cell) => [cellKey(cell), cell]));
    return [...keys].flatMap((key) => byKey.get(key) ?? []);
  }, [audit, keys]);

  return {
    cells,
    stateOf(asked) {
      if (keys.size === 0) return false;
      const { length } = asked.filter((cell) => keys.has(cellKey(cell)));
      return tickState(length, asked.length);
    },
    set: (given, ticked) =>
      setKeys((before) => {
        const after = new Set(before);
        for (const cell of given)
          after[ticked ? 'add' : 'delete'](cellKey(cell));
        return after;
      }),
  };
}
