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

/** Whether a token has a type name, an extension or maths of Tokens Studio's. */
export function isStudioToken({ node, type, value }: WrittenToken): boolean {
  if (childOf(childOf(node, '$extensions'), 'studio.tokens')) return true;
  const name = stringOf(type);
  if (name === undefined || name === 'string') return false;
  if (isOwnTypeName(name)) return true;
  const text = stringOf(value) ?? '';
  if (!OPERATOR.test(text)) return false;
  const bare = text.replace(EMBEDDED_REFERENCE, '1');
  return bare !== text && OPERATOR.test(bare) && MATHS.test(text);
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
