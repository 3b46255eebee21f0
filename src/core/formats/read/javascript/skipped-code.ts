import type { Node } from '@babel/types';
import { spoil, type CodeValue } from './code-value';
import { changedAt, memberOf, setMember } from './objects';
import type { Scope } from './scope';
import {
  isCall,
  isFunction,
  isMember,
  nameOf,
  namesIn,
  nodesIn,
  withoutTypes,
} from './syntax';

/** Methods that change the list that they are called on. */
export const CHANGES_RECEIVER =
  /^(push|pop|shift|unshift|splice|sort|reverse|fill|copyWithin)$/;
/** Functions of JavaScript and of common libraries that change their first argument. */
export const CHANGES_ARGUMENT =
  /^(_?(deep)?(assign|merge|extend|defaults|set|unset|update)(In|With|Deep)?|(define|delete)Propert(y|ies))$/i;

/** A call whose result is not used is made for its effect, unless it only shows or freezes. */
export function isForEffect(callee: Node): boolean {
  return !/^(log|warn|error|info|debug|table|dir|(deep)?freeze|seal)$/i.test(
    nameOf(callee) ?? '',
  );
}

/** What a node writes to: a name, a member, or all that is in an object. */
function targetsOf(node: Node): { target: Node; isWhole?: boolean }[] {
  if (node.type === 'AssignmentExpression') return [{ target: node.left }];
  if (node.type === 'UpdateExpression') return [{ target: node.argument }];
  if (node.type === 'UnaryExpression' && node.operator === 'delete')
    return [{ target: node.argument }];
  if (!isCall(node)) return [];
  const name = nameOf(node.callee) ?? '';
  const [first] = node.arguments;
  if (isMember(node.callee) && CHANGES_RECEIVER.test(name))
    return [{ target: node.callee.object, isWhole: true }];
  return first && CHANGES_ARGUMENT.test(name)
    ? [{ target: first, isWhole: true }]
    : [];
}

function isFresh(node: Node | null | undefined): boolean {
  return !!node && /^(Object|Array)Expression$/.test(withoutTypes(node).type);
}

/** The names that the code declares, each with whether it starts as a new object. */
function localsIn(nodes: readonly Node[], total?: Node): Map<string, boolean> {
  const locals = new Map<string, boolean>();
  const totals = new Set([total]);
  for (const node of nodes) {
    if (isCall(node) && nameOf(node.callee) === 'reduce') {
      const [step, start] = node.arguments;
      if (step && 'params' in step && isFresh(start))
        totals.add(step.params[0]);
    } else if (node.type === 'VariableDeclarator') {
      for (const name of namesIn(node.id)) locals.set(name, isFresh(node.init));
    } else if (isFunction(node) && 'params' in node) {
      for (const param of node.params ?? [])
        for (const name of namesIn(param)) locals.set(name, totals.has(param));
    }
  }
  return locals;
}

/** `a.b[c].d` as `a`, and the keys up to the first that is computed. */
function pathOf(written: Node): { root: Node; keys: string[]; isCut: boolean } {
  const node = withoutTypes(written);
  if (!isMember(node)) return { root: node, keys: [], isCut: false };
  const outer = pathOf(node.object);
  const key = nameOf(node);
  if (outer.isCut || key === undefined) return { ...outer, isCut: true };
  return { ...outer, keys: [...outer.keys, key] };
}

/**
 * Code that is not followed, such as a `while`, must leave no stale value
 * behind: all that it may change becomes unknown. `given` are the objects
 * that it gets as arguments, and `total` is the parameter in which a `reduce`
 * builds its result.
 */
export function skipCode(
  code: Node,
  scope: Scope,
  given: readonly CodeValue[] = [],
  total?: Node,
): void {
  const nodes = nodesIn(code);
  scope.module.budget.spend(scope.placeOf(code), nodes.length);
  const locals = localsIn(nodes, total);
  const valuesIn = (some: readonly Node[]): CodeValue[] => {
    const keys = new Set<Node>();
    return some.flatMap((node) => {
      if (isMember(node) && !node.computed) keys.add(node.property);
      if (node.type === 'ObjectProperty' && !node.computed) keys.add(node.key);
      const isOuter =
        node.type === 'Identifier' && !keys.has(node) && !locals.has(node.name);
      return (isOuter && scope.get(node.name)) || [];
    });
  };
  const mentioned = [...new Set([...given, ...valuesIn(nodes)])];

  function change(target: Node, isWhole = false): void {
    const cause = changedAt(scope.placeOf(target));
    const { root, keys, isCut } = pathOf(target);
    const name = root.type === 'Identifier' ? root.name : undefined;
    if (!isWhole && !isMember(withoutTypes(target))) {
      for (const each of namesIn(root))
        if (!locals.has(each)) scope.assign(each, { ...cause });
    } else if (name === undefined || locals.has(name)) {
      if (isFresh(root) || root.type.endsWith('Literal')) return;
      if (name !== undefined && locals.get(name)) return;
      for (const value of mentioned) spoil(value, cause);
    } else {
      const last = isCut || isWhole ? undefined : keys.pop();
      const start = scope.get(name);
      if (!start) return;
      const owner = keys.reduce(
        (outer, key) => memberOf(outer, key, cause.place),
        start,
      );
      if (last === undefined) spoil(owner, cause);
      else setMember(owner, last, cause, cause.place);
    }
  }

  for (const { target, isWhole } of nodes.flatMap(targetsOf))
    change(target, isWhole);
  for (const value of mentioned)
    if (value.kind === 'function') value.spoil?.(mentioned);
  for (const node of nodesIn(code, (each) => !isFunction(each))) {
    const call = node.type === 'ExpressionStatement' && node.expression;
    if (!call || !isCall(call) || !isForEffect(call.callee)) continue;
    if (valuesIn([call.callee])[0]?.kind === 'function') continue;
    for (const argument of call.arguments) {
      const { root } = pathOf(argument);
      if (root.type === 'Identifier' && !locals.has(root.name))
        change(argument, true);
    }
  }
}
