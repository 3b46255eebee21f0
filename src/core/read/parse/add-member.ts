import type { Report } from '../report';
import { keySourceOf, type ObjectNode, type TreeNode } from './tree';

/** As in JavaScript, the last of two equal keys wins. */
export function addMember(
  object: ObjectNode,
  member: TreeNode,
  report: Report,
): void {
  const { key } = member.at;
  const earlier = object.members.get(key);
  if (earlier) {
    report.warning(
      'DUPLICATE_KEY',
      `"${key}" is also written on line ${earlier.at.keyLine}, and only this later one is read. Remove or rename one of them.`,
      keySourceOf(member),
    );
  }
  object.members.set(key, member);
}
