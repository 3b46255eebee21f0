import type { Comparison } from '../../../sync/compare/compare';

function pathsById({ variables }: Comparison): Map<string, string> {
  return new Map(
    variables
      .filter(
        ({ current, desired }) =>
          current && !desired.variant && !desired.token.part,
      )
      .map(({ id, desired }) => [id, desired.token.path]),
  );
}

/** By its old path, the new path of each token that stands for the same variable in two versions of the files. */
export function renamedPaths(
  before: Comparison,
  after: Comparison,
): Map<string, string> {
  const later = pathsById(after);
  return new Map(
    [...pathsById(before)].flatMap(([id, old]) => {
      const next = later.get(id) ?? old;
      return next === old ? [] : [[old, next] as const];
    }),
  );
}
