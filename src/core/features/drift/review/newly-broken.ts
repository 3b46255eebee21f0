import type { InputFile } from '../../../formats/input/input-file';
import type { Reading } from '../../../formats/read/read-tokens';
import { groupBy } from '../../../model/data/group-by';
import type { Finding } from '../../../model/findings/finding';
import { checkFiles } from '../../contract/check-files';
import { conformingSegments } from '../../contract/rules/naming';

export interface Version {
  files: readonly InputFile[];
  reading: Reading;
}

/** What `lockstep check` reports, for every brand. */
export function contractProblems({ files, reading }: Version): Finding[] {
  return checkFiles(files, reading, { everyBrand: true }).filter(
    ({ severity }) => severity !== 'info',
  );
}

/** Each of the known findings excuses one that has its key. */
function unexcused(
  found: readonly Finding[],
  known: readonly Finding[],
  keyOf: (finding: Finding) => string,
): [found: Finding[], known: Finding[]] {
  const excuses = groupBy(known, keyOf);
  const left = found.filter((finding) => !excuses.get(keyOf(finding))?.pop());
  return [left, [...excuses.values()].flat()];
}

/** The contract's problems that an edit brings. Those that the files had before do not count. */
export function newlyBroken(
  before: Version,
  after: Version,
  /** By its old path, each renamed token's new one. */
  renamed: ReadonlyMap<string, string>,
): Finding[] {
  const used = new Set(
    [...before.reading.tokens.tokens.values()].flatMap(
      ({ segments }) => segments,
    ),
  );
  const { tokens, config } = after.reading;
  // A faulty name is reported at its first token, which a new token may become.
  const hasNewFaultyName = ({ path = '' }: Finding): boolean =>
    (tokens.tokens.get(path)?.segments ?? []).some(
      (segment) =>
        !used.has(segment) &&
        conformingSegments(segment, config.hyphens).join('/') !== segment,
    );
  const found = contractProblems(after).filter(
    (finding) => finding.rule !== 'naming' || hasNewFaultyName(finding),
  );
  if (found.length === 0) return [];
  const known = contractProblems(before)
    .filter(({ rule }) => rule !== 'naming')
    .map((finding) => ({
      ...finding,
      path: renamed.get(finding.path ?? '') ?? finding.path,
    }));
  // A message may hold a value or a name that has changed, so it is only the first clue.
  const [others, unused] = unexcused(found, known, ({ message }) => message);
  return unexcused(others, unused, ({ code, path, mode }) =>
    JSON.stringify([code, path, mode]),
  )[0];
}
