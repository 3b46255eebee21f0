import type { ForStatement, ForXStatement, Node } from '@babel/types';
import { LIMITS } from '../../../model/data/limits';
import { BUILT_INS } from './built-ins';
import { readAt, truthOf, type CodeValue } from './code-value';
import { evaluate } from './expressions';
import type { Scope } from './scope';
import { isFunction, nodesIn } from './syntax';

/** The scope of each turn of a loop. Ends with false if the loop cannot be followed to its end. */
type Turns = Generator<Scope, boolean>;

type Bind = (pattern: Node, value: CodeValue, scope: Scope) => void;

export function* turnsOf(
  node: ForStatement | ForXStatement,
  scope: Scope,
  bind: Bind,
): Turns {
  const jumps = nodesIn(node.body, (each) => !isFunction(each)).some(
    ({ type }) => type === 'BreakStatement' || type === 'ContinueStatement',
  );
  const head = node.type === 'ForStatement' ? node.init : node.left;
  if (jumps || head?.type !== 'VariableDeclaration' || head.kind === 'var')
    return false;
  if (node.type !== 'ForStatement') {
    const [declared] = head.declarations;
    return !!declared && (yield* eachItem(node, declared.id, scope, bind));
  }

  let turn = scope.inner();
  for (const { id, init } of head.declarations) {
    if (!init) return false;
    bind(id, evaluate(init, turn), turn);
  }
  for (let count = 0; node.test && count <= LIMITS.codeTurns; count++) {
    const goesOn = truthOf(evaluate(node.test, turn));
    if (!goesOn) return goesOn === false;
    yield turn;
    // A function that was made in one turn keeps that turn's counter.
    const { bindings } = turn;
    turn = scope.inner();
    for (const [name, value] of bindings) turn.bindings.set(name, value);
    if (node.update) evaluate(node.update, turn);
  }
  return false;
}

function* eachItem(
  node: ForXStatement,
  pattern: Node,
  scope: Scope,
  bind: Bind,
): Turns {
  const place = scope.placeOf(node);
  const source = evaluate(node.right, scope);
  const isKeys = node.type === 'ForInStatement';
  const list = isKeys
    ? BUILT_INS.get('Object.keys')?.([source], place)
    : source;
  if (list?.kind !== 'array' || list.items.length > LIMITS.codeTurns)
    return false;
  const sizeOf = (): number | undefined => {
    if (source.kind !== 'object')
      return list.gap ? undefined : list.items.length;
    return source.gap ? undefined : source.members.size;
  };
  const size = sizeOf();
  if (size === undefined) return false;
  for (const item of list.items) {
    const turn = scope.inner();
    bind(pattern, readAt(item, place), turn);
    yield turn;
    // The body changed what the loop goes through.
    if (sizeOf() !== size) return false;
  }
  return true;
}
