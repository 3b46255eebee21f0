import { commonFolder, relativePath } from '../../model/data/file-paths';
import { groupBy } from '../../model/data/group-by';
import { namesBase, wordsOf } from './mode-words';
import { stemOf, type ModeOfFile, type Naming } from './path-namings';
import { disputedIn, shareIn, type FileShape } from './shared-names';

/** Linked files, sorted into the modes of one naming. */
export interface Assignment {
  /** The files that hold in every mode. */
  base: FileShape[];
  /** For each axis of the naming, the files by mode. */
  axes: Map<string, FileShape[]>[];
}

/** Whether most of a file's tokens are also in the others. */
export function isMostlyShared(
  shape: FileShape,
  others: readonly FileShape[],
): boolean {
  return shareIn(shape, others) >= 0.5;
}

/** Whether a file without a mode is what the others vary, and not one more of them. */
function isBaseOf(shape: FileShape, varying: readonly FileShape[]): boolean {
  const folder = commonFolder([shape, ...varying].map(({ file }) => file));
  const nameOf = ({ file }: FileShape): string =>
    relativePath(folder, stemOf(file));
  const own = wordsOf(nameOf(shape));
  const isOutside =
    commonFolder(varying.map(({ file }) => file)) !== folder &&
    varying.length > 1;
  return (
    isOutside ||
    namesBase(nameOf(shape)) ||
    varying.some((other) =>
      own.every((word) => wordsOf(nameOf(other)).includes(word)),
    )
  );
}

function sizeOf(files: readonly FileShape[]): number {
  return files.reduce((sum, { size }) => sum + size, 0);
}

/** Undefined if the naming leaves two values for one token in one mode, or would hide a file. */
export function assignModes(
  linked: readonly FileShape[],
  { axes, evidence }: Naming,
): Assignment | undefined {
  const modeIn = (axis: ModeOfFile, shape: FileShape): string | undefined =>
    evidence === 'words' || isMostlyShared(shape, linked)
      ? axis(shape.file)
      : undefined;
  const isVarying = (shape: FileShape): boolean =>
    axes.some((axis) => modeIn(axis, shape) !== undefined);
  const varying = linked.filter(isVarying);
  const base = linked.filter((shape) => !isVarying(shape));
  const cells = groupBy(varying, (shape) =>
    JSON.stringify(axes.map((axis) => modeIn(axis, shape))),
  );
  const overlapping = base.filter((shape) => isMostlyShared(shape, linked));
  const hidden = base.filter((shape) => isMostlyShared(shape, varying));
  const isSound =
    cells.size + Math.min(base.length, 1) > 1 &&
    [...cells.values(), overlapping].every(
      (files) => disputedIn(files) === 0,
    ) &&
    (cells.size === 1 || hidden.every((shape) => isBaseOf(shape, varying)));
  // Files that each repeat another part of a third are no alternatives.
  const [widest = []] = [...cells.values()].sort(
    (a, b) => sizeOf(b) - sizeOf(a),
  );
  const around = evidence === 'words' ? [...base, ...widest] : widest;
  const areAlternatives = [...cells.values()].every(
    (files) =>
      files === widest || files.some((shape) => shareIn(shape, around) > 0),
  );
  if (!isSound || (!areAlternatives && axes.length === 1)) return undefined;

  // Within a mode the later file wins, so a base brand's go before the others'.
  const isOfBase = (shape: FileShape): boolean =>
    axes.length > 1 && axes.some((axis) => namesBase(axis(shape.file) ?? ''));
  const ordered = varying.toSorted(
    (a, b) => Number(isOfBase(b)) - Number(isOfBase(a)),
  );
  return {
    base,
    axes: axes.map((axis) =>
      groupBy(
        ordered.filter((shape) => modeIn(axis, shape) !== undefined),
        (shape) => modeIn(axis, shape) ?? '',
      ),
    ),
  };
}
