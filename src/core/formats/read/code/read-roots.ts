import type { FormatInput } from '../../assemble/format';
import { isScript } from '../../input/code-names';
import { looksLikeScript } from '../../input/code-texts';
import { guarded, Modules, type CodeFault } from '../javascript/modules';
import { likelyCode } from './code-files';
import { rootsOf, type Root } from './exported-roots';

export function likelyScripts(input: FormatInput): string[] {
  return likelyCode(input, isScript, looksLikeScript);
}

/** What each file exports. All are followed first, since one may change another's objects. */
export function readRoots(
  paths: readonly string[],
  { files }: FormatInput,
): Map<string, Root[] | CodeFault> {
  const modules = Modules.of(files);
  const followed = paths.map((path) => [path, modules.file(path)] as const);
  return new Map(
    followed.map(([path, code]) => [
      path,
      code instanceof Error
        ? code
        : guarded(path, () => rootsOf(path, code.module, modules)),
    ]),
  );
}
