import { baseName, folderOf } from '../../model/data/file-paths';
import { groupBy } from '../../model/data/group-by';
import type { ModeFiles } from './infer-mode-files';
import { defaultFirst } from './mode-words';
import { stemOf } from './path-namings';
import { linkedFiles, type FileShape } from './shared-names';

/** Designers' names, where an engineer's `colors.dark.json` is all lower case. */
const CAPITAL = /\p{Lu}/u;

/** The collections of files that are all called `Collection.Mode.json`, as Figma's own samples write them. */
export function collectionFiles(
  shapes: readonly FileShape[],
): ModeFiles[] | undefined {
  const named = shapes.flatMap((shape) => {
    const [, name, mode] =
      /^(.+)\.([^.]+)$/.exec(baseName(stemOf(shape.file))) ?? [];
    return name && mode ? [{ shape, name, mode }] : [];
  });
  const isOneFolder =
    new Set(shapes.map(({ file }) => folderOf(file))).size === 1;
  if (shapes.length < 2 || named.length < shapes.length || !isOneFolder)
    return undefined;
  if (!named.some(({ name }) => CAPITAL.test(name))) return undefined;

  const collections = groupBy(named, ({ name }) => name);
  const withModes = [...collections.values()].filter((all) => all.length > 1);
  const linked = linkedFiles(shapes);
  // The modes of a collection share names, and two collections share none.
  const fits =
    linked.length === withModes.length &&
    withModes.every((all) =>
      linked.some(
        (files) =>
          files.length === all.length &&
          all.every(({ shape }) => files.includes(shape)),
      ),
    );
  const saysEnough =
    withModes.length > 0 ||
    named.every(({ mode }) => /^(value|default|mode 1)$/i.test(mode));
  if (!fits || !saysEnough) return undefined;

  return Array.from(collections, ([name, all]) => ({
    name,
    modes: new Map(
      defaultFirst(all.map(({ mode }) => mode)).map((wanted) => [
        wanted,
        all.flatMap(({ mode, shape }) => (mode === wanted ? shape.file : [])),
      ]),
    ),
  }));
}
