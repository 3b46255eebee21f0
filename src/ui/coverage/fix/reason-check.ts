import type { AuditMode } from '../../../core/audit/coverage/audit';
import {
  fallbackAdvice,
  fallbackMode,
} from '../../../core/model/tokens/fallback-reason';
import { hasOwnValue } from '../../../core/figma/ledger/mode-states';
import { groupBy } from '../../../core/model/data/group-by';
import type { PlacedCell } from '../cells/coverage';

/** The modes of a variable, and those of them that a fallback could follow. */
export interface FallbackChoice {
  modes: readonly AuditMode[];
  sources: readonly AuditMode[];
}

export function fallbackChoices(
  cells: readonly PlacedCell[],
): FallbackChoice[] {
  return [...groupBy(cells, (cell) => cell.variable)].map(([variable, own]) => {
    const modes = own[0]?.collection.modes ?? [];
    const sources = modes.filter(
      ({ id }, index) =>
        hasOwnValue(variable.cells[index]?.ownState) &&
        !own.some(({ modeId }) => modeId === id),
    );
    return { modes, sources };
  });
}

export function suggestedReason(choice: FallbackChoice | undefined): string {
  const sources = choice?.sources ?? [];
  const mode = sources.find((source) => source.isDefault) ?? sources[0];
  return `Fallback to ${mode?.name ?? ''}`;
}

export function reasonProblem(
  reason: string,
  choices: readonly FallbackChoice[],
): string | undefined {
  for (const { modes, sources } of choices) {
    if (sources.length === 0)
      return 'A fallback needs another mode that has a value.';
    const named = fallbackMode(reason, modes);
    if (!named || !sources.includes(named))
      return fallbackAdvice(sources.map(({ name }) => name));
  }
  return undefined;
}
