import { CONFIG_FILE } from '../../model/config/config';
import { relativePath } from '../../model/data/file-paths';
import type { ReadingContext } from '../input/reading-context';
import { startOf } from '../parse/report';
import { filesIn, modeSources } from './files-of-modes';
import type { ModeFiles } from './infer-mode-files';
import { namesBase, namesScheme } from './mode-words';
import { disputedIn, shareIn, type FileShape } from './shared-names';

/** The setting that makes modes of some files, ready to paste. */
function settingFor(collection: ModeFiles, root: string): string {
  const table = { [collection.name ?? 'Theme']: modeSources(collection, root) };
  return `"modeFiles": ${JSON.stringify(table)}`;
}

/** Warns of a file that is left without any effect, as a mode that it has overlooked would be. */
export function reportOverridden(
  shapes: readonly FileShape[],
  collections: readonly ModeFiles[],
  offered: readonly ModeFiles[],
  { config, rankOf, report, root }: ReadingContext,
): void {
  const shapesIn = (files: readonly string[]): FileShape[] =>
    shapes.filter(({ file }) => files.includes(file));
  const inModes = collections.flatMap(filesIn);
  const warn = ({ file }: FileShape, by: string, advice: string): void => {
    const message = `Every token of ${relativePath(root, file)} is overridden by ${by}, so none of its values is used. ${advice}`;
    report.warning('FILE_OVERRIDDEN', message, startOf(file));
  };
  const hides = (shape: FileShape, others: readonly FileShape[]): boolean =>
    shareIn(shape, others) === 1 && disputedIn([shape, ...others]) > 0;

  for (const shape of shapes) {
    if (shape.shared.size < shape.size || inModes.includes(shape.file))
      continue;
    const home = collections.find(({ modes }) =>
      [...modes.values()].every((files) => hides(shape, shapesIn(files))),
    );
    if (home) {
      const advice = `If it is a mode, add it under "modeFiles" in ${CONFIG_FILE}; if not, leave it out of "sources".`;
      warn(shape, `the modes ${[...home.modes.keys()].join(', ')}`, advice);
    }
    // A brand is meant to override, and a stated "modeFiles" is the answer already.
    if (config.modeFiles) continue;
    const later = shapes.filter(
      ({ file }) =>
        rankOf(file) > rankOf(shape.file) &&
        rankOf(file) < (config.sources?.length ?? 0) &&
        shareIn(shape, shapesIn([file])) > 0,
    );
    const modes = offered.find((one) =>
      filesIn(one).includes(later[0]?.file ?? ''),
    );
    // A base is there to be overridden.
    const hasBase = [shape, ...later]
      .map(({ file }) => relativePath(root, file))
      .some((path) => namesBase(path) && !namesScheme(path));
    if (!modes || hasBase || !hides(shape, later)) continue;
    const advice = `To keep both as modes, add ${settingFor(modes, root)} to ${CONFIG_FILE}. If that is meant, add "modeFiles": {}.`;
    warn(shape, relativePath(root, later[0]?.file ?? ''), advice);
  }
}

/** Tells of tokens that two collections define, where the later leaves the earlier no mode. A lost value is an error. */
export function reportHiddenTokens(
  shapes: readonly FileShape[],
  collections: readonly ModeFiles[],
  { report }: ReadingContext,
): void {
  const byFile = new Map(shapes.map((shape) => [shape.file, shape]));
  const defines = (files: readonly string[], name: string): boolean =>
    files.some((file) => byFile.get(file)?.shared.has(name));
  collections.forEach((later, index) => {
    const lists = [...later.modes.values()];
    const own = new Set(filesIn(later));
    for (const earlier of collections.slice(0, index)) {
      const files = filesIn(earlier);
      // Files under both collections make two axes of one set of tokens.
      if (files.some((file) => own.has(file))) continue;
      for (const file of files) {
        for (const name of byFile.get(file)?.shared.keys() ?? []) {
          if (!lists.every((list) => defines(list, name))) continue;
          const cause = `"${later.name}" overrides tokens of "${earlier.name}" in every mode.`;
          const message = `${name} is defined in "${earlier.name}" and in "${later.name}", whose values are used. Give the two different names.`;
          const value = byFile.get(file)?.shared.get(name);
          const isLost = [...own].some(
            (one) => (byFile.get(one)?.shared.get(name) ?? value) !== value,
          );
          report[isLost ? 'error' : 'warning'](
            'RIVAL_DEFINITIONS',
            message,
            startOf(file),
            name,
            cause,
          );
        }
      }
    }
  });
}
