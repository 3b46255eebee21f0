import { groupBy } from '../../../model/data/group-by';
import { guarded, type CodeFault } from '../javascript/modules';
import { assignmentIn } from './assignments';
import { bootstrapFunction } from './bootstrap-functions';
import { compileSheet, type Compiled, type Strays } from './compile-sheet';
import { nameKey } from './parse-expression';
import { nameIn, type Sheets } from './sheets';

function only<T>(all: readonly T[] = []): T | undefined {
  return all.length === 1 ? all[0] : undefined;
}

/** A name that a sheet does not load is taken from the only one of these that defines it. */
export function compilerOf(
  files: readonly string[],
  sheets: Sheets,
): {
  strays: Strays;
  compiled: (file: string) => Compiled | CodeFault | undefined;
} {
  const statements = files.flatMap((file) => {
    const root = sheets.root(file);
    return root instanceof Error
      ? []
      : root.nodes.map((node) => ({ file, node }));
  });
  const declaring = groupBy(statements, ({ node }) =>
    node.type === 'decl' ? nameKey(assignmentIn(node)?.name ?? '') : '',
  );
  const callables = groupBy(
    statements.flatMap(({ file, node: rule }) =>
      rule.type === 'atrule' ? { file, rule } : [],
    ),
    ({ rule }) => `${rule.name} ${nameIn(rule)}`,
  );

  const results = new Map<string, Compiled | CodeFault>();
  const started = new Set<string>();
  function compiled(file: string): Compiled | CodeFault | undefined {
    if (started.has(file)) return results.get(file);
    started.add(file);
    const root = sheets.root(file);
    const result =
      root instanceof Error
        ? root
        : guarded(file, () => compileSheet(file, sheets, strays));
    results.set(file, result);
    return result;
  }

  const strays: Strays = {
    strayFunction: (name) => {
      const own = callables.get(`function ${name}`);
      return own
        ? only(own)
        : bootstrapFunction(name, files[0] ?? '', sheets.files);
    },
    strayMixin: (name) => only(callables.get(`mixin ${name}`)),
    strayVariable(name) {
      const file = only([
        ...new Set(declaring.get(name)?.map((each) => each.file)),
      ]);
      const result = file === undefined ? undefined : compiled(file);
      if (!result || result instanceof Error) return undefined;
      sheets.budget.spend(
        { file: file ?? '', line: 1, column: 1 },
        Math.floor(result.variables.length / 100),
      );
      return result.variables.find(
        (each) =>
          nameKey(each.name) === name && each.declaredIn.has(file ?? ''),
      )?.value;
    },
  };
  return { strays, compiled };
}

/** Compiles each sheet by itself. */
export function compileSheets(
  files: readonly string[],
  sheets: Sheets,
): Map<string, Compiled | CodeFault> {
  const { compiled } = compilerOf(files, sheets);
  return new Map(
    files.flatMap((file) => {
      const result = compiled(file);
      return result ? [[file, result] as const] : [];
    }),
  );
}
