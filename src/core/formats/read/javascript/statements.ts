import type {
  ForStatement,
  ForXStatement,
  Function as FunctionNode,
  Node,
  ObjectPattern,
  Statement,
  SwitchStatement,
  TSEnumDeclaration,
} from '@babel/types';
import {
  arrayOf,
  isUndefined,
  objectOf,
  scalar,
  truthOf,
  unknown,
  type CodeValue,
  type FunctionValue,
} from './code-value';
import { evaluate, keyOf } from './expressions';
import { turnsOf } from './loops';
import { memberOf } from './objects';
import { binary } from './operators';
import type { Scope } from './scope';
import { signatureOf } from './signature';
import { skipCode } from './skipped-code';
import { isFunction, nameOf, nodesIn } from './syntax';

/** Follows statements in order. Gives what they return, if they do. */
export function follow(
  statements: readonly Statement[],
  scope: Scope,
): CodeValue | undefined {
  for (const node of statements) {
    if (node.type === 'FunctionDeclaration' && node.id)
      scope.bindings.set(node.id.name, functionOf(node, scope));
  }
  for (const [index, statement] of statements.entries()) {
    const result = followOne(statement, scope);
    if (!result) continue;
    // The return may not have happened.
    if (result.kind === 'unknown')
      for (const rest of statements.slice(index + 1)) skipCode(rest, scope);
    return result;
  }
  return undefined;
}

function followOne(node: Statement, scope: Scope): CodeValue | undefined {
  const place = scope.placeOf(node);
  switch (node.type) {
    case 'VariableDeclaration':
      for (const { id, init } of node.declarations) {
        if (node.declare) continue;
        const value = init ? evaluate(init, scope) : scalar(undefined, place);
        // A `var` that is declared again in a block is the same variable.
        const name = nameOf(id);
        if (node.kind === 'var' && name && scope.has(name))
          scope.assign(name, unknown(`"${name}" is declared twice`, place));
        bind(id, value, scope);
      }
      return undefined;
    case 'TSEnumDeclaration':
      scope.bindings.set(node.id.name, enumOf(node, scope));
      return undefined;
    case 'ExpressionStatement':
      evaluate(node.expression, scope, true);
      return undefined;
    case 'ReturnStatement':
      return node.argument
        ? evaluate(node.argument, scope)
        : scalar(undefined, place);
    case 'BlockStatement':
      return follow(node.body, scope.inner());
    case 'IfStatement': {
      const truth = truthOf(evaluate(node.test, scope));
      if (truth === undefined) return skipped(node, scope);
      const branch = truth ? node.consequent : node.alternate;
      return branch ? followOne(branch, scope) : undefined;
    }
    case 'SwitchStatement': {
      const taken = takenCases(node, scope);
      return taken ? follow(taken, scope.inner()) : skipped(node, scope);
    }
    case 'ForStatement':
    case 'ForInStatement':
    case 'ForOfStatement':
      return followLoop(node, scope);
    default:
      return node.type.endsWith('Declaration')
        ? undefined
        : skipped(node, scope);
  }
}

/** The statements from the matching case to its `break`. Undefined if they cannot be told. */
function takenCases(
  { discriminant, cases }: SwitchStatement,
  scope: Scope,
): Statement[] | undefined {
  const value = evaluate(discriminant, scope);
  const tests = cases.map(({ test }) => test && evaluate(test, scope));
  if (
    value.kind !== 'scalar' ||
    tests.some((test) => test && test.kind !== 'scalar')
  )
    return undefined;
  const match = tests.findIndex(
    (test) => test?.kind === 'scalar' && test.value === value.value,
  );
  const start = match < 0 ? tests.findIndex((test) => !test) : match;
  const all = (start < 0 ? [] : cases.slice(start)).flatMap(
    ({ consequent }) => consequent,
  );
  const end = all.findIndex(({ type }) => type === 'BreakStatement');
  const taken = end < 0 ? all : all.slice(0, end);
  const breaksWithin = taken.some((each) =>
    nodesIn(each).some(({ type }) => type === 'BreakStatement'),
  );
  return breaksWithin ? undefined : taken;
}

function followLoop(
  node: ForStatement | ForXStatement,
  scope: Scope,
): CodeValue | undefined {
  const turns = turnsOf(node, scope, bind);
  for (;;) {
    const turn = turns.next();
    if (turn.done) return turn.value ? undefined : skipped(node, scope);
    const result = followOne(node.body, turn.value);
    // The return may not have happened, and then the loop went on.
    if (result?.kind === 'unknown') skipCode(node, scope);
    if (result) return result;
  }
}

function skipped(node: Statement, scope: Scope): CodeValue | undefined {
  skipCode(node, scope);
  const returns = nodesIn(node, (each) => !isFunction(each)).some(
    ({ type }) => type === 'ReturnStatement',
  );
  const reason = 'it is made by code that would have to run';
  return returns ? unknown(reason, scope.placeOf(node)) : undefined;
}

function enumOf(node: TSEnumDeclaration, scope: Scope): CodeValue {
  const result = objectOf([], scope.placeOf(node));
  const inner = scope.inner();
  inner.bindings.set(node.id.name, result);
  let last: CodeValue = scalar(-1, result.place);
  for (const { id, initializer } of node.members) {
    const [name = '', place] = [nameOf(id), scope.placeOf(id)];
    last = initializer
      ? evaluate(initializer, inner)
      : binary('+', [last, scalar(1, place)], place);
    result.members.set(name, { value: last, place });
    inner.bindings.set(name, last);
  }
  return result;
}

function bind(pattern: Node, value: CodeValue, scope: Scope): void {
  if (pattern.type === 'Identifier') {
    scope.bindings.set(pattern.name, value);
  } else if (pattern.type === 'AssignmentPattern') {
    const given = isUndefined(value) ? evaluate(pattern.right, scope) : value;
    bind(pattern.left, given, scope);
  } else if (pattern.type === 'ObjectPattern') {
    bindMembers(pattern, value, scope);
  } else if (pattern.type === 'ArrayPattern') {
    bindItems(pattern.elements, value, scope);
  }
}

function bindMembers(
  { properties }: ObjectPattern,
  value: CodeValue,
  scope: Scope,
): void {
  const notKnown = unknown('a key here is not known', value.place, [value]);
  let rest: CodeValue =
    value.kind === 'object'
      ? { ...value, members: new Map(value.members) }
      : memberOf(value, '...', value.place);
  for (const property of properties) {
    if (property.type === 'RestElement') {
      bind(property.argument, rest, scope);
      continue;
    }
    const key = keyOf(property.key, property.computed, scope);
    const place = scope.placeOf(property);
    if (key === undefined) rest = notKnown;
    else if (rest.kind === 'object') rest.members.delete(key);
    bind(
      property.value,
      key === undefined ? notKnown : memberOf(value, key, place),
      scope,
    );
  }
}

function bindItems(
  patterns: readonly (Node | null)[],
  list: CodeValue,
  scope: Scope,
): void {
  for (const [index, pattern] of patterns.entries()) {
    if (!pattern) continue;
    const item = memberOf(list, String(index), scope.placeOf(pattern));
    if (pattern.type !== 'RestElement') bind(pattern, item, scope);
    else if (list.kind !== 'array') bind(pattern.argument, item, scope);
    else
      bind(
        pattern.argument,
        { ...list, items: list.items.slice(index) },
        scope,
      );
  }
}

/** A function of the input's own is followed like any other code, with its arguments filled in. */
export function functionOf(node: FunctionNode, outer: Scope): FunctionValue {
  const { budget } = outer.module;
  let isSpoiling = false;
  function spoil(args: CodeValue[], isReducer = false): void {
    if (isSpoiling) return;
    isSpoiling = true;
    skipCode(node, outer, args, isReducer ? node.params[0] : undefined);
    isSpoiling = false;
  }
  const firstArguments: FunctionValue['firstArguments'] = new Set();
  return {
    kind: 'function',
    firstArguments,
    signature: () => signatureOf(node),
    place: outer.placeOf(node),
    spoil,
    call(args, place, receiver) {
      firstArguments.add(
        args[0]?.kind === 'scalar' ? args[0].value : undefined,
      );
      const followed = (): CodeValue => {
        const scope = outer.inner();
        if (receiver && node.type !== 'ArrowFunctionExpression')
          scope.bindings.set('this', receiver);
        bindItems(node.params, arrayOf(args, place), scope);
        if (node.body.type !== 'BlockStatement')
          return evaluate(node.body, scope);
        return follow(node.body.body, scope) ?? scalar(undefined, place);
      };
      const isPlain = !node.async && !node.generator;
      const result = isPlain ? budget.deeper(followed) : undefined;
      if (!result) spoil(args);
      if (result?.kind === 'scalar') return { ...result, place };
      return (
        result ?? unknown('it is made by code that would have to run', place)
      );
    },
  };
}
