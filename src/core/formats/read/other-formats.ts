import { DEFAULT_CONFIG } from '../../model/config/config';
import { append } from '../../model/data/group-by';
import type { FileSet } from '../input/file-set';
import { extensionOf } from '../../model/data/file-paths';
import type { FormatInput, FormatReading } from '../assemble/format';
import { hasDataExtension } from '../parse/parse-text';
import { Report, startOf } from '../parse/report';

type ReadFormat = (input: FormatInput) => FormatReading | undefined;

/** The format that a file would be read in by itself, if it gives any token. */
function formatAlone(
  path: string,
  files: FileSet,
  read: ReadFormat,
): string | undefined {
  const report = new Report();
  const reading = read({
    files: files.alone(path, report),
    candidates: [path],
    rankOf: () => 0,
    report,
    config: DEFAULT_CONFIG,
  });
  if (!reading) return undefined;
  const hasTokens =
    'tokens' in reading
      ? reading.tokens.tokens.size > 0
      : reading.layers.some(({ document }) => document.tokens.length > 0);
  return hasTokens ? reading.label : undefined;
}

/** Lists the token files that are left unread because another format came first. */
export function listOtherFormats(
  label: string,
  { files, candidates, report }: FormatInput,
  read: ReadFormat,
): void {
  const byFormat = new Map<string, string[]>();
  for (const path of candidates.toSorted()) {
    if (extensionOf(path) === 'zip' || !files.isUnrecognised(path)) continue;
    const other = formatAlone(path, files, read);
    if (other === undefined) continue;
    files.correctReason(path, `${other} tokens, but ${label} is read`);
    append(byFormat, other, path);
  }

  for (const [other, paths] of byFormat) {
    // Style sheets and documents are mostly made from the tokens. Data files
    // may be the other half of a migration, which must not look removed.
    if (paths.some(hasDataExtension)) report.incomplete = true;
    const [first = '', ...rest] = paths;
    const subject =
      rest.length > 0
        ? `This file and ${rest.length} more hold`
        : 'This file holds';
    const message = `${subject} ${other} tokens, which are not read beside ${label}. Give one format at a time, or choose with "sources" in the config.`;
    report.warning('MIXED_FORMATS', message, startOf(first));
  }
}
