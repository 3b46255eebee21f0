import {
  isAlias,
  isMap,
  isNode,
  isScalar,
  isSeq,
  LineCounter,
  parseDocument,
  type YAMLMap,
} from 'yaml';
import type { DuplicateKeys } from './duplicate-keys';
import { SyntaxFault } from './syntax-fault';
import type { ArrayNode, ObjectNode, ScalarNode, TreeNode } from './tree';

/** Anchors that repeat anchors grow exponentially. */
const MAX_NODES_PER_CHARACTER = 100;

export function parseYaml(
  file: string,
  text: string,
  duplicates: DuplicateKeys,
): TreeNode {
  const lineCounter = new LineCounter();
  const document = parseDocument(text, {
    lineCounter,
    prettyErrors: false,
    uniqueKeys: false,
  });
  const [error] = document.errors;
  if (error) {
    const { line, col } = lineCounter.linePos(error.pos[0]);
    throw new SyntaxFault(error.message, line, col);
  }

  let budget = (text.length + 1) * MAX_NODES_PER_CHARACTER;
  const positionOf = (node: unknown): { line: number; col: number } =>
    lineCounter.linePos((isNode(node) && node.range?.[0]) || 0);

  function convert(
    written: unknown,
    parent: TreeNode | undefined,
    key: string,
    keyNode: unknown,
  ): TreeNode {
    const { line, col: column } = positionOf(written ?? keyNode);
    const { line: keyLine, col: keyColumn } = positionOf(keyNode);
    const at = { file, line, column, parent, key, keyLine, keyColumn };
    const node = isAlias(written) ? written.resolve(document) : written;
    if (isAlias(written) && !node) {
      throw new SyntaxFault(`No anchor &${written.source}`, line, column);
    }
    if (--budget < 0) {
      throw new SyntaxFault('Anchors repeat too much', line, column);
    }

    if (isMap(node)) {
      return fill({ kind: 'object', at, members: new Map() }, node);
    }
    if (isSeq(node)) {
      const array: ArrayNode = { kind: 'array', at, items: [] };
      array.items = node.items.map((item, index) =>
        convert(item, array, String(index), item),
      );
      return array;
    }
    return { kind: 'scalar', at, value: scalarValue(node) };
  }

  function fill(object: ObjectNode, map: YAMLMap): ObjectNode {
    const merged: TreeNode[] = [];
    for (const { key, value } of map.items) {
      // The source text, so that the key 0.50 does not become 0.5.
      const name = isScalar(key) ? (key.source ?? '') : String(key);
      const member = convert(value, object, name, key);
      if (name !== '<<') duplicates.addMember(object, member);
      else merged.push(...(member.kind === 'array' ? member.items : [member]));
    }
    for (const base of merged) {
      for (const [name, member] of base.kind === 'object' ? base.members : []) {
        if (!object.members.has(name)) object.members.set(name, member);
      }
    }
    return object;
  }

  return convert(document.contents, undefined, '', document.contents);
}

function scalarValue(node: unknown): ScalarNode['value'] {
  if (!isScalar(node) || node.value === null) return null;
  const { value } = node;
  if (typeof value === 'boolean') return value;
  if (typeof value === 'number' && Number.isFinite(value)) return value;
  return String(value);
}
