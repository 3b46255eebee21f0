import type { SyncedName } from '../../figma/ledger/records';
import { takesRepo, withSide, type Cell, type CellState } from './cell';
import type { Choices } from '../desired/choices';

export type NameCell = Cell<string | undefined> & {
  repo: string;
  figma: string;
};

/**
 * Compares the name of a collection or a mode. One that was pointed at an
 * existing one keeps Figma's name, so each side is held to its own base.
 */
export function nameCell(
  key: string,
  names: { synced?: SyncedName; repo: string; figma: string },
  choices: Choices,
): NameCell {
  const { synced, repo, figma } = names;
  let state: CellState = 'alike';
  if (synced) {
    const inRepo = repo !== synced.name;
    const inFigma = figma !== (synced.figma ?? synced.name);
    if (!inRepo && !inFigma) state = 'same';
    else if (repo === figma) state = 'alike';
    else if (inRepo && inFigma) state = 'conflict';
    else state = inRepo ? 'repo' : 'figma';
  }
  const base = synced?.name;
  const cell: NameCell = { key, field: 'name', state, base, repo, figma };
  return withSide(cell, choices.sides);
}

export function syncedName(name: string, figma: string): SyncedName {
  return figma === name ? { name } : { name, figma };
}

/** What the ledger holds for a name after a push that writes `written` for it. */
export function nextSyncedName(
  cell: NameCell,
  synced: SyncedName | undefined,
  written: string,
): SyncedName {
  const pair = (figma: string): SyncedName => syncedName(cell.repo, figma);
  if (takesRepo(cell)) return pair(written);
  if (!synced || cell.state === 'alike') return pair(cell.figma);
  if (cell.state === 'conflict' && cell.side) return pair(written);
  return { name: synced.name, figma: synced.figma };
}
