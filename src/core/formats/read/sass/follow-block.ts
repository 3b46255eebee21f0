import type { AtRule, ChildNode } from 'postcss';
import type { Place } from '../../../model/findings/finding';
import type { CodeBudget } from '../../parse/code-budget';
import { assign, assignmentIn, placeOf, skipBlock } from './assignments';
import {
  evaluate,
  withoutSlash,
  type Arguments,
  type Context,
} from './expressions';
import { withValue } from './numbers';
import { nameKey, parseExpression } from './parse-expression';
import {
  expect,
  isTrue,
  itemsOf,
  list,
  NotKnown,
  NULL,
  orUnknown,
  type SassValue,
} from './sass-value';
import { SheetScope, type Callable } from './sheet-scope';
import { nameIn } from './sheets';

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

export function valueOf(text: string, place: Place, frame: Frame): SassValue {
  frame.budget.spend(place, 1 + Math.floor(text.length / 100));
  return withoutSlash(
    evaluate(parseExpression(text, place), contextOf(frame, place)),
  );
}

/** `$a, $b: 1` and `$rest...`, as a function takes them or `with` gives them. */
export function parametersIn(text: string, place: Place): Parameter[] {
  const call = parseExpression(
    `f${text.slice(Math.max(text.indexOf('('), 0))}`,
    place,
  );
  return (call.type === 'call' ? call.args : []).map(
    ({ name, value, isRest }) =>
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

function callResult(
  { rule, file, scope: outer }: Callable,
  { ordered, named }: Arguments,
  caller: Frame,
): SassValue {
  const place = placeOf(file, rule);
  const frame = {
    ...caller,
    file,
    scope: new SheetScope(outer, true),
    configured: new Map(),
  };
  const result = frame.budget.deeper(() => {
    for (const [index, { name, isRest, usual }] of parametersIn(
      rule.params,
      place,
    ).entries()) {
      const value = isRest
        ? list(ordered.slice(index), ', ')
        : (ordered[index] ?? named.get(name) ?? usual?.(frame));
      if (!value) throw new NotKnown(`${nameIn(rule)}() is not given $${name}`);
      bind(frame.scope, name, value, place);
    }
    return followBlock(rule.nodes ?? [], frame);
  });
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
  } else if (rule.name === 'return' && isInFunction(rule)) {
    return valueOf(rule.params, place, frame);
  } else if (rule.name === 'error' && isInFunction(rule)) {
    throw new NotKnown('a function stops with an error', place);
  } else if (/^(if|each|for|while)$/.test(rule.name)) {
    if (isInFunction(rule)) return followControl(rule, frame);
    const cause = orUnknown(place, () => followControl(rule, frame) ?? NULL);
    const blocks = rule.name === 'if' ? branchesOf(rule) : [rule];
    if (cause.kind === 'unknown')
      for (const block of blocks) skipBlock(block, frame, cause, 'all');
  } else if (!/^else(if)?$/.test(rule.name)) {
    skipStyles(rule, frame);
  }
  return undefined;
}

function skipStyles(node: Parameters<typeof skipBlock>[0], frame: Frame): void {
  const reason = 'a rule or a mixin may change it';
  skipBlock(
    node,
    frame,
    { kind: 'unknown', reason, place: placeOf(frame.file, node) },
    'global',
  );
}

/** Follows statements for what they assign, and gives what they return. No style is made. */
export function followBlock(
  nodes: readonly ChildNode[],
  frame: Frame,
): SassValue | undefined {
  for (const node of nodes) {
    const place = placeOf(frame.file, node);
    frame.budget.spend(place);
    if (node.type === 'rule') skipStyles(node, frame);
    const result = node.type === 'atrule' ? followRule(node, frame) : undefined;
    if (result) return result;
    const assignment = node.type === 'decl' ? assignmentIn(node) : undefined;
    if (!assignment) continue;
    const given = assignment.isDefault
      ? frame.configured.get(nameKey(assignment.name))
      : undefined;
    assign(assignment, frame.scope, place, () =>
      given && given.kind !== 'null'
        ? given
        : orUnknown(place, () => valueOf(assignment.text, place, frame)),
    );
  }
  return undefined;
}
