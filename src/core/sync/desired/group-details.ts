import type { GroupRecords } from '../../figma/ledger/records';
import { storedBytes } from '../../figma/ledger/write-ledger';
import { groupBy } from '../../model/data/group-by';
import { enclosingGroups } from '../../model/tokens/enclosing-groups';
import type { TokenSet } from '../../model/tokens/token-set';
import { legalPath } from '../../model/tokens/variable-names';
import type { Layout } from './layout';

/** A header has 100 kB, of which its source's settings may take 40. */
const MAX_BYTES = 45_000;

/** Figma's groups hold nothing, so each collection's ledger keeps the details of its tokens' groups. */
export function addGroupDetails(layout: Layout, set: TokenSet): void {
  if (!set.groups) return;
  const members = groupBy(layout.variables.values(), (each) => each.collection);
  for (const collection of layout.collections) {
    const groups = new Set(
      members
        .get(collection.name)
        ?.flatMap(({ token }) => enclosingGroups(set, token.segments)),
    );
    let bytes = 0;
    const kept: [string, GroupRecords[string]][] = [];
    const dropped: string[] = [];
    for (const { segments, ...details } of groups) {
      const entry: (typeof kept)[number] = [legalPath(segments), details];
      const size = storedBytes(JSON.stringify(entry));
      if (bytes + size > MAX_BYTES) {
        dropped.push(entry[0]);
        continue;
      }
      bytes += size;
      kept.push(entry);
    }
    if (kept.length > 0) collection.groups = Object.fromEntries(kept);
    for (const path of dropped) {
      layout.findings.push({
        code: 'GROUP_NOT_KEPT',
        severity: 'warning',
        message: `The record of "${collection.name}" has no room for the description and extensions of the group "${path}", so an export will lack them. Shorten those of its groups.`,
        path,
      });
    }
  }
}
