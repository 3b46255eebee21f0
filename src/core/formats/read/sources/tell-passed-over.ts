import { CONFIG_FILE } from '../../../model/config/config';
import { relativePath } from '../../../model/data/file-paths';
import type { ReadingContext } from '../../input/reading-context';
import { hasDataExtension } from '../../parse/parse-text';
import { startOf } from '../../parse/report';
import { isScss } from '../../input/code-names';
import type { PassedOver } from './choose-sources';
import type { PlacedSource } from './find-sources';
import { isMadeForTokens } from './strength';

const NAMED = 3;

/** "a.json, b.json, c.json and 4 more". */
export function listFiles(paths: readonly string[], root: string): string {
  const names = paths.slice(0, NAMED).map((path) => relativePath(root, path));
  const more = paths.length - names.length;
  return names.join(', ') + (more > 0 ? ` and ${more} more` : '');
}

function reasonOf({ source, cause }: PassedOver, leader: PlacedSource): string {
  switch (cause) {
    case 'demoted':
      return source.demotion?.reason ?? '';
    case 'copy':
      return `${source.label} tokens, but ${leader.label} is read`;
    case 'apart':
      return `${source.label} tokens, apart from those that are read`;
  }
}

/** Data files with some of the same paths, and others, may be the other half of a migration. */
function isOtherHalf(
  { reader, home, paths, tokens }: PlacedSource,
  leader: PlacedSource,
): boolean {
  const known = [...tokens.tokens.keys()].filter((path) =>
    leader.tokens.tokens.has(path),
  );
  return (
    home === leader.home &&
    reader !== 'plain-json' &&
    paths.some(hasDataExtension) &&
    known.length > 0 &&
    known.length < tokens.tokens.size
  );
}

/** A Sass sheet may belong to two sources, by its variables and by its custom properties. */
function tellHalfRead(
  source: PlacedSource,
  { files, report }: Pick<ReadingContext, 'files' | 'report'>,
): void {
  const kinds = ['variables', 'custom properties'];
  const [unread, read] = source.reader === 'sass' ? kinds : kinds.toReversed();
  const message = `The ${unread} of this sheet are not read, only its ${read}. To read them instead, write "formats": { "FILE": "${source.reader}" } in ${CONFIG_FILE}.`;
  for (const path of source.files.usedPaths())
    if (isScss(path) && files.isUsed(path))
      report.warning('UNREAD_CODE', message, startOf(path));
}

/** Names every file that holds tokens and is not read. */
export function tellPassedOver(
  passed: PassedOver,
  leader: PlacedSource,
  { files, report, root }: ReadingContext,
): void {
  const { source, cause } = passed;
  const reason = reasonOf(passed, leader);
  const paths = source.paths.filter((path) => !files.isUsed(path));
  tellHalfRead(source, { files, report });
  for (const path of paths) files.correctReason(path, reason);
  const [first] = paths;
  if (first === undefined) return;
  const advice = `"sources" in ${CONFIG_FILE} decides this.`;

  if (cause === 'copy' && source.reader !== leader.reader) {
    // The tokens that only this half has must not look removed.
    if (isOtherHalf(source, leader)) report.incomplete = true;
    const message = `Not read: ${listFiles(paths, root)}, where ${source.label} repeats tokens that are read as ${leader.label}. ${advice}`;
    return report.warning('MIXED_FORMATS', message, startOf(first));
  }
  const why = {
    demoted: reason.toLowerCase(),
    copy: 'a copy or another version of tokens that are read',
    apart: 'apart from the tokens that are read',
  }[cause];
  for (const path of paths) {
    report.add({
      code: 'ASSUMED',
      // Nothing but its size speaks against a token file that is no output, test or doc.
      severity:
        cause !== 'demoted' && isMadeForTokens(source) ? 'warning' : 'info',
      message: `${relativePath(root, path)} looks like ${source.label} tokens, and is passed over (${why}). ${advice}`,
      ...startOf(path),
      cause: `Files that look like tokens are passed over: ${why}.`,
      setting: 'sources',
    });
  }
}
