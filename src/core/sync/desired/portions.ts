import {
  baseName,
  commonFolder,
  relativePath,
} from '../../model/data/file-paths';
import { groupBy } from '../../model/data/group-by';
import type { DesiredVariable } from './layout';

export const MAX_VARIABLES_PER_COLLECTION = 5000;

/** A collection takes in unrelated tokens only up to this, so that its own can grow. */
export const COMFORTABLE = 4500;

/** Variables that belong together, and that fit into one collection. */
export interface Portion {
  label: string;
  variables: DesiredVariable[];
}

type Level = (variable: DesiredVariable) => string;

export const fileOf: Level = ({ token }) => token.source?.file ?? '';

/** By folder, then by file, then by groups: each only where the one before is too coarse. */
export function levelsFor(variables: readonly DesiredVariable[]): Level[] {
  const common = commonFolder([...new Set(variables.map(fileOf))]);
  const groups = [1, 2, 3].map(
    (depth): Level =>
      ({ token }) =>
        token.segments.slice(0, -1).slice(0, depth).join(' '),
  );
  return [
    (each) => relativePath(common, fileOf(each)).replace(/\/.*|^[^/]*$/, ''),
    (each) => baseName(fileOf(each)).replace(/\..*/, ''),
    ...groups,
  ];
}

export function portionsOf(
  variables: DesiredVariable[],
  [level, ...finer]: readonly Level[],
  label = '',
): Portion[] {
  if (!level) {
    const length = Math.ceil(variables.length / COMFORTABLE);
    return Array.from({ length }, (_, index) => ({
      label: '',
      variables: variables.slice(
        index * COMFORTABLE,
        (index + 1) * COMFORTABLE,
      ),
    }));
  }
  const parts = [...groupBy(variables, level)];
  if (parts.length === 1 && finer.length > 0)
    return portionsOf(variables, finer, label || (parts[0]?.[0] ?? ''));
  return parts.flatMap(([own, members]) =>
    members.length > MAX_VARIABLES_PER_COLLECTION
      ? portionsOf(members, finer)
      : [{ label: parts.length > 1 ? own : label, variables: members }],
  );
}
