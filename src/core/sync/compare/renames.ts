import {
  mapAliases,
  recordedValue,
  type VariableValue,
} from '../../figma/file/variable-value';
import { deprecationNote } from '../../model/tokens/deprecation';
import type { Choices } from '../desired/choices';
import {
  matchRenames,
  signatureOf,
  weakMatches,
  type End,
  type RenameSearch,
} from '../../model/tokens/rename-rules';
import {
  isUnmatched,
  type LiveCounterpart,
  type VariableMatch,
} from './variable-match';

const MAX_CANDIDATES = 5;

type Vanished = End<LiveCounterpart>;
type Appeared = End<VariableMatch>;

function syncedModes({ home }: VariableMatch): { id: string; name: string }[] {
  const synced = home.existing?.ledger.header?.modes;
  return home.modes.filter(
    ({ id, status }) => status === 'matched' && (!synced || id in synced),
  );
}

type Describers = Pick<
  RenameSearch<VariableMatch, LiveCounterpart>,
  'describeNew' | 'describeOld'
>;

/** An incoming value as the ledger would hold it, given the variables found so far. */
function asSynced(
  value: VariableValue | undefined,
  matches: ReadonlyMap<string, VariableMatch>,
): VariableValue | undefined {
  const idOf = (key: string): string => {
    const target = matches.get(key);
    return (target?.previous ?? target?.current ?? target?.deleted)?.id ?? key;
  };
  return value === undefined ? value : recordedValue(mapAliases(value, idOf));
}

/** For renames within a collection: values are compared in the modes that it had before. */
function describers(
  appeared: readonly VariableMatch[],
  matches: ReadonlyMap<string, VariableMatch>,
): Describers {
  const modesOf = new Map(
    appeared.map((match) => [match.home.id, syncedModes(match)]),
  );
  const describeNew = (of: VariableMatch): Appeared => ({
    of,
    kind: `${of.home.id} ${of.desired.type}`,
    segments: of.desired.path.split('.'),
    signature: signatureOf(
      (modesOf.get(of.home.id) ?? []).map(({ name }) =>
        asSynced(of.desired.values.get(name), matches),
      ),
    ),
  });
  const describeOld = (of: LiveCounterpart): Vanished => ({
    of,
    kind: `${of.collection.id} ${of.variable.type}`,
    note: deprecationNote(of.entry?.synced ?? {}),
    segments: (of.entry?.synced?.path ?? '').split('.'),
    signature: signatureOf(
      (modesOf.get(of.collection.id) ?? []).map(
        ({ id }) => of.entry?.synced?.values[id],
      ),
    ),
  });
  return { describeNew, describeOld };
}

/** For renames into another collection, whose modes are others: all values are compared, in order. */
function acrossCollections(
  { describeNew, describeOld }: Describers,
  matches: ReadonlyMap<string, VariableMatch>,
): Describers {
  return {
    describeNew: (of) => ({
      ...describeNew(of),
      kind: of.desired.type ?? '',
      signature: signatureOf(
        Array.from(of.desired.values.values(), (value) =>
          asSynced(value, matches),
        ),
      ),
    }),
    describeOld: (of) => ({
      ...describeOld(of),
      kind: of.variable.type,
      signature: signatureOf(Object.values(of.entry?.synced?.values ?? {})),
    }),
  };
}

function suggest(news: readonly Appeared[], olds: readonly Vanished[]): void {
  const find = weakMatches(olds, MAX_CANDIDATES);
  for (const next of news) {
    const found = find(next).map(({ of }) => ({
      variableId: of.id,
      name: of.variable.name,
    }));
    if (found.length > 0) next.of.candidates = found;
  }
}

/**
 * Pairs tokens that appeared with synced variables whose tokens vanished. What
 * is too weak to be a rename is left on the match as candidates.
 */
export function findRenames(
  matches: ReadonlyMap<string, VariableMatch>,
  unclaimed: readonly LiveCounterpart[],
  choices: Choices,
  rename: (match: VariableMatch, old: LiveCounterpart) => void,
): void {
  const vanished = new Set(
    unclaimed.filter(({ entry }) => {
      return entry?.synced?.variant === undefined && !entry?.synced?.moved;
    }),
  );
  if (vanished.size === 0) return;
  const appeared = new Set(
    [...matches.values()].filter(
      (match) => isUnmatched(match) && match.desired.variant === undefined,
    ),
  );

  function pair(match: VariableMatch, old: LiveCounterpart): void {
    if (!appeared.has(match) || !vanished.has(old)) return;
    appeared.delete(match);
    vanished.delete(old);
    match.candidates = [{ variableId: old.id, name: old.variable.name }];
    rename(match, old);
  }

  const byId = new Map([...vanished].map((old) => [old.id, old]));
  for (const match of appeared) {
    const old = byId.get(choices.renames?.get(match.desired.key) ?? '');
    const fits =
      old?.collection.id === match.home.id &&
      old.variable.type === match.desired.type;
    if (old && fits) pair(match, old);
  }

  const lasting = [...matches.values()]
    .filter(
      ({ desired, current, previous }) =>
        (previous ?? current)?.entry?.synced?.path === desired.path,
    )
    .map(({ desired }) => desired.path);
  const within = describers([...appeared], matches);
  for (const describe of [within, acrossCollections(within, matches)]) {
    matchRenames({
      appeared: [...appeared].filter(
        ({ desired }) => !choices.renames?.has(desired.key),
      ),
      vanished,
      lastingPaths: lasting,
      ...describe,
      rename: pair,
    });
  }
  const { describeNew, describeOld } = within;
  suggest(Array.from(appeared, describeNew), Array.from(vanished, describeOld));
}
