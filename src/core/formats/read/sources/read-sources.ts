import { groupBy } from '../../../model/data/group-by';
import type { TokenSet } from '../../../model/tokens/token-set';
import type { Format, FormatInput } from '../../assemble/format';
import { foldModeGroups } from '../../modes/mode-groups';
import { chooseSources } from './choose-sources';
import { reportFileFaults } from './file-faults';
import { findSources } from './find-sources';
import { joinSources } from './join-sources';
import { reportLostSchemes } from './lost-schemes';
import type { Search } from './search';
import { readSource, type SharedInput, type Source } from './source';
import { tellPassedOver } from './tell-passed-over';
import { reportUnreadFiles } from './unread-files';

export interface Sources {
  tokens: TokenSet;
  /** The leading source first. */
  read: Source[];
  passedOver: Source[];
}

/** Files of one format are read as one, so that values can be computed across them. */
function readTogether(
  sources: readonly Source[],
  formats: readonly Format[],
  { candidates, formatOf }: Search,
  shared: SharedInput,
): Source[] {
  const kinds = groupBy(sources, (source) =>
    source.statesModes || source.files.hasManifest() ? source : source.reader,
  );
  return [...kinds.values()].flatMap((same) => {
    const [first, second] = same;
    if (!first || !second) return same;
    const own = new Set(same.flatMap(({ paths }) => paths));
    const paths = candidates.filter((path) => own.has(path));
    const isStated = paths.some(formatOf);
    for (const format of formats.filter(({ id }) => id === first.reader)) {
      const whole = readSource(format, paths, { ...shared, isStated });
      if (whole?.paths.length === own.size) return [whole];
    }
    return same;
  });
}

/** Finds the sources of an input, reads those that count, and names the others. */
export function readSources(
  formats: readonly Format[],
  search: Search,
  input: FormatInput,
): Sources {
  const { files, report, decisions, rankOf } = input;
  const found = findSources(formats, search, input);
  const choice = chooseSources(found, { ...input, isChosen: search.isChosen });
  const read = readTogether(choice.read, formats, search, input);

  reportFileFaults(read, search, files, report);
  for (const source of read) {
    if (!source.statesModes || input.config.modeGroups)
      source.tokens = foldModeGroups(
        source.tokens,
        { ...input, ...source },
        source.reader === 'plain-json',
      );
    files.adopt(source.files);
    decisions.settle(source.decisions.settings);
    for (const bareNumber of source.decisions.bareUnits)
      decisions.settle({ bareNumber });
    decisions.offers.push(...source.decisions.offers);
    report.absorb(source.report);
  }
  const [leader] = choice.read;
  for (const passed of choice.passedOver)
    if (leader) tellPassedOver(passed, leader, input);
  const passedOver = choice.passedOver.map(({ source }) => source);
  reportLostSchemes(read, passedOver, input);
  reportUnreadFiles(read, search, input);
  // Of two sources with one path, the one that the config lists later holds.
  const lastRank = ({ paths }: Source): number =>
    Math.ceil(rankOf(paths.at(-1) ?? ''));
  return {
    tokens: joinSources(
      read.toSorted((a, b) => lastRank(b) - lastRank(a)),
      report,
    ),
    read,
    passedOver,
  };
}
