import type { Program } from '@babel/types';
import { extensionOf, siblingPath } from '../../../model/data/file-paths';
import { append } from '../../../model/data/group-by';
import { LimitFault, nestedTooDeeply } from '../../../model/data/limits';
import type { Place } from '../../../model/findings/finding';
import type { FileSet } from '../../input/file-set';
import { CodeBudget } from '../../parse/code-budget';
import { parseText, unfenced } from '../../parse/parse-text';
import { Report, startOf } from '../../parse/report';
import { SyntaxFault } from '../../parse/syntax-fault';
import type { TreeNode } from '../../parse/tree';
import {
  arrayOf,
  objectOf,
  scalar,
  unknown,
  type CodeValue,
} from './code-value';
import { followModule, wholeOf, type Module } from './follow-module';
import { importPaths } from './import-paths';
import { materialModule } from './material-package';
import { parseCode } from './parse-code';
import { Scope } from './scope';
import { tailwindModule } from './tailwind-package';

export interface CodeFile {
  program: Program;
  module: Module;
  scope: Scope;
}

export type CodeFault = SyntaxFault | LimitFault;

function valueOfTree(node: TreeNode): CodeValue {
  const { file, line, column } = node.position;
  const place = { file, line, column };
  if (node.kind === 'scalar') return scalar(node.value, place);
  if (node.kind === 'array') return arrayOf(node.items.map(valueOfTree), place);
  return objectOf(
    Array.from(node.members, ([key, member]) => [key, valueOfTree(member)]),
    place,
  );
}

const OF_INPUT = new WeakMap<FileSet['paths'], Modules>();

/** The JavaScript and TypeScript of one input. Each file is parsed and followed on demand, and once. */
export class Modules {
  readonly budget = new CodeBudget();
  private readonly followed = new Map<string, CodeFile | CodeFault>();
  private readonly imports = new Map<string, string[]>();
  private readonly data = new Map<string, CodeValue>();

  private constructor(readonly files: FileSet) {}

  static of(files: FileSet): Modules {
    const modules = OF_INPUT.get(files.paths) ?? new Modules(files);
    OF_INPUT.set(files.paths, modules);
    return modules;
  }

  file(path: string): CodeFile | CodeFault {
    const known = this.followed.get(path);
    if (known) return known;
    const result = guarded(path, () => this.follow(path));
    this.followed.set(path, result);
    return result;
  }

  /** The files that some files have taken a value from, at any remove. */
  importedBy(paths: Iterable<string>): Set<string> {
    const all = new Set(paths);
    for (const path of all)
      for (const other of this.imports.get(path) ?? []) all.add(other);
    return all;
  }

  private follow(file: string): CodeFile {
    const program = parseCode(file, unfenced(this.files.text(file)));
    const module: Module = {
      exports: new Map(),
      passedOn: [],
      isCommon: false,
    };
    const importer = (specifier: string, place: Place): Module | CodeValue =>
      this.imported(file, specifier, place);
    const scope = new Scope({
      file,
      budget: this.budget,
      require: (specifier, place) => wholeOf(importer(specifier, place), place),
    });
    const result = { program, module, scope };
    // An import that leads back here finds what is known so far.
    this.followed.set(file, result);
    followModule(program, module, scope, importer);
    return result;
  }

  private imported(
    from: string,
    specifier: string,
    place: Place,
  ): Module | CodeValue {
    const { files } = this;
    const path = importPaths(from, specifier)
      .map((relative) => siblingPath(from, relative))
      .find((each) => files.has(each) && files.text(each) !== '');
    if (path === undefined) {
      const reason = `it comes from "${specifier}", which is not among these files`;
      const missing = unknown(reason, place);
      return (
        tailwindModule(specifier, place, files) ??
        materialModule(specifier, missing) ??
        missing
      );
    }
    append(this.imports, from, path);
    const unreadable = unknown(
      `it comes from "${specifier}", which cannot be read`,
      place,
    );
    if (extensionOf(path) === 'json') return this.json(path) ?? unreadable;
    const file = this.budget.deeper(() => this.file(path));
    return !file || file instanceof Error ? unreadable : file.module;
  }

  private json(path: string): CodeValue | undefined {
    const known = this.data.get(path);
    if (known) return known;
    const tree = parseText(path, this.files.text(path), new Report());
    const value = tree && valueOfTree(tree);
    if (value) this.data.set(path, value);
    return value;
  }
}

/** Does some work on a file's code, and gives the fault that ends it. */
export function guarded<T>(file: string, work: () => T): T | CodeFault {
  try {
    return work();
  } catch (error) {
    if (error instanceof SyntaxFault || error instanceof LimitFault)
      return error;
    // Code nests in too many ways to count beforehand. Firefox has an error of its own for it.
    const isOverflow =
      error instanceof RangeError ||
      (error instanceof Error && error.name === 'InternalError');
    if (isOverflow) return nestedTooDeeply(startOf(file));
    throw error;
  }
}
