import type {
  GroupDeclaration,
  Inheritable,
  TokenDocument,
} from '../../assemble/declaration';
import { withOwnToken } from '../../assemble/own-token';
import { curlyPath, pointerTarget } from '../../values/reference-syntax';
import { parseJsonReference } from '../../parse/json-reference';
import {
  keySourceOf,
  stringOf,
  type ObjectNode,
  type TreeNode,
} from '../../parse/tree';
import type { Report } from '../../parse/report';
import {
  readGroupDetails,
  readInheritable,
  reportUnknownKey,
} from './properties';
import { readToken, type DtcgDeclaration } from './read-token';

const GROUP_KEYS = new Set([
  '$type',
  '$description',
  '$deprecated',
  '$extensions',
  '$extends',
  '$ref',
  '$schema',
  '$defs',
]);

export interface DtcgDocument extends TokenDocument {
  tokens: DtcgDeclaration[];
}

/** `flatMap` takes many times as long over lists of this length. */
export function tokensOf(
  documents: readonly DtcgDocument[],
): DtcgDeclaration[] {
  const all: DtcgDeclaration[] = [];
  for (const { tokens } of documents)
    for (const token of tokens) all.push(token);
  return all;
}

/** Whether a tree has a DTCG token or an extending group anywhere in it. */
export function holdsTokens(node: TreeNode): boolean {
  if (node.kind !== 'object') return false;
  const { members } = node;
  if (members.has('$value') || members.has('$extends')) return true;
  const target = stringOf(members.get('$ref'));
  if (target && (members.has('$type') || target.includes('/$value'))) {
    return true;
  }
  return [...members.values()].some(holdsTokens);
}

/** Whether a file has pointers within itself and nothing else, which no schema has. */
export function holdsOnlyPointers(node: TreeNode): boolean {
  if (node.kind !== 'object' || node.members.size === 0) return false;
  return [...node.members].every(([key, member]) =>
    key === '$ref'
      ? node.position.parent && stringOf(member)?.startsWith('#/')
      : holdsOnlyPointers(member),
  );
}

/** Lists the tokens and groups under a root group. */
export function readDocument(root: ObjectNode, report: Report): DtcgDocument {
  const tokens = new Map<string, DtcgDeclaration>();
  const groups: GroupDeclaration[] = [];

  function addToken(token: DtcgDeclaration): void {
    // Its value only stood in for one that this mode lacks.
    if (!token.written && !token.modes) return;
    const twin = tokens.get(token.path);
    if (twin) {
      const message = `"${token.path}" is also the path of the token on line ${twin.node.position.keyLine}. Rename one of them.`;
      const place = keySourceOf(token.node);
      report.error('DUPLICATE_KEY', message, place, token.path);
    }
    tokens.set(token.path, twin ? { ...twin, unreadable: true } : token);
  }

  function readGroup(
    node: ObjectNode,
    segments: readonly string[],
    outer: Inheritable,
  ): void {
    const path = segments.join('.');
    const own = readInheritable(node, path, report);
    const base = readBase(node, path, report);
    const details = path ? readGroupDetails(node, path, report) : undefined;
    groups.push({ path, segments, ...own, base, details });
    // What the base group hands down is nearer than the groups around this one.
    const enclosing = base ? own : { ...outer, ...own };

    const prefix = segments.length > 0 ? `${path}.` : '';
    for (const member of node.members.values()) {
      const { key } = member.position;
      if (GROUP_KEYS.has(key)) continue;
      // figmascope repeats the group in its keys, as "spacing.4" in "spacing".
      const name = key.startsWith(prefix) ? key.slice(prefix.length) : key;
      const inner = [...segments, name];
      if (member.kind === 'object' && isToken(member)) {
        // A variable that is exported from Figma keeps its name, whatever it is.
        const own = isFromFigma(member) ? inner : withOwnToken(inner, member);
        addToken(readToken(member, own, enclosing, report));
      } else if (member.kind === 'object' && isChildKey(key)) {
        readGroup(member, inner, enclosing);
      } else {
        reportStray(member, path, report);
      }
    }
  }

  readGroup(root, [], {});
  return { file: root.position.file, tokens: [...tokens.values()], groups };
}

function isFromFigma(token: ObjectNode): boolean {
  const extensions = token.members.get('$extensions');
  return (
    extensions?.kind === 'object' &&
    [...extensions.members.keys()].some((key) => /figma|^lockstep$/.test(key))
  );
}

function isChildKey(key: string): boolean {
  return !key.startsWith('$') || key === '$root';
}

/** A `$ref` with no children counts as a token until its target is known. */
function isToken(node: ObjectNode): boolean {
  if (node.members.has('$value')) return true;
  if (!pointerTarget(node)) return false;
  return ![...node.members].some(
    ([key, member]) => isChildKey(key) && member.kind === 'object',
  );
}

function readBase(
  group: ObjectNode,
  path: string,
  report: Report,
): GroupDeclaration['base'] {
  const node = group.members.get('$extends') ?? group.members.get('$ref');
  if (!node) return undefined;
  const base =
    curlyPath(node) ??
    pointerTarget(node)?.path ??
    parseJsonReference(stringOf(node) ?? '').keys.join('.');
  if (base) return { path: base, node };
  const message = `"${node.position.key}" does not name a group. Write it like "{button.base}" or "#/button/base"; to combine whole files, use a resolver.`;
  report.loss('INVALID_EXTENDS', message, node.position, path || undefined);
  return undefined;
}

function reportStray(node: TreeNode, path: string, report: Report): void {
  const { key } = node.position;
  if (path !== '' && /^(value|\$v[aelu]{2,5})$/i.test(key)) {
    // Most likely a mistyped token, which must not look like a removed one.
    const message = `"${path}" has "${key}" but no "$value", so it is not a token. Correct the key.`;
    report.loss('MISSING_TOKEN_VALUE', message, keySourceOf(node), path);
    return;
  }
  const advice = 'A token needs a name and an object with a $value.';
  reportUnknownKey(node, advice, path, report);
}
