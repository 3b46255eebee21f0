import { CONFIG_FILE } from '../../../model/config/config';
import { folderOf } from '../../../model/data/file-paths';
import type { FormatInput } from '../../assemble/format';
import { designValuesIn } from '../../input/code-texts';
import { startOf } from '../../parse/report';
import { isSheetAmong } from '../../input/other-code';
import { listFiles } from '../sources/tell-passed-over';

/** One that is not indented, and so in no rule. */
const VARIABLE = /^\$[a-z][\w-]*\s*:[^;]{1,2000}/gim;

/** Names the sheets beside the token files that have colours, lengths or fonts in variables of their own. Whether there are any. */
export function reportUnreadVariables(
  own: readonly string[],
  { candidates, files, report, root }: FormatInput,
): boolean {
  const read = own.filter((path) => files.isUsed(path));
  const folders = new Set((read.length > 0 ? read : own).map(folderOf));
  const unread = candidates.filter(
    (path) =>
      isSheetAmong(folders, path) &&
      !own.includes(path) &&
      files
        .text(path)
        .match(VARIABLE)
        ?.some((text) => designValuesIn(text) > 0),
  );
  const [first] = unread;
  if (first === undefined) return false;
  const message = `The variables in ${listFiles(unread, root)} are not read, since no such file is named for tokens. If they are tokens, name each file in full under "sources" in ${CONFIG_FILE}, beside the other token files.`;
  report.warning('UNREAD_CODE', message, startOf(first));
  return true;
}
