import { EMBEDDED_REFERENCE } from '../../values/reference-syntax';
import {
  childOf,
  nodeAt,
  plainOf,
  stringOf,
  type ObjectNode,
} from '../../parse/tree';
import { isOwnTypeName } from './type-names';
import { writtenTokens, type WrittenToken } from './written-tokens';

/** What DTCG 2025.10 or Style Dictionary files have, and Tokens Studio never writes. */
export const FOREIGN_SYNTAX =
  /\$(ref|extends|root)\b|\.value\}|\b(colorSpace|category|lockstep|org\.primer\.\w+)["']?\s*:\s*["'{]|\$extensions["']?\s*:\s*\{\s*["']?mode\b/;

const MATHS =
  /^(?:[\d\s.()+*/^-]|px|rem|round(?:To)?|\{[^{}]+\})+$|^rgba\(\s*\{[^{}]+\}\s*,[^,]+$/;
const OPERATOR = /[*/^]|\s[+-]\s|^rgba/;

export function hasManifestKeys(root: ObjectNode): boolean {
  return (
    childOf(root, '$themes')?.kind === 'array' ||
    nodeAt(root, ['$metadata', 'tokenSetOrder']) !== undefined
  );
}

function hasStudioExtension({ node }: WrittenToken): boolean {
  return !!nodeAt(node, ['$extensions', 'studio.tokens']);
}

/** Whether a token has a type name, an extension or maths of Tokens Studio's. */
export function isStudioToken(token: WrittenToken): boolean {
  if (hasStudioExtension(token)) return true;
  const { type, value } = token;
  const name = stringOf(type);
  if (name === undefined || name === 'string') return false;
  if (isOwnTypeName(name)) return true;
  const text = stringOf(value) ?? '';
  if (!OPERATOR.test(text)) return false;
  const bare = text.replace(EMBEDDED_REFERENCE, '1');
  return bare !== text && OPERATOR.test(bare) && MATHS.test(text);
}

/** Tokens Studio types every token, and writes no key of a team's own beside its value. */
function isHandWritten({ node, type, value }: WrittenToken): boolean {
  return (
    !type ||
    [...node.members].some(
      ([key, member]) =>
        member !== value &&
        member.kind === 'scalar' &&
        !/^(\$|(type|description|name|id)$)/.test(key),
    )
  );
}

/**
 * Whether files with no manifest are a Style Dictionary's, though some have a
 * type name or a sum of Tokens Studio's. Each file has a vote, and so has a
 * build with Style Dictionary's own transforms.
 */
export function areHandWritten(
  roots: readonly ObjectNode[],
  hasOwnTransforms: boolean,
): boolean {
  const votes = { studio: 0, hand: 0 };
  for (const root of roots) {
    const tokens = writtenTokens(root);
    if (tokens.some(hasStudioExtension)) return false;
    const studio = tokens.filter(isStudioToken).length;
    const hand = tokens.filter(isHandWritten).length;
    if (hand > studio && hand * 4 >= tokens.length) votes.hand++;
    else if (studio > 0) votes.studio++;
  }
  return votes.hand > 0 && votes.hand + Number(hasOwnTransforms) > votes.studio;
}

/** Whether the top-level groups of a file with no manifest are token sets. */
export function holdsSets(root: ObjectNode, isStudio: boolean): boolean {
  const tokens = writtenTokens(root);
  if (tokens.some(({ segments }) => segments.length < 2)) return false;
  const paths = new Set(tokens.map(({ segments }) => segments.join('.')));
  const setOf = new Map(
    tokens.map(({ segments: [set, ...rest] }) => [rest.join('.'), set]),
  );
  let omitsSet = false;
  for (const { segments, value } of tokens) {
    const text = stringOf(value) ?? JSON.stringify(plainOf(value));
    for (const [, path = ''] of text.matchAll(EMBEDDED_REFERENCE)) {
      if (paths.has(path)) return false;
      const set = setOf.get(path);
      // A sibling named without its group is more likely a slip.
      const isTelling = isStudio || path.includes('.') || set !== segments[0];
      omitsSet ||= set !== undefined && isTelling;
    }
  }
  const has = (key: string): boolean => root.members.has(key);
  return (
    omitsSet || (isStudio && (has('global') || (has('light') && has('dark'))))
  );
}
