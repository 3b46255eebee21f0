import type {
  ArrayExpression,
  AssignmentExpression,
  CallExpression,
  LogicalExpression,
  Node,
  ObjectExpression,
  OptionalCallExpression,
  UpdateExpression,
} from '@babel/types';
import { BUILT_INS, builtInFunction, methodResult } from './built-ins';
import {
  arrayOf,
  objectOf,
  readAt,
  scalar,
  spoil,
  textOf,
  truthOf,
  unknown,
  type ArrayValue,
  type CodeValue,
  type ObjectValue,
} from './code-value';
import { libraryResult } from './library-calls';
import { numberFormat } from './number-format';
import {
  changedAt,
  memberOf,
  overwriteAll,
  setMember,
  spreadInto,
} from './objects';
import { binary, joined, unary } from './operators';
import type { Scope } from './scope';
import { isForEffect, skipCode } from './skipped-code';
import { functionOf } from './statements';
import { isCall, isMember, nameOf, nodesIn, withoutTypes } from './syntax';

/** `isUnused` says that nothing takes the result. */
export function evaluate(
  written: Node,
  scope: Scope,
  isUnused = false,
): CodeValue {
  const node = withoutTypes(written);
  const place = scope.placeOf(node);
  scope.module.budget.spend(place);
  if (isCall(node)) return callResult(node, scope, isUnused);
  if (isMember(node)) {
    const owner = evaluate(node.object, scope);
    const key = keyOf(node.property, node.computed, scope);
    return typeof key === 'string'
      ? memberOf(owner, key, place)
      : unknown('it is chosen by a key that is not known', place, [owner]);
  }
  switch (node.type) {
    case 'StringLiteral':
    case 'NumericLiteral':
    case 'BooleanLiteral':
      return scalar(node.value, place);
    case 'NullLiteral':
      return scalar(null, place);
    case 'ThisExpression':
      return scope.get('this') ?? unknown('it uses "this"', place);
    case 'Identifier': {
      if (node.name === 'undefined') return scalar(undefined, place);
      const value = scope.get(node.name) ?? builtInFunction(node.name, place);
      const reason = `"${node.name}" has no value in these files`;
      return value ? readAt(value, place) : unknown(reason, place);
    }
    case 'TemplateLiteral': {
      const parts = node.quasis.flatMap(({ value }, index) => {
        const next = node.expressions[index];
        const text = scalar(value.cooked, place);
        return next ? [text, evaluate(next, scope)] : [text];
      });
      const filled = parts.filter((part) => textOf(part) !== '');
      const [only] = filled;
      const isWhole = filled.length === 1 && textOf(only) !== undefined;
      return only && isWhole ? only : joined(parts, place);
    }
    case 'ObjectExpression':
      return objectFrom(node, scope);
    case 'ArrayExpression':
      return listFrom(node.elements, node, scope);
    case 'ArrowFunctionExpression':
    case 'FunctionExpression':
    case 'FunctionDeclaration':
    case 'ObjectMethod':
      return functionOf(node, scope);
    case 'BinaryExpression': {
      const left = evaluate(node.left, scope);
      return binary(node.operator, [left, evaluate(node.right, scope)], place);
    }
    case 'UnaryExpression':
      return node.operator === 'delete'
        ? write(node.argument, undefined, scope)
        : unary(node.operator, evaluate(node.argument, scope), place);
    case 'LogicalExpression':
      return eitherOf(node, scope);
    case 'ConditionalExpression': {
      const truth = truthOf(evaluate(node.test, scope));
      if (truth === undefined) return undecided(node, scope);
      return evaluate(truth ? node.consequent : node.alternate, scope);
    }
    case 'AssignmentExpression':
      return assigned(node, scope);
    case 'UpdateExpression':
      return stepped(node, scope);
    case 'NewExpression': {
      if (nameOf(node.callee) !== 'NumberFormat') break;
      const { items } = listFrom(node.arguments, node, scope);
      const format = numberFormat(items, place);
      if (format) return format;
      break;
    }
    default:
  }
  skipCode(node, scope);
  return unknown('it is made by code that would have to run', place);
}

/** Undefined if the key is computed from something unknown. */
export function keyOf(
  key: Node,
  isComputed: boolean,
  scope: Scope,
): string | undefined {
  if (!isComputed) return nameOf(key);
  const value = evaluate(key, scope);
  return value.kind === 'scalar' ? String(value.value) : undefined;
}

function undecided(node: Node, scope: Scope): CodeValue {
  skipCode(node, scope);
  const mayBe = nodesIn(node).flatMap((each) =>
    each.type === 'Identifier' ? (scope.get(each.name) ?? []) : [],
  );
  const reason = 'it depends on a condition that is not known';
  return unknown(reason, scope.placeOf(node), mayBe);
}

function eitherOf(node: LogicalExpression, scope: Scope): CodeValue {
  const left = evaluate(node.left, scope);
  const truth = truthOf(left);
  if (truth === undefined) return undecided(node, scope);
  const isNothing = left.kind === 'scalar' && (left.value ?? null) === null;
  const goesOn = { '&&': truth, '||': !truth, '??': isNothing }[node.operator];
  return goesOn ? evaluate(node.right, scope) : left;
}

function objectFrom(node: ObjectExpression, scope: Scope): ObjectValue {
  const result = objectOf([], scope.placeOf(node));
  for (const property of node.properties) {
    const place = scope.placeOf(property);
    if (property.type === 'SpreadElement') {
      spreadInto(result, evaluate(property.argument, scope));
      scope.module.budget.spend(place, result.members.size);
      continue;
    }
    const key = keyOf(property.key, property.computed, scope);
    const written = 'value' in property ? property.value : property;
    const value =
      'kind' in property && property.kind !== 'method'
        ? unknown('it is a getter', place)
        : evaluate(written, scope);
    const isLiteral = withoutTypes(written).type.endsWith('Literal');
    const isBorrowed = !isLiteral && (nameOf(written) ?? key) !== key;
    if (key === undefined)
      overwriteAll(result, unknown('a key here is not known', place));
    else result.members.set(key, { value, place, isBorrowed });
  }
  return result;
}

/** The items up to the first spread that cannot be followed. */
function listFrom(
  elements: ArrayExpression['elements'] | CallExpression['arguments'],
  node: Node,
  scope: Scope,
): ArrayValue {
  const list = arrayOf([], scope.placeOf(node));
  for (const element of elements) {
    const isSpread = element?.type === 'SpreadElement';
    const value = element
      ? evaluate(isSpread ? element.argument : element, scope)
      : scalar(undefined, list.place);
    if (list.gap) continue;
    if (!isSpread) {
      list.items.push(value);
    } else if (value.kind === 'array') {
      scope.module.budget.spend(list.place, value.items.length);
      list.items = [...list.items, ...value.items];
      list.gap = value.gap;
    } else {
      const other = unknown('what is spread here is no list', list.place);
      list.gap = value.kind === 'unknown' ? value : other;
    }
  }
  return list;
}

function assigned(node: AssignmentExpression, scope: Scope): CodeValue {
  const { left, operator } = node;
  const right = evaluate(node.right, scope);
  if (operator === '=') return write(left, right, scope);
  const operands: [CodeValue, CodeValue] = [evaluate(left, scope), right];
  const value = binary(operator.slice(0, -1), operands, scope.placeOf(node));
  return write(left, value, scope);
}

function stepped(node: UpdateExpression, scope: Scope): CodeValue {
  const { argument, operator, prefix } = node;
  const place = scope.placeOf(node);
  // A member's key may have an effect, which must not happen twice.
  if (argument.type !== 'Identifier') {
    skipCode(node, scope);
    return changedAt(place);
  }
  const before = unary('+', evaluate(argument, scope), place);
  const step = scalar(operator === '++' ? 1 : -1, place);
  const after = write(argument, binary('+', [before, step], place), scope);
  return prefix ? after : before;
}

/** With no value, it deletes. */
function write(
  written: Node,
  value: CodeValue | undefined,
  scope: Scope,
): CodeValue {
  const target = withoutTypes(written);
  const place = scope.placeOf(target);
  const stored = value ?? scalar(undefined, place);
  if (target.type === 'Identifier') {
    scope.assign(target.name, stored);
  } else if (isMember(target)) {
    const owner = evaluate(target.object, scope);
    const key = keyOf(target.property, target.computed, scope);
    if (key === undefined) spoil(owner, changedAt(place));
    else if (!value && owner.kind === 'object') owner.members.delete(key);
    else setMember(owner, key, stored, place);
  } else {
    for (const part of nodesIn(target, (each) => !isMember(each)))
      if (part.type === 'Identifier' || isMember(part))
        write(part, changedAt(place), scope);
  }
  return stored;
}

function callResult(
  node: CallExpression | OptionalCallExpression,
  scope: Scope,
  isUnused: boolean,
): CodeValue {
  const place = scope.placeOf(node);
  const callee = withoutTypes(node.callee);
  const name = nameOf(callee) ?? 'a function';
  const owner = isMember(callee) ? callee.object : undefined;
  const receiver = owner && evaluate(owner, scope);
  const target = receiver
    ? memberOf(receiver, name, place)
    : evaluate(callee, scope);
  const { items: args, gap } = listFrom(node.arguments, node, scope);
  const root = owner ?? callee;
  const isGlobal = root.type === 'Identifier' && !scope.has(root.name);
  const specifier = textOf(args[0]);
  if (isGlobal && !owner && name === 'require' && specifier !== undefined)
    return scope.module.require(specifier, place);

  function followed(): CodeValue | undefined {
    if (target.kind === 'function') return target.call(args, place, receiver);
    if (!isGlobal) return receiver && methodResult(receiver, name, args, place);
    return BUILT_INS.get(owner ? `${nameOf(owner)}.${name}` : name)?.(
      args,
      place,
    );
  }
  if (gap && target.kind === 'function') target.spoil?.(args);
  const result = gap ? undefined : followed();
  if (result?.kind === 'array')
    scope.module.budget.spend(place, result.items.length);
  if (result?.kind === 'object')
    scope.module.budget.spend(place, result.members.size);
  return (
    result ??
    libraryResult({
      name,
      args: gap ? [...args, gap] : args,
      receiver,
      isForEffect: isUnused && isForEffect(callee),
      place,
    })
  );
}
