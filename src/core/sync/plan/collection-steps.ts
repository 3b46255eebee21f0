import { takesRepo } from '../compare/cell';
import { isTicked, type Choices } from '../desired/choices';
import type { Comparison } from '../compare/compare';
import type { CollectionMatch } from '../compare/match-collections';
import { receivesValues, type ModeMatch } from '../compare/match-modes';
import { nextSyncedName, syncedName } from '../compare/synced-name';
import type { FileIndex } from '../../figma/ledger/file-index';
import { figmaModeName } from '../desired/desired-collection';
import type {
  LedgerHeader,
  SyncedName,
  SourceRecord,
} from '../../figma/ledger/records';
import { storedBytes } from '../../figma/ledger/write-ledger';
import type { Step } from '../../figma/file/step';
import type { TargetCollection } from './variable-step';

/** Figma allows 102,400. */
const MAX_HEADER_BYTES = 100_000;

function addedModes({ modes }: CollectionMatch): ModeMatch[] {
  return modes.filter((mode) => mode.status === 'new' && mode.ticked);
}

export function removedModes({ modes }: CollectionMatch): ModeMatch[] {
  const removed = modes.filter(
    (match) => match.status === 'removed' && match.ticked,
  );
  // Figma never removes a collection's last mode.
  return modes.some(receivesValues) ? removed : removed.slice(1);
}

export function targetOf(match: CollectionMatch): TargetCollection {
  const modes = [...(match.existing?.modes ?? []), ...addedModes(match)];
  const modeIds = modes.map((mode) => mode.id);
  const defaultModeId = match.existing?.defaultModeId ?? modeIds[0] ?? '';
  return { id: match.id, modeIds, defaultModeId };
}

function renamesCollection(
  { nameCell }: CollectionMatch,
  choices: Choices,
): boolean {
  return !nameCell || isTicked(choices, nameCell.key, true);
}

/** Creates or renames a collection and its modes. */
export function structureSteps(
  match: CollectionMatch,
  file: FileIndex,
  choices: Choices,
): Step[] {
  const { id: collectionId, desired, existing, nameCell } = match;
  const steps: Step[] = [];
  const added = addedModes(match);
  const first = existing ? undefined : added.shift();
  if (first) {
    const namesakes = [...file.local.values()].filter(
      ({ name }) => name === desired.figmaName,
    );
    steps.push({
      op: 'create-collection',
      id: collectionId,
      name: desired.figmaName,
      hidden: desired.hidden,
      modeId: first.id,
      modeName: figmaModeName(desired, first.name),
      namesakes: namesakes.map(({ id }) => id),
    });
  }
  if (nameCell && takesRepo(nameCell) && renamesCollection(match, choices)) {
    const names = { before: nameCell.figma, after: desired.figmaName };
    steps.push({ op: 'rename-collection', id: collectionId, ...names });
  }
  for (const { id, nameCell: cell, ticked } of match.modes) {
    if (!cell || !ticked || !takesRepo(cell)) continue;
    const names = {
      before: cell.figma,
      after: figmaModeName(desired, cell.repo),
    };
    steps.push({ op: 'rename-mode', id, collectionId, ...names });
  }
  for (const { id, name: given } of added) {
    const name = figmaModeName(desired, given);
    const namesakes = (existing?.modes ?? [])
      .filter((mode) => mode.name === name)
      .map((mode) => mode.id);
    steps.push({ op: 'add-mode', id, collectionId, name, namesakes });
  }
  return steps;
}

function syncedModes(match: CollectionMatch): LedgerHeader['modes'] {
  const old = match.existing?.ledger.header?.modes ?? {};
  const modes: LedgerHeader['modes'] = {};
  for (const mode of match.modes) {
    const { id, name, status, ticked, nameCell, cell } = mode;
    const figma = figmaModeName(match.desired, name);
    let synced: SyncedName | undefined = old[id];
    if (nameCell && ticked) synced = nextSyncedName(nameCell, synced, figma);
    if (status === 'new' && ticked) {
      synced = syncedName(name, figma);
    }
    // The user keeps a mode that the tokens dropped, so it leaves the ledger
    // and counts as hand-made.
    if (status === 'removed' && cell?.side === 'figma') continue;
    if (synced) modes[id] = synced;
  }
  return modes;
}

/**
 * A fresh digest would rewrite every header for each edit of the files. So it is
 * renewed only with the reading, and then in the source's first collection.
 */
function nextSource(
  id: string,
  old: SourceRecord | undefined,
  { record, collections }: Comparison['claim'],
): SourceRecord {
  const [then, now] = [old?.digest, record.digest];
  if (!then || !now) return record;
  const [first] = collections;
  const isDue =
    then.reading !== now.reading &&
    (id === first?.id || then.files === now.files);
  return isDue ? record : { ...record, digest: then };
}

/** The ledger's header after the push, before any mode is removed. */
export function nextHeader(
  match: CollectionMatch,
  { layout, claim }: Comparison,
  choices: Choices,
): LedgerHeader {
  const { id, desired, existing, nameCell } = match;
  const old = existing?.ledger.header;
  if (layout.isPart && old)
    return { ...old, source: old.source && claim.record };
  let name = syncedName(desired.name, desired.figmaName);
  if (nameCell && renamesCollection(match, choices)) {
    name = nextSyncedName(nameCell, old, desired.figmaName);
  } else if (old) {
    name = { name: old.name, figma: old.figma };
  }
  const fit = desired.fit.kind === 'all' ? undefined : desired.fit;
  const header: LedgerHeader = {
    id,
    ...name,
    modes: syncedModes(match),
    remBase: layout.remBase,
    source: desired.styles ? undefined : nextSource(id, old?.source, claim),
    prefix: desired.prefix,
    overflowOf: desired.overflowOf,
    // A group that could not be read is not one that has lost its details.
    groups:
      layout.incomplete && old?.groups
        ? { ...old.groups, ...desired.groups }
        : desired.groups,
    fit,
  };
  // The list of files is only evidence, so it is the first to make room.
  if (header.source && storedBytes(JSON.stringify(header)) > MAX_HEADER_BYTES)
    header.source = { ...header.source, files: undefined };
  return header;
}
