import { CONFIG_FILE } from '../../model/config/config';
import { rankSources } from '../../model/config/rank-sources';
import { baseName, extensionOf, folderOf } from '../../model/data/file-paths';
import { LIMITS } from '../../model/data/limits';
import {
  isCode,
  isCodeGlob,
  isEntrySheet,
  isNamedForTokens,
  isScript,
  isSourceCode,
  isTailwindConfig,
  mayBeBuildConfig,
  mayBePreset,
} from '../input/code-names';
import { decodeText } from '../input/decode-text';
import { designValuesIn, looksLikePreset } from '../input/code-texts';
import type { InputFile } from '../input/input-file';
import { importPaths, specifiersIn } from './javascript/import-paths';
import { quotedIn, sheetPaths, urlsIn } from './sass/sheet-paths';

/** An entry of `formats`, whose glob need not have an extension. */
const STATED_AS_CODE = /"([^"\n]+)"\s*:\s*"(?:code|sass)"/g;

/** A sheet that gathers more would use up the code that a host loads. */
const MOST_PARTS = 50;

function textOf({ bytes }: InputFile): string {
  return bytes.length > LIMITS.textLength ? '' : decodeText(bytes);
}

/**
 * The files that a token file in code may import, relative to its folder.
 * Other code names none, so that one import does not bring in a whole application.
 */
export function importedFiles(file: InputFile): string[] {
  if (!isCode(file.path)) return [];
  const text = textOf(file);
  const nearby = file.path.split('/').slice(-3).join('/');
  if (extensionOf(file.path) === 'scss') {
    const paths = urlsIn(text).flatMap(sheetPaths);
    // Any of its parts may give the page properties, and the mixins that fill its :root may be anywhere.
    if (isEntrySheet(file.path) && urlsIn(text).length <= MOST_PARTS)
      return paths;
    if (isEntrySheet(file.path))
      return paths.filter(
        text.includes(':root') && text.includes('@include')
          ? isSourceCode
          : isNamedForTokens,
      );
    // A sheet with rules of its own and no variables is a component's.
    const isStyles = text.includes('{') && !/^(\$|@function)/m.test(text);
    return isStyles && !isNamedForTokens(nearby) ? [] : paths;
  }
  if (!isScript(file.path)) return [];
  const isPreset =
    mayBePreset(file.path.split('/').slice(-2).join('/')) &&
    looksLikePreset(text);
  if (!isPreset && !isNamedForTokens(nearby) && designValuesIn(text) === 0)
    return [];
  const paths = specifiersIn(text).flatMap((each) =>
    importPaths(file.path, each),
  );
  // It tells which Tailwind the palette is of.
  return isPreset || isTailwindConfig(file.path)
    ? [...paths, 'package.json']
    : paths;
}

/** Those of the paths that are code, and that a config of ours or of Style Dictionary names as such. */
export function codeNamedBy(
  file: InputFile,
  paths: readonly string[],
): string[] {
  const isOurs = baseName(file.path) === CONFIG_FILE;
  if (!isOurs && !mayBeBuildConfig(file.path)) return [];
  const text = textOf(file);
  if (!isOurs && !text.includes('platforms')) return [];
  const stated = Array.from(
    text.matchAll(STATED_AS_CODE),
    ([, glob = '']) => glob,
  );
  const globs = [...quotedIn(text).filter(isCodeGlob), ...stated];
  if (globs.length === 0) return [];
  return [
    ...rankSources(
      globs,
      folderOf(file.path),
      paths.filter(isCode),
    ).ranks.keys(),
  ];
}
