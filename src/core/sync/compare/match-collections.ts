import type { LocalCollection } from '../../figma/ledger/file-index';
import { groupBy } from '../../model/data/group-by';
import { sameData } from '../../model/data/same-data';
import type {
  DesiredCollection,
  DesiredVariable,
  Layout,
} from '../desired/layout';
import type { MatchContext } from './match-context';
import { matchModes, type ModeMatch } from './match-modes';
import { pairCollections } from './pair-collections';
import { nameCell, type NameCell } from './synced-name';

export interface CollectionMatch {
  desired: DesiredCollection;
  /** Pending on a new collection. */
  id: string;
  existing?: LocalCollection;
  nameCell?: NameCell;
  modes: ModeMatch[];
}

/**
 * Plain files give a name such as "tokens (light, dark)". When it changes only to
 * list the modes that Figma has already, the designer's name stays as it is.
 */
function followsFigmasModes(
  { state, base = '', repo }: NameCell,
  { modes }: LocalCollection,
): boolean {
  const [was, now] = [base, repo].map((name) => /^(.*) \((.*)\)$/.exec(name));
  const listed = now?.[2]?.split(', ').sort();
  return (
    state === 'repo' &&
    was?.[1] === now?.[1] &&
    sameData(listed, modes.map(({ name }) => name).sort())
  );
}

/** Finds each incoming collection, and its modes, in the file. By incoming name. */
export function matchCollections(
  layout: Layout,
  context: MatchContext,
): Map<string, CollectionMatch> {
  const { choices, newId } = context;
  const groups = groupBy(
    layout.variables.values(),
    (variable) => variable.collection,
  );
  const members = ({ name }: DesiredCollection): DesiredVariable[] =>
    groups.get(name) ?? [];
  const pairing = pairCollections(layout, context, members);

  const matches = new Map<string, CollectionMatch>();
  for (const desired of layout.collections) {
    const existing = pairing.get(desired);
    const match: CollectionMatch = {
      desired,
      id: existing?.id ?? newId(),
      existing,
      modes: matchModes(desired, existing, {
        ...context,
        members: members(desired),
      }),
    };
    if (existing && !desired.styles) {
      const synced = existing.ledger.header;
      const names = { synced, repo: desired.name, figma: existing.name };
      const cell = nameCell(`collection:${desired.name}`, names, choices);
      match.nameCell = followsFigmasModes(cell, existing)
        ? { ...cell, state: 'alike' }
        : cell;
    }
    matches.set(desired.name, match);
  }
  return matches;
}
