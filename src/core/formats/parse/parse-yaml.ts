import {
  isAlias,
  isCollection,
  isMap,
  isNode,
  isScalar,
  isSeq,
  LineCounter,
  parseDocument,
  visit,
  type Alias,
  type YAMLMap,
} from 'yaml';
import {
  count,
  LimitFault,
  LIMITS,
  nestedTooDeeply,
} from '../../model/data/limits';
import { startOf } from './report';
import type { DuplicateKeys } from './duplicate-keys';
import { SyntaxFault } from './syntax-fault';
import { refuseLongText } from './text-limits';
import type {
  ArrayNode,
  ObjectNode,
  Position,
  ScalarNode,
  TreeNode,
} from './tree';
import type { ValueBudget } from './value-budget';

const TOO_MANY_REPEATS = `The aliases in this file repeat more than ${count(LIMITS.repeatedValues)} values, which is the limit. Use token references instead.`;

export function parseYaml(
  file: string,
  text: string,
  duplicates: DuplicateKeys,
  budget: ValueBudget,
): TreeNode {
  refuseLongText(startOf(file), text, 'YAML');
  const lineCounter = new LineCounter();
  const document = parseDocument(text, {
    lineCounter,
    prettyErrors: false,
    uniqueKeys: false,
  });
  const [error] = document.errors;
  if (error) {
    const { line, col } = lineCounter.linePos(error.pos[0]);
    if (document.errors.some(({ code }) => code === 'RESOURCE_EXHAUSTION'))
      throw nestedTooDeeply({ file, line, column: col });
    throw new SyntaxFault(error.message, line, col);
  }

  // The library's own look-up walks the whole document for each alias.
  const targets = new Map<Alias, unknown>();
  const anchors = new Map<string, unknown>();
  visit(document, {
    Node(_, node) {
      if (isAlias(node)) targets.set(node, anchors.get(node.source));
      else if (node.anchor) anchors.set(node.anchor, node);
    },
  });
  /** The outermost alias that is being expanded. */
  let repeating: Position | undefined;
  let repeated = 0;
  const positionOf = (node: unknown): { line: number; col: number } =>
    lineCounter.linePos((isNode(node) && node.range?.[0]) || 0);

  function convert(
    written: unknown,
    parent: TreeNode | undefined,
    key: string,
    keyNode: unknown,
    depth: number,
  ): TreeNode {
    const { line, col: column } = positionOf(written ?? keyNode);
    const { line: keyLine, col: keyColumn } = positionOf(keyNode);
    const position = { file, line, column, parent, key, keyLine, keyColumn };
    if (!isAlias(written)) return build(written, position, depth);
    const target = targets.get(written);
    if (!target) {
      throw new SyntaxFault(`No anchor &${written.source}`, line, column);
    }
    const outer = repeating;
    repeating ??= position;
    const copy = build(target, position, depth);
    repeating = outer;
    return copy;
  }

  function build(node: unknown, position: Position, depth: number): TreeNode {
    budget.spend(position);
    if (repeating && ++repeated > LIMITS.repeatedValues)
      throw new LimitFault(TOO_MANY_REPEATS, repeating);
    if (isCollection(node) && depth >= LIMITS.nesting)
      throw nestedTooDeeply(position);

    if (isMap(node)) {
      return fill(
        { kind: 'object', position, members: new Map() },
        node,
        depth + 1,
      );
    }
    if (isSeq(node)) {
      const array: ArrayNode = { kind: 'array', position, items: [] };
      array.items = node.items.map((item, index) =>
        convert(item, array, String(index), item, depth + 1),
      );
      return array;
    }
    return { kind: 'scalar', position, value: scalarValue(node) };
  }

  function fill(object: ObjectNode, map: YAMLMap, depth: number): ObjectNode {
    const merged: TreeNode[][] = [];
    for (const { key, value } of map.items) {
      // The source text, so that the key 0.50 does not become 0.5.
      const name = isScalar(key) ? (key.source ?? '') : String(key);
      const member = convert(value, object, name, key, depth);
      if (name !== '<<') duplicates.addMember(object, member);
      else merged.push(member.kind === 'array' ? member.items : [member]);
    }
    for (const base of merged.flat()) {
      for (const [name, member] of base.kind === 'object' ? base.members : []) {
        if (!object.members.has(name)) object.members.set(name, member);
      }
    }
    return object;
  }

  return convert(document.contents, undefined, '', document.contents, 0);
}

function scalarValue(node: unknown): ScalarNode['value'] {
  if (!isScalar(node) || node.value === null) return null;
  const { value } = node;
  if (typeof value === 'boolean') return value;
  if (typeof value === 'number' && Number.isFinite(value)) return value;
  return String(value);
}
