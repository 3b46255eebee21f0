import { graphOrder } from '../../../../model/data/graph-order';
import { append } from '../../../../model/data/group-by';
import {
  purposesNamedIn,
  typeOfPurpose,
} from '../../../../model/tokens/purposes';
import { typeOfScopes } from '../../../../sync/export/export-types';
import { stringOf, type TreeNode } from '../../../parse/tree';
import type { ReadableType } from '../../../values/composite-parts';
import { MAX_MULTIPLIER } from '../../../values/text-measures';
import { figmaNumber } from './made-nodes';
import type {
  ExportedToken,
  ExportedType,
  PluginExport,
} from './plugin-export';

/** What a variable must be for a style to use it as that part. */
const PART_TYPES = new Map<string, ReadableType>([
  ['fontFamily', 'fontFamily'],
  ['fontWeight', 'fontWeight'],
  ...[
    ...['fontSize', 'lineHeight', 'letterSpacing'],
    ...['offsetX', 'offsetY', 'blur', 'spread'],
  ].map((part): [string, ReadableType] => [part, 'dimension']),
]);

interface Chain {
  tokens: ExportedToken[];
  literals: TreeNode[];
  /** The types that styles need. */
  needed: ReadableType[];
}

function scopedTypes({ tokens, needed }: Chain): ReadableType[] {
  return tokens
    .flatMap<ReadableType>(({ type, details }) =>
      type === 'fontWeight'
        ? type
        : (typeOfScopes(details.figma?.scopes ?? []) ?? []),
    )
    .concat(needed);
}

function namedType(
  { segments }: ExportedToken,
  numbers: readonly number[],
): ReadableType | undefined {
  for (const name of segments.toReversed()) {
    const purposes = purposesNamedIn(name);
    // "border-weight" is a width, so a weight must also be a font's.
    const [purpose] = purposes.filter(
      (each) => each !== 'fontWeight' || numbers.every((one) => one >= 100),
    );
    if (purpose === 'lineHeight')
      return numbers.some((one) => one > MAX_MULTIPLIER)
        ? 'dimension'
        : 'number';
    const type = typeOfPurpose(purpose);
    if (type === 'duration' || purpose === 'ratio') return 'number';
    if (type === 'dimension' || type === 'number' || type === 'fontWeight')
      return type;
  }
  return undefined;
}

/** Scopes decide, then names. Where they disagree, a plain number fits every use. */
function numberType(chain: Chain): ReadableType {
  const { tokens, literals } = chain;
  const numbers = literals.flatMap((node) => figmaNumber(node) ?? []);
  const scoped = scopedTypes(chain);
  const [voted, rival] = new Set(
    scoped.length > 0
      ? scoped
      : tokens.flatMap((token) => namedType(token, numbers) ?? []),
  );
  if (!voted)
    return tokens.some((one) => one.leansToLength) ? 'dimension' : 'number';
  const fits =
    voted === 'fontWeight'
      ? numbers.every((weight) => weight >= 1 && weight <= 1000)
      : voted === 'dimension';
  return fits && !rival ? voted : 'number';
}

function textType(chain: Chain): ReadableType {
  const [voted, rival] = new Set(scopedTypes(chain));
  const areNames = chain.literals.every((node) =>
    /^[^\s,{}"'][^,{}"']*$/.test(stringOf(node) ?? ''),
  );
  return voted === 'fontFamily' && !rival && areNames ? voted : 'string';
}

function neededTypes(
  node: TreeNode,
  aliases: PluginExport['aliases'],
): [ExportedToken, ReadableType][] {
  if (node.kind === 'scalar') return [];
  const parts = node.kind === 'array' ? node.items.entries() : node.members;
  return [...parts].flatMap(([key, part]) => {
    const [target, type] = [aliases.get(part), PART_TYPES.get(String(key))];
    return target && type
      ? [[target, type] as [ExportedToken, ReadableType]]
      : neededTypes(part, aliases);
  });
}

/**
 * Each token's type. An alias must have its target's type, and plugins often
 * give it another, so all that aliases connect is decided at once.
 */
export function chainTypes({
  tokens,
  aliases,
}: PluginExport): Map<ExportedToken, ReadableType | undefined> {
  const neighbours = new Map<ExportedToken, ExportedToken[]>();
  const needs = new Map<ExportedToken, ReadableType[]>();
  for (const token of tokens) {
    for (const node of token.values.values()) {
      const target = aliases.get(node);
      if (target) append(neighbours, token, target);
      if (target) append(neighbours, target, token);
      for (const need of neededTypes(node, aliases)) append(needs, ...need);
    }
  }
  const literalsOf = ({ values }: ExportedToken): TreeNode[] =>
    [...values.values()].filter((node) => !aliases.has(node));

  const types = new Map<ExportedToken, ReadableType | undefined>();
  for (const start of tokens) {
    if (types.has(start)) continue;
    const { order } = graphOrder([start], (one) => neighbours.get(one) ?? []);
    const chain: Chain = {
      tokens: order,
      literals: order.flatMap(literalsOf),
      needed: order.flatMap((token) => needs.get(token) ?? []),
    };
    const holders = order.filter((token) => literalsOf(token).length > 0);
    const hasOpacity = holders.some(({ type }) => type === 'opacity');
    const decided = new Map<ExportedType | undefined, ReadableType | undefined>(
      holders.map(({ type }) => [type, undefined]),
    );
    for (const type of decided.keys())
      decided.set(type, typeIn(chain, type, hasOpacity));
    for (const token of order) {
      const holder = literalsOf(token).length > 0 ? token : holders[0];
      types.set(token, decided.get(holder?.type));
    }
  }
  return types;
}

function typeIn(
  chain: Chain,
  type: ExportedType | undefined,
  hasOpacity: boolean,
): ReadableType | undefined {
  if (type === 'string') return textType(chain);
  if (type !== 'float' && type !== 'fontWeight' && type !== 'opacity')
    return type;
  return hasOpacity ? 'number' : numberType(chain);
}
