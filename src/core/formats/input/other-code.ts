import { baseName, folderOf } from '../../model/data/file-paths';
import { groupBy } from '../../model/data/group-by';
import { isNamedForTokens, isScript, isScss, isSourceCode } from './code-names';
import { reasonToPassOver } from './passed-over';

/** More files than this are an application's, and too many to fetch on a guess. */
export const MOST_OTHER_CODE = 100;

const NAMED_DATA = /tokens.*\.(json[c5]?|ya?ml)$|\.tokens$/i;
const COMPONENT = /\.(module\.\w+|[jt]sx)$/;

/** Whether a file is Sass in one of some folders, or is a skin. Skins may be modes, or build on each other. */
export function isSheetAmong(
  folders: ReadonlySet<string>,
  path: string,
): boolean {
  const folder = folderOf(path);
  return isScss(path) && (folders.has(folder) || baseName(folder) === 'skins');
}

/**
 * The code that may hold tokens though its name does not say so: the scripts
 * among several token files and the Sass beside one, or all of it where no file is named for tokens.
 * Loaders and readers decide it alike, from paths that start with the input's own folder.
 */
export function otherCode(paths: readonly string[]): string[] {
  const inner = (path: string): string => path.slice(path.indexOf('/') + 1);
  const searched = paths.filter((path) => !reasonToPassOver(inner(path)));
  const named = new Set(searched.filter(isNamedForTokens));
  const other = searched.filter(
    (path) => isSourceCode(path) && !COMPONENT.test(path) && !named.has(path),
  );
  if (
    named.size === 0 &&
    !searched.some((path) => NAMED_DATA.test(inner(path)))
  )
    return other;
  const byFolder = groupBy([...named].filter(isScript), folderOf);
  const scripts = other.filter(
    (path) => isScript(path) && (byFolder.get(folderOf(path))?.length ?? 0) > 1,
  );
  const withSheets = new Set([...named].filter(isScss).map(folderOf));
  const sheets = other.filter((path) => isSheetAmong(withSheets, path));
  return scripts.length + sheets.length > MOST_OTHER_CODE
    ? scripts
    : [...scripts, ...sheets];
}
