import { DEFAULT_CONFIG } from '../../model/config/config';
import type { FileSet } from '../input/file-set';
import { extensionOf } from '../../model/data/file-paths';
import type { ReaderId } from '../../model/config/format-names';
import { Decisions } from '../input/decisions';
import type { FormatInput } from '../assemble/format';
import { hasDataExtension } from '../parse/parse-text';
import { Report, startOf } from '../parse/report';
import { readFormat, type Recognised } from './formats';

/** The format that a file would be read in by itself, if it gives any token. */
function formatAlone(path: string, files: FileSet): Recognised | undefined {
  const report = new Report();
  const reading = readFormat({
    files: files.alone(path, report),
    candidates: [path],
    rankOf: () => 0,
    root: '',
    decisions: new Decisions(report),
    report,
    config: DEFAULT_CONFIG,
  });
  if (!reading) return undefined;
  const hasTokens =
    'tokens' in reading
      ? reading.tokens.tokens.size > 0
      : reading.layers.some(({ document }) => document.tokens.length > 0);
  return hasTokens ? reading : undefined;
}

/** Lists the token files that are left unread because another format came first. */
export function listOtherFormats(
  label: string,
  { files, candidates, report }: FormatInput,
): void {
  const byFormat = new Map<ReaderId, { other: string; paths: string[] }>();
  for (const path of candidates.toSorted()) {
    if (extensionOf(path) === 'zip' || !files.isUnrecognised(path)) continue;
    const found = formatAlone(path, files);
    if (!found) continue;
    files.correctReason(path, `${found.label} tokens, but ${label} is read`);
    const group = byFormat.get(found.reader) ?? {
      other: found.label,
      paths: [],
    };
    group.paths.push(path);
    byFormat.set(found.reader, group);
  }

  for (const { other, paths } of byFormat.values()) {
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
