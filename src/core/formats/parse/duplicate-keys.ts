import type { Report } from './report';
import { keySourceOf, type ObjectNode, type TreeNode } from './tree';

interface Duplicate {
  member: TreeNode;
  earlierLine: number;
  count: number;
}

/** Notices keys that are written twice while the objects of a file are built. */
export class DuplicateKeys {
  private readonly byKey = new Map<string, Duplicate>();

  /** As in JavaScript, the last of two equal keys wins. */
  addMember(object: ObjectNode, member: TreeNode): void {
    const { key } = member.position;
    const earlier = object.members.get(key);
    object.members.set(key, member);
    if (!earlier) return;
    const known = this.byKey.get(key);
    const earlierLine = earlier.position.keyLine;
    if (known) known.count++;
    else this.byKey.set(key, { member, earlierLine, count: 1 });
  }

  /** Forgets a parse that was given up. */
  clear(): void {
    this.byKey.clear();
  }

  /** Once for each key, since a generator repeats its slip on every token. */
  reportTo(report: Report): void {
    for (const [key, { member, earlierLine, count }] of this.byKey) {
      const extent =
        count > 1 ? ` It happens ${count} times in this file.` : '';
      report.warning(
        'DUPLICATE_KEY',
        `"${key}" is also written on line ${earlierLine}, and only the later one is read. Remove or rename one of them.${extent}`,
        keySourceOf(member),
      );
    }
  }
}
