import {
  count,
  LimitFault,
  LIMITS,
  nestedTooDeeply,
} from '../../../model/data/limits';
import type { Place } from '../../../model/findings/finding';
import type { Report } from '../../parse/report';
import type { ObjectNode, Position, TreeNode } from '../../parse/tree';
import type {
  ArrayValue,
  CodeValue,
  ObjectValue,
  Unknown,
} from '../javascript/code-value';

/** To the readers of JSON an unknown value looks like a reference, which fits any type. */
const PLACEHOLDER = '{not.known}';

/** What a node was made from. */
export interface Origin {
  value: CodeValue;
  /** How often, on the way to it, a value is taken from elsewhere under another name. */
  borrowings: number;
}

/** A tree, with what it could not take in. */
export interface ValueTree {
  root: ObjectNode;
  /** Groups that may have more members. */
  gaps: { path: string; cause: Unknown; isFontStack?: boolean }[];
  functions: Position[];
}

/** Turns values into the trees that JSON gives. */
export class ValueTrees {
  readonly origins = new Map<TreeNode, Origin>();

  /** `borrowings` above 0 make the aliases of this tree lead to the others, and not the other way. */
  treeOf(top: ObjectValue, borrowings = 0): ValueTree {
    const gaps: ValueTree['gaps'] = [];
    const functions: Position[] = [];

    const nodeOf = (
      origin: Origin,
      position: Position,
      keys: string[],
    ): TreeNode => {
      if (keys.length > LIMITS.nesting)
        throw nestedTooDeeply(placeOf(position));
      if (this.origins.size > LIMITS.repeatedValues) throw tooMany(position);
      const node = made(origin, position, keys);
      this.origins.set(node, origin);
      return node;
    };

    function made(
      { value, borrowings }: Origin,
      position: Position,
      keys: string[],
    ): TreeNode {
      if (value.kind === 'object')
        return objectNode(value, borrowings, position, keys);
      if (value.kind === 'scalar')
        return { kind: 'scalar', position, value: value.value ?? null };
      if (value.kind !== 'array') return unknownNode(value, position);
      if (value.gap && !isFontStack(value, keys))
        return unknownNode(value.gap, position);
      if (value.gap)
        gaps.push({
          path: keys.join('.'),
          cause: value.gap,
          isFontStack: true,
        });
      const node: TreeNode = { kind: 'array', position, items: [] };
      node.items = value.items.map((item, index) => {
        const key = String(index);
        const inner = positionAt(item.place, item.place, key, node);
        return nodeOf({ value: item, borrowings }, inner, [...keys, key]);
      });
      return node;
    }

    function objectNode(
      value: ObjectValue,
      outer: number,
      position: Position,
      keys: string[],
    ): ObjectNode {
      const node: ObjectNode = { kind: 'object', position, members: new Map() };
      if (value.gap) gaps.push({ path: keys.join('.'), cause: value.gap });
      for (const [key, { value: inner, place, isBorrowed }] of value.members) {
        const at = positionAt(
          inner.kind === 'scalar' ? inner.place : place,
          place,
          key,
          node,
        );
        const origin = {
          value: inner,
          borrowings: outer + Number(!!isBorrowed),
        };
        const isEmpty =
          inner.kind === 'scalar' && (inner.value ?? null) === null;
        if (inner.kind === 'function' && !/^\$?value$/.test(key))
          functions.push(at);
        else if (!isEmpty)
          node.members.set(key, nodeOf(origin, at, [...keys, key]));
      }
      return node;
    }

    const root = objectNode(
      top,
      borrowings,
      positionAt(top.place, top.place, ''),
      [],
    );
    return { root, gaps, functions };
  }
}

function placeOf({ file, line, column }: Place): Place {
  return { file, line, column };
}

function positionAt(
  place: Place,
  keyPlace: Place,
  key: string,
  parent?: TreeNode,
): Position {
  const { line: keyLine, column: keyColumn } = keyPlace;
  const own = place.file === keyPlace.file ? place : keyPlace;
  return { ...placeOf(own), parent, key, keyLine, keyColumn };
}

function unknownNode(value: CodeValue, position: Position): TreeNode {
  const reason = value.kind === 'unknown' ? value.reason : 'it is a function';
  const unknown = { reason, place: value.place };
  return {
    kind: 'scalar',
    position: { ...position, unknown },
    value: PLACEHOLDER,
  };
}

/** Figma takes a stack's first family, so one whose end is not known is still of use. */
function isFontStack(
  { items: [first] }: ArrayValue,
  keys: readonly string[],
): boolean {
  return (
    first?.kind === 'scalar' &&
    keys.some((key) => /^font(s|_?famil(y|ies))$/i.test(key))
  );
}

function tooMany(position: Position): LimitFault {
  const message = `This code comes to more than ${count(LIMITS.repeatedValues)} values, which is the limit. Export the tokens alone.`;
  return new LimitFault(message, placeOf(position));
}

export function reportGaps({ gaps }: ValueTree, report: Report): void {
  const told = new Set<string>();
  for (const { path, cause, isFontStack } of gaps) {
    const { reason, place } = cause;
    if (isFontStack) {
      const message = `The last fonts of this stack are not read: ${reason}. Write them out to have them in generated code.`;
      report.warning('NEEDS_RUNNING', message, place, path);
    } else if (!told.has(JSON.stringify(place))) {
      // The groups within one that is in doubt are in doubt for the same reason.
      told.add(JSON.stringify(place));
      const message = `${path ? `"${path}"` : 'This object'} may have more tokens, which cannot be worked out without running the code: ${reason}. Write them out, or give the files that the code builds.`;
      report.loss('NEEDS_RUNNING', message, place);
    }
  }
}
