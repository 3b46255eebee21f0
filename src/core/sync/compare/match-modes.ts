import { variableCoverage } from '../../figma/ledger/mode-states';
import type { LocalCollection } from '../../figma/ledger/file-index';
import type { SnapshotMode } from '../../figma/file/snapshot';
import { sameValue } from '../../figma/file/variable-value';
import { figmaModeName } from '../desired/desired-collection';
import type { DesiredCollection } from '../desired/layout';
import type { PlanMode } from './plan-mode';
import { withSide, type Cell } from './cell';
import { isTicked, type Choices } from '../desired/choices';
import { isUnnamed, modeKey, pairModes, type ModeContext } from './pair-modes';
import { nameCell, type NameCell } from './synced-name';

export interface ModeMatch extends PlanMode {
  nameCell?: NameCell;
}

/** Whether any value in a mode was set in Figma, and would be lost with it. */
function editedInFigma(collection: LocalCollection, modeId: string): boolean {
  return collection.variables.some((variable) => {
    const entry = collection.ledger.entries.get(variable.id);
    const { states } = variableCoverage(variable, collection, entry);
    const base = entry?.synced?.values[modeId];
    return (
      states[modeId] === 'explicit' && !sameValue(base, variable.values[modeId])
    );
  });
}

function removedMode(
  mode: SnapshotMode,
  name: string,
  existing: LocalCollection,
  choices: Choices,
): ModeMatch {
  const key = `removed-mode:${existing.id}:${mode.id}`;
  const state = editedInFigma(existing, mode.id) ? 'conflict' : 'repo';
  const sides = { base: true, repo: false, figma: true };
  const cell = withSide<Cell>(
    { key, field: 'existence', label: name, state, ...sides },
    choices.sides,
  );
  const wanted = cell.side === 'repo' || choices.prune === true;
  const allowed = state === 'repo' || cell.side === 'repo';
  const ticked = allowed && isTicked(choices, key, wanted);
  const figmaName = mode.name;
  return { key, name, id: mode.id, figmaName, status: 'removed', cell, ticked };
}

/** The incoming modes in their order, then the synced ones that the tokens dropped. */
export function matchModes(
  desired: DesiredCollection,
  existing: LocalCollection | undefined,
  context: ModeContext,
): ModeMatch[] {
  const { choices, newId } = context;
  const pairing = existing && pairModes(desired, existing, context);
  const synced = existing?.ledger.header?.modes ?? {};

  function matched(key: string, name: string, mode: SnapshotMode): ModeMatch {
    const names = { synced: synced[mode.id], repo: name, figma: mode.name };
    const cell = nameCell(key, names, choices);
    // The name that Figma gives a first mode is nobody's choice, so a real name replaces it.
    if (
      !names.synced &&
      isUnnamed(mode.name) &&
      !isUnnamed(figmaModeName(desired, name))
    ) {
      cell.state = 'adopt';
    }
    const ticked = isTicked(choices, key, true);
    const { id, name: figmaName } = mode;
    const status = 'matched';
    return { key, name, id, figmaName, status, cell, nameCell: cell, ticked };
  }

  function unmatched(key: string, name: string): ModeMatch {
    const deletedId = Object.keys(synced).find(
      (id) =>
        synced[id]?.name === name &&
        !existing?.modes.some((mode) => mode.id === id),
    );
    const sides = { base: true, repo: true, figma: false };
    const cell = withSide<Cell>(
      { key, field: 'existence', label: name, state: 'figma', ...sides },
      choices.sides,
    );
    const restored = cell.side === 'repo' || choices.modes?.get(key) === null;
    if (deletedId !== undefined && !restored) {
      const status = 'deleted-in-figma';
      return { key, name, id: deletedId, status, cell, ticked: true };
    }
    const ticked = !existing || isTicked(choices, key, true);
    const mode: ModeMatch = { key, name, id: newId(), status: 'new', ticked };
    return deletedId === undefined ? mode : { ...mode, cell };
  }

  const modes = desired.modes.map((name) => {
    const key = modeKey(desired.name, name);
    const mode = pairing?.get(name);
    return mode ? matched(key, name, mode) : unmatched(key, name);
  });
  for (const mode of pairing?.unpaired() ?? []) {
    const name = synced[mode.id]?.name;
    if (!existing || name === undefined) continue;
    if (desired.tokenModes.includes(name)) continue;
    modes.push(removedMode(mode, name, existing, choices));
  }
  return modes;
}

/** Whether the push writes the tokens' values into this mode. */
export function receivesValues({ status, ticked }: PlanMode): boolean {
  return status === 'matched' || (status === 'new' && ticked);
}
