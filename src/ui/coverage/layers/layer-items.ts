import { groupBy } from '../../../core/model/data/group-by';
import type { LayerIssue } from '../../../core/figma/file/layer';

export type LayerItem =
  | { kind: 'group'; key: LayerIssue['kind']; issues: LayerIssue[] }
  | { kind: 'issue'; key: string; issue: LayerIssue };

export function layerItems(
  issues: readonly LayerIssue[],
  folded: ReadonlySet<string>,
): LayerItem[] {
  return [...groupBy(issues, (issue) => issue.kind)].flatMap(
    ([key, members]): LayerItem[] => [
      { kind: 'group', key, issues: members },
      ...(folded.has(key) ? [] : members).map((issue): LayerItem => ({
        kind: 'issue',
        key: issue.key,
        issue,
      })),
    ],
  );
}
