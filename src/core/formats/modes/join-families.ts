import { commonFolder, relativePath } from '../../model/data/file-paths';
import { assignModes } from './assign-modes';
import type { ModePart } from './inherit-files';
import { wordsOf } from './mode-words';
import { stemOf, type ModeOfFile } from './path-namings';
import type { FileShape } from './shared-names';

/** The sets of linked files that feed the modes of one collection. */
export interface Family {
  modes: string[];
  parts: ModePart[];
  name?: string;
}

/** Undefined unless each file's path holds one of the modes. */
function axisOf(
  { modes }: Family,
  linked: readonly FileShape[],
): ModeOfFile | undefined {
  const folder = commonFolder(linked.map(({ file }) => file));
  const byFile = new Map<string, string>();
  for (const { file } of linked) {
    const words = wordsOf(relativePath(folder, stemOf(file)));
    const [mode, other] = modes.filter((one) =>
      wordsOf(one).every((word) => words.includes(word)),
    );
    if (mode === undefined || other !== undefined) return undefined;
    byFile.set(file, mode);
  }
  return (file) => byFile.get(file);
}

/** Where a part's files go, if there is one for each mode of some other families, or for each pair of modes. */
function movesOf(
  { base, byMode }: ModePart,
  others: readonly Family[],
): [Family, ModePart][] | undefined {
  const linked = [...base, ...[...byMode.values()].flat()];
  const homes = others.flatMap((family) => {
    const axis = axisOf(family, linked);
    return axis ? [{ family, axis }] : [];
  });
  const axes = homes.map(({ axis }) => axis);
  const cells = new Set(
    linked.map(({ file }) => JSON.stringify(axes.map((axis) => axis(file)))),
  );
  const wanted = homes.reduce((n, { family }) => n * family.modes.length, 1);
  const isWhole = cells.size === wanted && wanted >= byMode.size;
  const found = isWhole && assignModes(linked, { axes, evidence: 'words' });
  if (!found) return undefined;
  return homes.map(({ family }, index) => [
    family,
    { base: [], byMode: found.axes[index] ?? new Map() },
  ]);
}

/**
 * Moves files such as `acme-dark.json` into the collections that have "acme"
 * and "dark" already, so that a designer switches each in one place.
 */
export function joinFamilies(all: readonly Family[]): Family[] {
  let families = [...all];
  for (const family of all) {
    const others = families.filter((one) => one !== family);
    const moves = family.parts.map((part) => movesOf(part, others));
    if (!moves.every((list) => list !== undefined)) continue;
    for (const [home, part] of moves.flat()) home.parts.push(part);
    families = others;
  }
  return families;
}
