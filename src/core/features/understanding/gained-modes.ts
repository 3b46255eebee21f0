import type { ModeOffer } from '../../formats/input/decisions';
import type { Reading } from '../../formats/read/read-tokens';
import type {
  ModeSources,
  ReadingSettings,
} from '../../model/config/reading-settings';
import { normalizePath } from '../../model/data/file-paths';
import { groupBy } from '../../model/data/group-by';
import type { SyncedSource } from '../../sync/ownership/synced-sources';
import {
  filesOf,
  inputPaths,
  writtenPaths,
  type ModeTable,
} from './kept-settings';

type Setting = ModeOffer['setting'];

/** Modes that the files have the shape for. Guessed ones would be modes unasked. */
type Found = Pick<ModeOffer, 'collection' | 'modes'> & { isGuessed?: boolean };

/** What a feed stands for: a glob's files, or a group itself. */
type Members = (feed: string) => string[];

/** The kept mode that has what a guessed one alone is fed by. */
function keptNameOf(
  mode: string,
  guessed: ModeSources,
  kept: ModeSources,
  membersOf: Members,
): string | undefined {
  const shared = Object.entries(guessed).flatMap(([other, feeds]) =>
    other === mode ? [] : feeds.flatMap(membersOf),
  );
  const own = (guessed[mode] ?? [])
    .flatMap(membersOf)
    .filter((member) => !shared.includes(member));
  return Object.keys(kept).find((name) =>
    kept[name]?.flatMap(membersOf).some((member) => own.includes(member)),
  );
}

function grown(
  table: ModeTable,
  found: readonly Found[],
  membersOf: Members,
  isNew: (member: string) => boolean,
): ModeTable {
  const next = { ...table };
  for (const { collection, modes, isGuessed } of found) {
    const listed = new Set(
      Object.values(next).flatMap((kept) =>
        Object.values(kept).flat().flatMap(membersOf),
      ),
    );
    const isGain = (feed: string): boolean =>
      membersOf(feed).every((member) => !listed.has(member) && isNew(member));
    const home = Object.entries(next).find(([, kept]) =>
      Object.keys(modes).some((mode) =>
        keptNameOf(mode, modes, kept, membersOf),
      ),
    );
    if (!home) {
      if (isGuessed && Object.values(modes).flat().every(isGain))
        next[collection] ??= modes;
      continue;
    }
    const [name, kept] = home;
    const all = { ...kept };
    for (const [mode, feeds] of Object.entries(modes)) {
      if (!feeds.some(isGain)) continue;
      const own = keptNameOf(mode, modes, kept, membersOf) ?? mode;
      all[own] = all[own] ? [...all[own], ...feeds.filter(isGain)] : feeds;
    }
    next[name] = all;
  }
  return next;
}

/** A user may choose groups that no guess would. This finds the groups beside them that have their names. */
function withLikeSiblings(table: ModeTable, open: Reading): Found[] {
  const paths = writtenPaths(open);
  return Object.entries(table).flatMap(([collection, modes]) =>
    (Object.values(modes)[0] ?? []).map((group) => {
      const parent = group.slice(0, group.lastIndexOf('.') + 1);
      const siblings = groupBy(
        paths
          .filter((path) => path.startsWith(parent))
          .map((path) => path.slice(parent.length).split('.')),
        ([name = '']) => name,
      );
      const namesIn = (sibling: string): string[] =>
        (siblings.get(sibling) ?? []).map((rest) => rest.slice(1).join('.'));
      const own = new Set(namesIn(group.slice(parent.length)));
      const alike = [...siblings.keys()].filter((sibling) => {
        const names = namesIn(sibling);
        const shared = names.filter((name) => own.has(name));
        return shared.length >= 0.75 * Math.max(names.length, own.size);
      });
      const found = alike.map((name) => [name, [parent + name]]);
      return { collection, modes: Object.fromEntries(found) };
    }),
  );
}

/**
 * A kept table of modes lists what there was. This adds what the files have
 * gained since, such as a `dim.json` beside light and dark. `open` is the input
 * as it reads without such tables, and `folder` holds the source's files.
 */
export function withGains(
  settings: ReadingSettings,
  open: Reading,
  source: SyncedSource,
  folder = '',
): ReadingSettings {
  const { understanding } = open;
  const paths = inputPaths(open);
  const recorded = new Set(
    source.record?.files?.map((name) => normalizePath(`${folder}/${name}`)),
  );
  const foundFor = (setting: Setting): Found[] => [
    ...Object.entries(understanding.settings[setting] ?? {}).map(
      ([collection, modes]) => ({ collection, modes, isGuessed: true }),
    ),
    ...understanding.offers.filter((offer) => offer.setting === setting),
  ];

  const next = { ...settings };
  if (settings.modeFiles) {
    next.modeFiles = grown(
      settings.modeFiles,
      foundFor('modeFiles'),
      (glob) => (glob.includes('#') ? [glob] : filesOf(glob, paths)),
      (file) => !recorded.has(file.replace(/#.*/, '')),
    );
  }
  if (settings.modeGroups) {
    next.modeGroups = grown(
      settings.modeGroups,
      [
        ...foundFor('modeGroups'),
        ...withLikeSiblings(settings.modeGroups, open),
      ],
      (group) => [group],
      (group) =>
        !source.tokens.some(({ synced }) =>
          synced.path.startsWith(`${group}.`),
        ),
    );
  }
  return next;
}
