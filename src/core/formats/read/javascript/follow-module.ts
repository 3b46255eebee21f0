import type { Program, Statement } from '@babel/types';
import type { Place } from '../../../model/findings/finding';
import { startOf } from '../../parse/report';
import { objectOf, unknown, valueAt, type CodeValue } from './code-value';
import { evaluate } from './expressions';
import { memberOf } from './objects';
import type { Scope } from './scope';
import { follow } from './statements';
import { nameOf, namesIn } from './syntax';

/** An export is looked at only when it is used, since it may come from another file. */
export interface Export {
  place: Place;
  value(): CodeValue;
  /** The constant's own name, where it is exported as the default. */
  localName?: string;
}

export interface Module {
  /** `module.exports` is the default. */
  exports: Map<string, Export>;
  /** The files of `export *`. */
  passedOn: (() => Module | CodeValue)[];
  isCommon: boolean;
}

/** A module, or the value that stands for it. */
export type Importer = (specifier: string, place: Place) => Module | CodeValue;

/** With those of `export *`, which have no default. */
export function allExports(
  module: Module,
  seen = new Set<Module>(),
): Map<string, Export> {
  seen.add(module);
  const all = new Map<string, Export>();
  for (const load of module.passedOn) {
    const other = load();
    if ('kind' in other || seen.has(other)) continue;
    for (const [name, entry] of allExports(other, seen))
      if (name !== 'default') all.set(name, entry);
  }
  return new Map([...all, ...module.exports]);
}

/** What `import *` and `require` give. */
export function wholeOf(module: Module | CodeValue, place: Place): CodeValue {
  if ('kind' in module) return module;
  const common = module.isCommon ? module.exports.get('default') : undefined;
  if (common) return common.value();
  const whole = objectOf([], place);
  for (const [name, entry] of allExports(module))
    whole.members.set(name, { value: entry.value(), place: entry.place });
  for (const other of module.passedOn.map((load) => load()))
    if ('kind' in other && other.kind === 'unknown') whole.gap = other;
  return whole;
}

function imported(
  module: Module | CodeValue,
  name: string,
  place: Place,
): CodeValue {
  if (name === '*') return wholeOf(module, place);
  if ('kind' in module || module.isCommon) {
    const whole = wholeOf(module, place);
    if (name !== 'default') return memberOf(whole, name, place);
    return valueAt(whole, 'default') ?? whole;
  }
  const entry = module.exports.get(name) ?? allExports(module).get(name);
  return entry?.value() ?? unknown(`"${name}" is not exported`, place);
}

/** Follows a file from top to bottom, and fills in what it exports. */
export function followModule(
  program: Program,
  module: Module,
  scope: Scope,
  importer: Importer,
): void {
  const start = startOf(scope.module.file);
  const exports = objectOf([], start);
  const common = objectOf([['exports', exports]], start);
  scope.bindings.set('module', common).set('exports', exports);

  /** Files may pass a name on in a circle. */
  function link(from: string, name: string, place: Place): () => CodeValue {
    let value: CodeValue | undefined;
    return () => {
      if (value) return value;
      value = unknown('its imports run in a circle', place);
      return (value = imported(importer(from, place), name, place));
    };
  }
  function local(name: string, place: Place): Export {
    const missing = unknown(`"${name}" has no value in these files`, place);
    return { place, localName: name, value: () => scope.get(name) ?? missing };
  }

  /** Notes what a statement imports or exports, and gives what else it does. */
  function linked(node: Statement): Statement[] {
    const place = scope.placeOf(node);
    if ('exportKind' in node && node.exportKind === 'type') return [];
    if (node.type === 'ImportDeclaration') {
      for (const each of node.specifiers) {
        const whole = each.type === 'ImportDefaultSpecifier' ? 'default' : '*';
        const name = 'imported' in each ? nameOf(each.imported) : whole;
        const binding = link(node.source.value, name ?? '', place);
        scope.bindings.set(each.local.name, binding);
      }
    } else if (node.type === 'ExportAllDeclaration') {
      module.passedOn.push(() => importer(node.source.value, place));
    } else if (node.type === 'ExportNamedDeclaration') {
      for (const each of node.specifiers) {
        if ('exportKind' in each && each.exportKind === 'type') continue;
        const name = 'local' in each ? each.local.name : '*';
        const entry = node.source
          ? { place, value: link(node.source.value, name, place) }
          : local(name, place);
        module.exports.set(nameOf(each.exported) ?? '', entry);
      }
      for (const name of declaredBy(node.declaration))
        module.exports.set(name, local(name, place));
      return node.declaration ? [node.declaration] : [];
    }
    return [node];
  }

  const statements = program.body.flatMap(linked);
  // Those before the last are the overloads of a function.
  const index = statements.findLastIndex(
    ({ type }) => type === 'ExportDefaultDeclaration',
  );
  const main = statements[index];
  if (main?.type === 'ExportDefaultDeclaration') {
    const hoisted = statements.filter(
      ({ type }) => type === 'FunctionDeclaration',
    );
    follow([...hoisted, ...statements.slice(0, index)], scope);
    const value = evaluate(main.declaration, scope);
    const localName = nameOf(main.declaration);
    const place = scope.placeOf(main);
    module.exports.set('default', { place, localName, value: () => value });
  }
  follow(statements.slice(index + 1), scope);

  const value = valueAt(common, 'exports') ?? exports;
  if (value !== exports || exports.members.size > 0) {
    module.isCommon = true;
    module.exports.set('default', { place: value.place, value: () => value });
  } else if (module.exports.size === 0 && module.passedOn.length === 0) {
    // Pasted code may export nothing.
    for (const node of statements)
      for (const name of declaredBy(node))
        module.exports.set(name, local(name, scope.placeOf(node)));
  }
}

function declaredBy(node: Statement | null | undefined): string[] {
  if (node?.type === 'VariableDeclaration')
    return node.declarations.flatMap(({ id }) => namesIn(id));
  const isNamed =
    node?.type === 'FunctionDeclaration' || node?.type === 'TSEnumDeclaration';
  return isNamed && node.id ? [node.id.name] : [];
}
