import { parse, type Location, type ValueNode } from '@humanwhocodes/momoa';
import type { DuplicateKeys } from './duplicate-keys';
import { scanJson } from './scan-json';
import { SyntaxFault } from './syntax-fault';
import { refuseDeepBrackets, refuseLongText } from './text-limits';
import type { ArrayNode, ObjectNode, TreeNode } from './tree';
import type { ValueBudget } from './value-budget';

/** Parses JSON, JSONC and JSON5 alike: the last includes the other two. */
export function parseJson(
  file: string,
  text: string,
  duplicates: DuplicateKeys,
  budget: ValueBudget,
): TreeNode {
  const { left } = budget;
  try {
    return scanJson(file, text, duplicates, budget);
  } catch (error) {
    if (!(error instanceof SyntaxFault)) throw error;
    const { line, column } = error;
    refuseLongText({ file, line, column }, text, 'anything but plain JSON');
  }
  budget.left = left;
  duplicates.clear();
  return parseJson5(file, text, duplicates, budget);
}

/** The slow way, which takes every dialect and explains each fault. */
export function parseJson5(
  file: string,
  text: string,
  duplicates: DuplicateKeys,
  budget: ValueBudget,
): TreeNode {
  function convert(
    node: ValueNode,
    parent: TreeNode | undefined,
    key: string,
    { line: keyLine, column: keyColumn }: Location,
  ): TreeNode {
    const { line, column } = node.loc.start;
    const position = { file, line, column, parent, key, keyLine, keyColumn };
    budget.spend(position);
    switch (node.type) {
      case 'Object': {
        const object: ObjectNode = {
          kind: 'object',
          position,
          members: new Map(),
        };
        for (const { name, value } of node.members) {
          const text = name.type === 'String' ? name.value : name.name;
          duplicates.addMember(
            object,
            convert(value, object, text, name.loc.start),
          );
        }
        return object;
      }
      case 'Array': {
        const array: ArrayNode = { kind: 'array', position, items: [] };
        array.items = node.elements.map(({ value }, index) =>
          convert(value, array, String(index), value.loc.start),
        );
        return array;
      }
      case 'Null':
        return { kind: 'scalar', position, value: null };
      case 'NaN':
      case 'Infinity':
        return { kind: 'scalar', position, value: node.type };
      default:
        return { kind: 'scalar', position, value: node.value };
    }
  }

  refuseDeepBrackets(file, text, 'JSON5');
  const body = parseBody(text);
  return convert(body, undefined, '', body.loc.start);
}

function parseBody(text: string): ValueNode {
  try {
    return parse(text, { mode: 'json5' }).body;
  } catch (error) {
    if (!(error instanceof Error && 'line' in error && 'column' in error)) {
      throw error;
    }
    const message = error.message.replace(/\.? \(\d+:\d+\)$/, '');
    throw new SyntaxFault(message, Number(error.line), Number(error.column));
  }
}
