import type { Place } from '../../../model/findings/finding';
import type { CodeBudget } from '../../parse/code-budget';
import { BUILT_INS, CSS_FUNCTION } from './built-ins';
import { areCompatible, withValue } from './numbers';
import { calculate, operate } from './operators';
import type { Argument, Expression } from './parse-expression';
import {
  bool,
  cssText,
  expect,
  isTrue,
  itemsOf,
  keyOf,
  list,
  NotKnown,
  NULL,
  orUnknown,
  readOf,
  string,
  type Entry,
  type SassValue,
} from './sass-value';
import type { Callable, SheetScope } from './sheet-scope';

export interface Arguments {
  ordered: SassValue[];
  named: Map<string, SassValue>;
}

/** What working out an expression needs from the sheet around it. */
export interface Context {
  scope: SheetScope;
  place: Place;
  budget: CodeBudget;
  call(callable: Callable, args: Arguments): SassValue;
  /** A sheet written for `@import` may use names that it never loads. */
  strayVariable(name: string): SassValue | undefined;
  strayFunction(name: string): Callable | undefined;
}

type Of<Type> = Extract<Expression, { type: Type }>;

export function withoutSlash(value: SassValue): SassValue {
  return value.kind === 'number' && value.slash
    ? withValue(value, value.value)
    : value;
}

/** Throws `NotKnown` where a part of it is needed and not known. */
export function evaluate(node: Expression, context: Context): SassValue {
  context.budget.spend(context.place);
  const of = (inner: Expression): SassValue => evaluate(inner, context);
  switch (node.type) {
    case 'value':
      return node.value;
    case 'variable': {
      const { name, namespace } = node;
      const value =
        context.scope.find('variables', name, namespace)?.value ??
        (namespace ? undefined : context.strayVariable(name));
      if (value) return readOf(value);
      throw new NotKnown(
        `${namespace ? `${namespace}.` : ''}$${name} has no single value in these files`,
      );
    }
    case 'text': {
      const parts = node.parts.map((part) =>
        typeof part === 'string' ? string(part) : of(part),
      );
      const text = string(
        parts.map((part) => cssText(part, false)).join(''),
        node.isQuoted,
      );
      return parts.length === 1 ? { ...text, via: parts[0]?.via } : text;
    }
    case 'list':
      return list(node.items.map(of), node.separator);
    case 'map':
      return {
        kind: 'map',
        entries: new Map(node.entries.map((entry) => entryOf(entry, context))),
      };
    case 'brackets':
      return withoutSlash(of(node.inner));
    case 'unary': {
      if (node.operator === 'not') return bool(!isTrue(of(node.operand)));
      const operand = expect('number', of(node.operand));
      return withValue(
        operand,
        node.operator === '-' ? -operand.value : operand.value,
      );
    }
    case 'binary':
      return binary(node, context);
    case 'call': {
      const result = callResult(node, context);
      const size = result.kind === 'map' ? result.entries.size : 0;
      context.budget.spend(
        context.place,
        result.kind === 'list' ? result.items.length : size,
      );
      return result;
    }
  }
}

function entryOf(
  { key, value, place }: Of<'map'>['entries'][number],
  context: Context,
): [string, Entry] {
  const name = evaluate(key, context);
  const held = orUnknown(place, () => withoutSlash(evaluate(value, context)));
  const id = `${place.file} ${place.line} ${place.column} ${keyOf(name)}`;
  return [keyOf(name), { key: name, value: { ...held, id }, place }];
}

function isWrittenOut(node: Expression): boolean {
  if (node.type !== 'binary') return node.type === 'value';
  return (
    node.operator === '/' && isWrittenOut(node.left) && isWrittenOut(node.right)
  );
}

function binary(node: Of<'binary'>, context: Context): SassValue {
  const { operator } = node;
  const left = evaluate(node.left, context);
  if (operator === 'and' || operator === 'or')
    return isTrue(left) === (operator === 'or')
      ? left
      : evaluate(node.right, context);
  const right = evaluate(node.right, context);
  const result = operate(operator, left, right);
  return result.kind === 'number' && isWrittenOut(node)
    ? { ...result, slash: `${cssText(left)}/${cssText(right)}` }
    : result;
}

function inCalculation(node: Expression, context: Context): SassValue {
  if (node.type === 'binary')
    return calculate(
      node.operator,
      inCalculation(node.left, context),
      inCalculation(node.right, context),
    );
  if (node.type !== 'brackets') return evaluate(node, context);
  const inner = inCalculation(node.inner, context);
  return inner.kind === 'number' ? inner : string(`(${cssText(inner, false)})`);
}

function calculation({ name, args }: Of<'call'>, context: Context): SassValue {
  const parts = args.flatMap(({ value, isRest }) =>
    isRest ? itemsOf(evaluate(value, context)) : inCalculation(value, context),
  );
  const [first] = parts;
  const areAlike = parts.every(
    (part) =>
      first?.kind === 'number' &&
      part.kind === 'number' &&
      areCompatible(first, part),
  );
  const result =
    areAlike &&
    (name === 'calc'
      ? first
      : name !== 'round' &&
        BUILT_INS.get(`math.${name}`)?.call(parts, new Map(), context.place));
  if (result) return result;
  const text = parts.map((part) => cssText(part, false)).join(', ');
  return { ...string(`${name}(${text})`), isCalculation: true };
}

export function argumentsOf(
  args: readonly Argument[],
  context: Context,
): Arguments {
  const given: Arguments = { ordered: [], named: new Map() };
  for (const { name, value, isRest } of args) {
    const held = withoutSlash(evaluate(value, context));
    if (name) given.named.set(name, held);
    else if (!isRest) given.ordered.push(held);
    else if (held.kind !== 'map')
      given.ordered = [...given.ordered, ...itemsOf(held)];
    else
      for (const entry of held.entries.values())
        given.named.set(cssText(entry.key, false), entry.value);
  }
  return given;
}

function builtInResult(
  name: string,
  { ordered, named }: Arguments,
  place: Place,
): SassValue | undefined {
  const builtIn = BUILT_INS.get(name);
  if (!builtIn) return undefined;
  const { parameters } = builtIn;
  const [args, others] = [[...ordered], new Map(named)];
  for (const [index, parameter] of parameters.entries()) {
    const value = named.get(parameter);
    if (value && others.delete(parameter)) args[index] = value;
  }
  const takesMore = parameters.at(-1) === '...';
  if (args.length > parameters.length && !takesMore) return undefined;
  const result = builtIn.call(args, others, place);
  // An argument that is not understood may change the result.
  return others.size > 0 ? undefined : result;
}

function callResult(node: Of<'call'>, context: Context): SassValue {
  const { name, namespace, args } = node;
  const { scope } = context;
  const own = scope.find('functions', name, namespace);
  if (own) return context.call(own, argumentsOf(args, context));
  // With one argument, `round` is Sass's own function.
  const isCalculation =
    /^(calc|clamp|min|max)$/.test(name) ||
    (name === 'round' && args.length > 1) ||
    (name === 'mod' && args.length === 2);
  if (!namespace && isCalculation) return calculation(node, context);
  if (
    !namespace &&
    name === 'if' &&
    args.length === 3 &&
    !args.some((each) => each.name)
  ) {
    const [test, yes, no] = args.map(({ value }) => value);
    const chosen = test && isTrue(evaluate(test, context)) ? yes : no;
    return chosen ? withoutSlash(evaluate(chosen, context)) : NULL;
  }

  const given = argumentsOf(args, context);
  const stray = namespace ? undefined : context.strayFunction(name);
  if (stray) return context.call(stray, given);
  const url = namespace && scope.module.used.get(namespace);
  const module = typeof url === 'string' ? /^sass:(\w+)$/.exec(url)?.[1] : '';
  const result = builtInResult(
    namespace ? `${module}.${name}` : name,
    given,
    context.place,
  );
  if (result) return result;
  if (namespace || !CSS_FUNCTION.test(name) || given.named.size > 0)
    throw new NotKnown(
      `it needs the result of ${namespace ? `${namespace}.` : ''}${name}()`,
    );
  return string(
    `${name}(${given.ordered.map((each) => cssText(each)).join(', ')})`,
  );
}
