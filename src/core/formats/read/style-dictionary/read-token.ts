import { COMPOSITE_TYPES, SIMPLE_TYPES } from '../../../model/tokens/token-set';
import type { Details } from '../../assemble/declaration';
import {
  childOf,
  nodeAt,
  plainMembers,
  scalarAt,
  stringOf,
  type ObjectNode,
  type TreeNode,
} from '../../parse/tree';
import type { UntypedToken } from '../untyped/declare-tokens';
import { firstGuess } from '../untyped/untyped-dialect';
import type { ReadableType } from '../../values/composite-parts';
import { numberIn } from '../../values/scalars';
import { findTokens, type FoundToken } from './find-tokens';
import { settleReferences, settleText } from './references';

const TYPES = new Map<string, ReadableType>([
  ...[...SIMPLE_TYPES, ...COMPOSITE_TYPES].map(
    (type): [string, ReadableType] => [type.toLowerCase(), type],
  ),
  ['size', 'dimension'],
  ['fontsize', 'dimension'],
  ['time', 'duration'],
  ['content', 'string'],
  ['asset', 'string'],
  ['html', 'string'],
]);

/** Undefined also where `type` is a team's own word, such as "semantic". */
export function statedType(node: ObjectNode): ReadableType | undefined {
  const name = stringOf(node.members.get('type')) ?? '';
  return TYPES.get(name.trim().toLowerCase());
}

export function readToken(
  { segments, node, value: written }: FoundToken,
  roots: readonly TreeNode[],
): UntypedToken {
  const category =
    stringOf(nodeAt(node, ['attributes', 'category'])) ?? segments[0] ?? '';
  const label = stringOf(node.members.get('type')) ?? '';
  const names = [category, ...segments, label];
  const isContent = category === 'content' && written.kind === 'scalar';
  const type = statedType(node) ?? (isContent ? 'string' : undefined);

  let value = settleReferences(written, roots);
  const bare = numberIn(value);
  // Style Dictionary's transforms take a size with no unit for rem.
  const isSize = type
    ? type === 'dimension'
    : category === 'size' && firstGuess(value, names)?.type === 'dimension';
  if (bare !== undefined && isSize) value = scalarAt(value, `${bare}rem`);

  const details = detailsOf(node, roots);
  const deprecated = deprecationOf(node);
  return { segments, node, value, type, names, details, deprecated };
}

function deprecationOf(node: ObjectNode): boolean | string | undefined {
  const flag = node.members.get('deprecated');
  if (flag?.kind !== 'scalar') return undefined;
  const text = String(flag.value).trim();
  if (/^(false|null|0|)$/i.test(text)) return undefined;
  if (!/^(true|1)$/i.test(text)) return text;
  return stringOf(childOf(node, 'deprecated_comment')) || true;
}

function detailsOf(node: ObjectNode, roots: readonly TreeNode[]): Details {
  const details: Details = {};
  const noteKey = ['comment', 'description'].find(
    (key) => stringOf(node.members.get(key)) !== undefined,
  );
  const note = settleText(stringOf(childOf(node, noteKey ?? '')) ?? '', roots);
  if (note.trim() !== '') details.description = note.trim();

  const used = ['value', 'unit', 'deprecated', 'deprecated_comment', noteKey];
  if (statedType(node)) used.push('type');
  const rest = [...node.members].filter(
    ([key, member]) =>
      !used.includes(key) &&
      (member.kind !== 'object' || findTokens(member, [key]).length === 0),
  );
  if (rest.length > 0) {
    details.extensions = { 'com.styledictionary': plainMembers(rest) };
  }
  return details;
}
