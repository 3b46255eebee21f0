import type { AtRule, ChildNode, Declaration, Rule } from 'postcss';
import type { Place } from '../../../model/findings/finding';
import type { CodeBudget } from '../../parse/code-budget';
import { assign, assignmentIn, placeOf, skipBlock } from './assignments';
import type { CallResults } from './call-results';
import {
  argumentsOf,
  evaluate,
  withoutSlash,
  type Arguments,
  type Context,
} from './expressions';
import { withValue } from './numbers';
import {
  nameKey,
  parseExpression,
  type Argument,
  type Expression,
} from './parse-expression';
import {
  expect,
  isTrue,
  itemsOf,
  list,
  NotKnown,
  NULL,
  orUnknown,
  type SassUnknown,
  type SassValue,
} from './sass-value';
import { SheetScope, type Callable } from './sheet-scope';
import { nameIn } from './sheets';

/** Takes the statements that make styles. */
export interface Styles {
  readonly calls: CallResults;
  follow(node: Rule | AtRule | Declaration, frame: Frame): void;
  /** A statement could not be followed. */
  giveUp(node: ChildNode, frame: Frame, cause: SassUnknown): void;
}

/** Where statements are followed. */
export interface Frame {
  file: string;
  scope: SheetScope;
  budget: CodeBudget;
  /** Follows `@use`, `@forward` and `@import`. */
  load(rule: AtRule, frame: Frame): void;
  /** What `@use … with` gives for variables that are `!default`. */
  configured: ReadonlyMap<string, SassValue>;
  strayVariable(name: string): SassValue | undefined;
  strayFunction(name: string): Omit<Callable, 'scope'> | undefined;
  strayMixin(name: string): Omit<Callable, 'scope'> | undefined;
  /** Without it, rules and mixins are skipped. */
  styles?: Styles;
  /** The `@include` whose block `@content` stands for. */
  content?: { rule: AtRule; frame: Frame };
}

interface Parameter {
  name: string;
  isRest?: boolean;
  /** The value that is written after its name. */
  usual?(frame: Frame): SassValue;
}

function contextOf(frame: Frame, place: Place): Context {
  return {
    ...frame,
    place,
    call: (callable, args) => callResult(callable, args, frame),
    strayFunction(name) {
      const found = frame.strayFunction(name);
      return found && { ...found, scope: frame.scope.module };
    },
  };
}

/** A loop or a function works out the same text many times. */
const PARSED = new WeakMap<CodeBudget, Map<string, Expression>>();

function parsed(text: string, place: Place, { budget }: Frame): Expression {
  const all = PARSED.get(budget) ?? new Map<string, Expression>();
  const key = `${place.line} ${place.column} ${place.file} ${text}`;
  const expression = all.get(key) ?? parseExpression(text, place);
  PARSED.set(budget, all.set(key, expression));
  return expression;
}

export function valueOf(
  text: string,
  place: Place,
  frame: Frame,
  keepsSlash = false,
): SassValue {
  frame.budget.spend(place, 1 + Math.floor(text.length / 100));
  const value = evaluate(parsed(text, place, frame), contextOf(frame, place));
  return keepsSlash ? value : withoutSlash(value);
}

function argumentsIn(text: string, place: Place): Argument[] {
  if (!text.includes('(')) return [];
  const call = parseExpression(`f${text.slice(text.indexOf('('))}`, place);
  if (call.type === 'call') return call.args;
  throw new NotKnown('Lockstep cannot follow these arguments');
}

/** `$a, $b: 1` and `$rest...`, as a function takes them or `with` gives them. */
export function parametersIn(text: string, place: Place): Parameter[] {
  return argumentsIn(text, place).map(({ name, value, isRest }) =>
    name
      ? {
          name,
          usual: (frame) =>
            withoutSlash(evaluate(value, contextOf(frame, place))),
        }
      : { name: value.type === 'variable' ? value.name : '', isRest },
  );
}

function bind(
  scope: SheetScope,
  name: string,
  value: SassValue,
  place: Place,
): void {
  scope.members.variables.set(nameKey(name), {
    name,
    value,
    place,
    declaredIn: new Map(),
  });
}

/** Where the body of a function or mixin is followed, with its parameters filled in. */
function bodyFrame(
  { rule, file, scope: outer }: Callable,
  { ordered, named }: Arguments,
  caller: Frame,
): Frame {
  const place = placeOf(file, rule);
  const scope = new SheetScope(outer, true);
  const frame = { ...caller, file, scope, configured: new Map() };
  const parameters = parametersIn(rule.params, place);
  for (const [index, { name, isRest, usual }] of parameters.entries()) {
    const value = isRest
      ? list(ordered.slice(index), ', ')
      : (ordered[index] ?? named.get(name) ?? usual?.(frame));
    if (!value) throw new NotKnown(`${nameIn(rule)}() is not given $${name}`);
    bind(scope, name, value, place);
  }
  return frame;
}

export function mixinFrame(mixin: Callable, rule: AtRule, frame: Frame): Frame {
  const place = placeOf(frame.file, rule);
  const args = argumentsIn(rule.params, place);
  const given = argumentsOf(args, contextOf(frame, place));
  return { ...bodyFrame(mixin, given, frame), content: { rule, frame } };
}

function callResult(
  callable: Callable,
  args: Arguments,
  caller: Frame,
): SassValue {
  const { rule } = callable;
  const call = (): SassValue | undefined =>
    caller.budget.deeper(() =>
      followBlock(rule.nodes ?? [], bodyFrame(callable, args, caller)),
    );
  const result = caller.styles
    ? caller.styles.calls.of(callable, args, call)
    : call();
  if (!result)
    throw new NotKnown(
      `${nameIn(rule)}() gives no result that can be followed`,
    );
  return result;
}

/** The scope of each round of a loop. */
function* roundsOf(rule: AtRule, frame: Frame): Generator<SheetScope> {
  const place = placeOf(frame.file, rule);
  const of = (text = ''): SassValue => valueOf(text, place, frame);
  const round = (names: string[], values: SassValue[]): SheetScope => {
    const scope = new SheetScope(frame.scope);
    frame.budget.spend(place);
    names.forEach((name, index) =>
      bind(scope, name, values[index] ?? NULL, place),
    );
    return scope;
  };
  if (rule.name === 'while') {
    while (isTrue(of(rule.params))) yield round([], []);
  } else if (rule.name === 'each') {
    const [, head = '', all] = /^([^]*?)\sin\s([^]*)$/.exec(rule.params) ?? [];
    const names = head.match(/[\w-]+/g) ?? [];
    for (const item of itemsOf(of(all)))
      yield round(names, names.length > 1 ? itemsOf(item) : [item]);
  } else {
    const [, name = '', from, word, to] =
      /^\$([\w-]+)\s+from\s([^]*?)\s(through|to)\s([^]*)$/.exec(rule.params) ??
      [];
    const [first, last] = [
      expect('number', of(from)),
      expect('number', of(to)),
    ];
    const step = last.value < first.value ? -1 : 1;
    const count =
      Math.abs(last.value - first.value) + Number(word === 'through');
    for (let index = 0; index < count; index++)
      yield round([name], [withValue(first, first.value + index * step)]);
  }
}

/** An `@if` with each `@else` that follows it. */
function branchesOf(rule: AtRule): AtRule[] {
  const branches = [rule];
  for (let next = rule.next(); next; next = next.next()) {
    if (next.type === 'atrule' && /^else(if)?$/.test(next.name))
      branches.push(next);
    else if (next.type !== 'comment') break;
  }
  return branches;
}

function followControl(rule: AtRule, frame: Frame): SassValue | undefined {
  if (rule.name === 'if') {
    const taken = branchesOf(rule).find((branch) => {
      const test =
        branch.name === 'else'
          ? branch.params.replace(/^if/, '')
          : branch.params;
      return (
        test === '' || isTrue(valueOf(test, placeOf(frame.file, branch), frame))
      );
    });
    return followBlock(taken?.nodes ?? [], {
      ...frame,
      scope: new SheetScope(frame.scope),
    });
  }
  for (const scope of roundsOf(rule, frame)) {
    const result = followBlock(rule.nodes ?? [], { ...frame, scope });
    if (result) return result;
  }
  return undefined;
}

function isInFunction({ parent }: ChildNode): boolean {
  if (parent?.type !== 'atrule') return false;
  const rule = parent as AtRule;
  return rule.name === 'function' || isInFunction(rule);
}

function followRule(rule: AtRule, frame: Frame): SassValue | undefined {
  const { file, scope } = frame;
  const place = placeOf(file, rule);
  if (/^(use|forward|import)$/.test(rule.name)) {
    frame.load(rule, frame);
  } else if (rule.name === 'function' || rule.name === 'mixin') {
    scope.members[`${rule.name}s`].set(nameIn(rule), { rule, file, scope });
    frame.styles?.calls.forget();
  } else if (rule.name === 'return' && isInFunction(rule)) {
    return valueOf(rule.params, place, frame);
  } else if (rule.name === 'error' && isInFunction(rule)) {
    throw new NotKnown('a function stops with an error', place);
  } else if (/^(if|each|for|while)$/.test(rule.name)) {
    if (isInFunction(rule)) return followControl(rule, frame);
    const cause = orUnknown(place, () => followControl(rule, frame) ?? NULL);
    const blocks = rule.name === 'if' ? branchesOf(rule) : [rule];
    if (cause.kind === 'unknown')
      for (const block of blocks) {
        frame.styles?.giveUp(block, frame, cause);
        skipBlock(block, frame, cause, 'all');
      }
  } else if (!/^else(if)?$/.test(rule.name)) {
    followStyles(rule, frame);
  }
  return undefined;
}

function followStyles(node: Rule | AtRule, frame: Frame): void {
  if (frame.styles) frame.styles.follow(node, frame);
  else skipStyles(node, frame);
}

export function skipStyles(
  node: Parameters<typeof skipBlock>[0],
  frame: Frame,
): void {
  const reason = 'a rule or a mixin may change it';
  skipBlock(
    node,
    frame,
    { kind: 'unknown', reason, place: placeOf(frame.file, node) },
    'global',
  );
}

/** Follows statements for what they assign, and gives what they return. */
export function followBlock(
  nodes: readonly ChildNode[],
  frame: Frame,
): SassValue | undefined {
  for (const node of nodes) {
    const place = placeOf(frame.file, node);
    frame.budget.spend(place);
    if (node.type === 'rule') followStyles(node, frame);
    const result = node.type === 'atrule' ? followRule(node, frame) : undefined;
    if (result) return result;
    const assignment = node.type === 'decl' ? assignmentIn(node) : undefined;
    if (node.type === 'decl' && !assignment) frame.styles?.follow(node, frame);
    if (!assignment) continue;
    const given = assignment.isDefault
      ? frame.configured.get(nameKey(assignment.name))
      : undefined;
    assign(assignment, frame.scope, place, () =>
      given && given.kind !== 'null'
        ? given
        : orUnknown(place, () => valueOf(assignment.text, place, frame)),
    );
    if (assignment.isGlobal || assignment.namespace || !frame.scope.isLocal)
      frame.styles?.calls.forget();
  }
  return undefined;
}
