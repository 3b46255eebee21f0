import { rankSources } from '../../../model/config/rank-sources';
import {
  commonFolder,
  folderOf,
  relativePath,
} from '../../../model/data/file-paths';
import { groupBy } from '../../../model/data/group-by';
import { LimitFault } from '../../../model/data/limits';
import type { Place } from '../../../model/findings/finding';
import type { FormatInput } from '../../assemble/format';
import {
  isCode,
  isCodeGlob,
  isNamedForTokens,
  mayBePreset,
} from '../../input/code-names';
import {
  designValuesIn,
  isFullOfValues,
  looksLikePreset,
} from '../../input/code-texts';
import type { FileSet } from '../../input/file-set';
import { MOST_OTHER_CODE, otherCode } from '../../input/other-code';
import { unfenced } from '../../parse/parse-text';
import { startOf } from '../../parse/report';
import type { CodeFault } from '../javascript/modules';

/** With fewer colours and lengths than this, a file that gives no token is not worth a word. */
const TELLING_VALUES = 4;
const MANY_FILES = 10;

/** It is the same for each package and format of an input. */
const OTHER_CODE = new WeakMap<FileSet['paths'], Set<string>>();

function otherCodeOf(
  { paths }: FileSet,
  inFolder: (path: string) => string,
): Set<string> {
  const known = OTHER_CODE.get(paths);
  if (known) return known;
  const all = otherCode(paths.map(inFolder));
  const other = new Set(all.length > MOST_OTHER_CODE ? [] : all);
  OTHER_CODE.set(paths, other);
  return other;
}

/** The code that may define tokens: by its name, because it was asked for, or for want of any other. */
export function likelyCode(
  { candidates, files, config, root, isStated }: FormatInput,
  isOwn: (path: string) => boolean,
  looksOwn: (pasted: string) => boolean,
): string[] {
  const code = candidates.filter((path) =>
    files.isPasted(path)
      ? looksOwn(unfenced(files.text(path)))
      : isCode(path) && isOwn(path),
  );
  if (code.length === 0) return [];
  const globs = [config.sources ?? [], ...Object.values(config.brands ?? {})];
  const named = rankSources(globs.flat().filter(isCodeGlob), root, code).ranks;
  const above = folderOf(commonFolder(files.paths));
  const inFolder = (path: string): string => relativePath(above, path);
  const other = otherCodeOf(files, inFolder);
  return code.filter(
    (path) =>
      isStated ||
      named.has(path) ||
      // It was picked by itself.
      !path.includes('/') ||
      files.paths.length === 1 ||
      isNamedForTokens(inFolder(path)) ||
      (mayBePreset(inFolder(path)) && looksLikePreset(files.text(path))) ||
      (other.has(inFolder(path)) && isFullOfValues(files.text(path))),
  );
}

export function looksLikeTokenCode(
  path: string,
  { files }: FormatInput,
): boolean {
  return designValuesIn(files.text(path)) >= TELLING_VALUES;
}

export function reportFault(
  file: string,
  fault: CodeFault,
  language: string,
  { files, report }: FormatInput,
): void {
  files.ignore(file, 'Cannot be parsed');
  if (fault instanceof LimitFault) {
    report.refusal(
      new LimitFault(fault.message, fault.position ?? startOf(file)),
    );
    return;
  }
  const { message, line, column } = fault;
  report.loss(
    'SYNTAX_ERROR',
    `This is not valid ${language}: ${message}. Correct it; until then nothing in the file is read.`,
    { file, line, column },
  );
}

/** `advice` is whole sentences on why, and on a way on. */
export function reportUnread(
  file: string,
  advice: string,
  { files, report }: FormatInput,
): void {
  files.ignore(file, 'Looks like tokens, but cannot be read');
  const message = `This file looks like tokens, but none is read from it. ${advice}`;
  report.warning('UNREAD_CODE', message, startOf(file));
}

/** A host with too much code to load lists the files, empty. A few empty files are just that. */
export function reportUnloaded(
  paths: readonly string[],
  { files, report }: FormatInput,
): boolean {
  const [first] = paths;
  const isUnloaded =
    paths.length >= MANY_FILES &&
    paths.every((path) => files.text(path) === '');
  if (first === undefined || !isUnloaded) return false;
  for (const path of paths) files.ignore(path, 'Not loaded');
  const message = `${paths.length} files of code are named like token files, which is too many to load. Choose the folder that holds the tokens.`;
  report.warning('UNREAD_CODE', message, startOf(first));
  return true;
}

/** Names, file by file, the keys or variables that are no tokens. */
export function reportLeftOut(
  skipped: readonly (Place & { key: string })[],
  { report }: FormatInput,
): void {
  for (const own of groupBy(skipped, ({ file }) => file).values()) {
    const names = [...new Set(own.map(({ key }) => `"${key}"`))];
    const shown = [...names.slice(0, 10), ...(names.length > 10 ? ['…'] : [])];
    const message = `These hold no design tokens, so they are not read: ${shown.join(', ')}.`;
    report.warning(
      'UNKNOWN_KEY',
      message,
      own[0] && { file: own[0].file, line: own[0].line, column: own[0].column },
    );
  }
}
