import { baseName, siblingPath } from '../../../model/data/file-paths';
import { count, LimitFault, LIMITS } from '../../../model/data/limits';
import type { FileSet } from '../../input/file-set';
import { jsonReferenceIn } from '../../parse/json-reference';
import type { Report } from '../../parse/report';
import {
  childOf,
  nodeAt,
  type ObjectNode,
  type TreeNode,
} from '../../parse/tree';
import { tooManyLinks } from './dereference';
import { holdsTokens, readDocument, type DtcgDocument } from './read-document';

/** Only a file with such a `$ref` needs a second look. */
export const OUTWARD_POINTER = /\$ref["']?\s*:\s*["']?(?:#\/\$defs|[^#"'\s])/;

const isGroup = (node: TreeNode | undefined): node is ObjectNode =>
  node?.kind === 'object' && !node.members.has('$value');

/** Files that were picked one by one have lost their folders. */
function fileNamed(
  name: string,
  from: TreeNode,
  files: FileSet,
): string | undefined {
  const path = siblingPath(from.position.file, name);
  if (files.has(path)) return path;
  return files.paths.find((other) => baseName(other) === baseName(path));
}

/** As `$extends` merges: groups deeply, while a token replaces the other whole. */
function merged(base: ObjectNode, own: ObjectNode): ObjectNode {
  const members = new Map(base.members);
  for (const [key, member] of own.members) {
    const inherited = members.get(key);
    const merges =
      !key.startsWith('$') && isGroup(inherited) && isGroup(member);
    members.set(key, merges ? merged(inherited, member) : member);
  }
  return { ...own, members };
}

/**
 * Fills in what a `$ref` takes from where no path of the tokens leads: from
 * `$defs`, or from the group of the same path in another file.
 */
export function withLinkedGroups(root: ObjectNode, files: FileSet): ObjectNode {
  if (!OUTWARD_POINTER.test(files.text(root.position.file))) return root;
  let copied = 0;

  function targetOf(node: ObjectNode, path: string): TreeNode | undefined {
    const reference = jsonReferenceIn(node);
    if (!reference || node.members.has('$value')) return undefined;
    const { file: name, keys } = reference;
    const isNamesake = name !== '' && keys.join('.') === path;
    if (keys[0] !== '$defs' && !isNamesake) return undefined;
    const file =
      name === '' ? node.position.file : fileNamed(name, node, files);
    return file === undefined ? undefined : nodeAt(files.tree(file), keys);
  }

  function fill(node: ObjectNode, path: string, links: TreeNode[]): ObjectNode {
    if (links.length > 0 && ++copied > LIMITS.inheritedTokens) {
      const message = `Groups inherit more than ${count(LIMITS.inheritedTokens)} tokens, which is the limit. Extend smaller groups.`;
      throw new LimitFault(message, node.position);
    }
    if (node.members.has('$value')) return node;
    const members = new Map(node.members);
    for (const [key, member] of members) {
      if (member.kind !== 'object' || key.startsWith('$')) continue;
      members.set(key, fill(member, path ? `${path}.${key}` : key, links));
    }

    const target = targetOf(node, path);
    const own = { ...node, members };
    if (target?.kind !== 'object' || links.includes(node)) return own;
    if (links.length >= LIMITS.referenceDepth) throw tooManyLinks(node);
    if (!holdsTokens(target)) return own;
    if (!target.members.has('$value')) {
      members.delete('$ref');
      return merged(fill(target, path, [...links, node]), own);
    }
    // The pointer stays, so that an edit replaces it and leaves the shared token alone.
    const details = new Map(target.members);
    details.delete('$value');
    return { ...node, members: new Map([...details, ...members]) };
  }

  return fill(root, '', []);
}

function pointersIn(node: TreeNode): TreeNode[] {
  if (node.kind === 'scalar' || node.position.key === '$extensions') return [];
  if (childOf(node, '$ref')) return [node];
  const parts = node.kind === 'array' ? node.items : [...node.members.values()];
  return parts.flatMap(pointersIn);
}

/** Reads a root whose links are filled in, and refuses the pointers into absent files. */
export function readLinkedDocument(
  root: ObjectNode,
  files: FileSet,
  report: Report,
): DtcgDocument {
  const document = readDocument(root, report);
  if (!OUTWARD_POINTER.test(files.text(root.position.file))) return document;

  function leadsNowhere(node: TreeNode | undefined, path: string): boolean {
    const { file = '', text } = (node && jsonReferenceIn(node)) ?? {};
    if (!node || file === '' || fileNamed(file, node, files)) return false;
    const message = `${path} refers to "${text}", but "${file}" is not among the files. Include it, or correct the path.`;
    const cause = `There is no file "${file}".`;
    report.error('BROKEN_REFERENCE', message, node.position, path, cause);
    return true;
  }

  for (const token of document.tokens) {
    const broken = pointersIn(token.node).filter((pointer) =>
      leadsNowhere(pointer, token.path),
    );
    if (broken.length > 0) token.unreadable = true;
  }
  for (const group of document.groups) {
    if (!leadsNowhere(group.base?.node.position.parent, group.path)) continue;
    group.base = undefined;
    // The tokens that it would inherit are unknown.
    report.incomplete = true;
  }
  return document;
}
