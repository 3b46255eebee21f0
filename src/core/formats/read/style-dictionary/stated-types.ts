import { groupBy } from '../../../model/data/group-by';
import { COMPOSITE_TYPES, SIMPLE_TYPES } from '../../../model/tokens/token-set';
import { stringOf, type ObjectNode } from '../../parse/tree';
import type { ReadableType } from '../../values/composite-parts';
import { curlyPath } from '../../values/reference-syntax';
import { firstGuess } from '../untyped/untyped-dialect';
import type { FoundToken } from './find-tokens';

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

const OF_PARTS: readonly ReadableType[] = [
  'border',
  'typography',
  'transition',
];

function isPart({ value, segments }: FoundToken): boolean {
  const type = value.kind === 'scalar' && firstGuess(value, segments)?.type;
  return !!type && type !== 'string' && !OF_PARTS.includes(type);
}

/** The types that a team uses as headings, as "border" for radii and widths: none of their tokens has a whole value. */
export function categoriesIn(found: readonly FoundToken[]): Set<ReadableType> {
  const literals = found.filter(({ value }) => !curlyPath(value));
  const byType = groupBy(literals, ({ node }) => statedType(node));
  return new Set(OF_PARTS.filter((type) => byType.get(type)?.every(isPart)));
}
