import type { FileSet } from '../../input/file-set';
import { siblingPath } from '../../../model/data/file-paths';
import { LimitFault, LIMITS } from '../../../model/data/limits';
import {
  jsonReferenceIn,
  type JsonReference,
} from '../../parse/json-reference';
import { nodeAt, type TreeNode } from '../../parse/tree';
import type { Report } from '../../parse/report';

export function isRemote(file: string): boolean {
  return /^([a-z][a-z\d+.-]*:|\/\/)/i.test(file);
}

/**
 * What a node of a resolver stands for once its `$ref` is followed; undefined,
 * with a finding, if that leads nowhere.
 */
export function dereference(
  node: TreeNode,
  files: FileSet,
  report: Report,
  trail: readonly TreeNode[] = [],
): TreeNode | undefined {
  const reference = jsonReferenceIn(node);
  if (!reference || node.kind !== 'object') return node;
  if (trail.includes(node)) {
    const message = `"${reference.text}" leads back to itself. Remove one link of the cycle.`;
    report.loss('INVALID_RESOLVER', message, node.position);
    return undefined;
  }

  if (trail.length >= LIMITS.referenceDepth)
    throw tooManyLinks(trail[0] ?? node);
  const found = lookUp(reference, node, files, report);
  const target = found && dereference(found, files, report, [...trail, node]);
  if (target?.kind !== 'object' || node.members.size === 1) return target;
  // Keys beside a $ref replace the target's, without merging any deeper.
  const members = new Map([...target.members, ...node.members]);
  members.delete('$ref');
  return { ...target, members };
}

export function tooManyLinks({ position }: TreeNode): LimitFault {
  const message = `This leads through more than ${LIMITS.referenceDepth} references or sets in a row, which is the limit. Name the source itself.`;
  return new LimitFault(message, position);
}

function lookUp(
  { text, file, keys }: JsonReference,
  from: TreeNode,
  files: FileSet,
  report: Report,
): TreeNode | undefined {
  const path =
    file === '' ? from.position.file : siblingPath(from.position.file, file);
  if (!files.has(path)) {
    const message = isRemote(file)
      ? `"${file}" is a URL, and Lockstep does not fetch sources. Save the file beside the resolver and name that.`
      : `The source "${file}" is not among the files. Include the whole folder, or correct the path.`;
    report.loss('MISSING_SOURCE', message, from.position);
    return undefined;
  }
  files.use(path, 'tokens');
  const root = files.tree(path);
  const target = nodeAt(root, keys);
  if (root && !target) {
    const message = `There is nothing at "${text}". Correct the pointer.`;
    report.loss('MISSING_SOURCE', message, from.position);
  }
  return target;
}
