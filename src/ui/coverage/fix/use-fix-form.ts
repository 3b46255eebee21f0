import { useMemo, useState } from 'preact/hooks';
import type { Fix } from '../../../core/features/ensure/plan-fixes';
import { cellKey, type PlacedCell } from '../cells/coverage';
import { fixesOf } from './fix-work';
import {
  fallbackChoices,
  reasonProblem,
  suggestedReason,
} from './reason-check';
import {
  EMPTY_DRAFT,
  knownType,
  readDraft,
  type ValueDraft,
} from './value-draft';

export interface FixEntries {
  kind: Fix['kind'];
  reason: string;
  /** One value for every cell, in place of one each. */
  shared?: ValueDraft;
  /** By cell key. */
  drafts: Record<string, ValueDraft>;
}

export interface FixForm extends FixEntries {
  change(entries: Partial<FixEntries>): void;
  reasonProblem?: string;
  /** Empty until the entries are complete and valid. */
  fixes: Fix[];
}

function valueFixes(
  cells: readonly PlacedCell[],
  { shared, drafts }: FixEntries,
): Fix[] {
  const fixes: Fix[] = [];
  for (const cell of cells) {
    const type = knownType(cell.variable.type);
    if (!type) continue;
    const { value, problem } = readDraft(
      shared ?? drafts[cellKey(cell)] ?? EMPTY_DRAFT,
      type,
    );
    if (problem) return [];
    if (value !== undefined)
      fixes.push(...fixesOf([cell], { kind: 'set', value }));
  }
  return fixes;
}

export function useFixForm(cells: readonly PlacedCell[]): FixForm {
  const choices = useMemo(() => fallbackChoices(cells), [cells]);
  const [entries, setEntries] = useState<FixEntries>(() => ({
    kind: cells.every(({ cell }) => cell.stale) ? 'refresh' : 'set',
    reason: cells[0]?.variable.fallbackReason ?? suggestedReason(choices[0]),
    drafts: {},
  }));
  const { kind, reason } = entries;
  const problem =
    kind === 'fallback' ? reasonProblem(reason, choices) : undefined;

  function fixes(): Fix[] {
    switch (kind) {
      case 'set':
        return valueFixes(cells, entries);
      case 'confirm':
        return fixesOf(cells, { kind });
      case 'fallback':
        return problem ? [] : fixesOf(cells, { kind, reason: reason.trim() });
      case 'refresh':
        return fixesOf(
          cells.filter(({ cell }) => cell.stale),
          { kind },
        );
    }
  }

  return {
    ...entries,
    change: (next) => setEntries((before) => ({ ...before, ...next })),
    reasonProblem: problem,
    fixes: fixes(),
  };
}
