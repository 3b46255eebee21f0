import type { Declaration } from '../../assemble/declaration';
import {
  childOf,
  keySourceOf,
  stringOf,
  type TreeNode,
} from '../../parse/tree';
import { tokenCount, type Report } from '../../parse/report';

/** Gives tokens the variable ids that `figma_variables` maps to their paths. */
export function linkVariables(
  section: TreeNode | undefined,
  tokens: readonly Declaration[],
  report: Report,
): void {
  if (section?.kind !== 'object') return;
  const byPath = new Map(tokens.map((token) => [token.path, token]));
  const unused: TreeNode[] = [];
  for (const [key, entry] of section.members) {
    if (key === 'imported_from' || key === 'mismatches') continue;
    const token = byPath.get(stringOf(entry)?.trim() ?? '');
    const id = /^\d+:\d+$/.test(key) ? `VariableID:${key}` : key;
    if (token && id.startsWith('VariableID:')) token.details.figma = { id };
    else unused.push(entry);
  }

  const [first, ...others] = unused;
  if (first) {
    const more = others.length > 0 ? `, like ${others.length} more` : '';
    const message = `"${first.position.key}" does not map a variable id to a token${more}, so it is not used. Write it like "VariableID:1:2": "colors.primary".`;
    report.warning('INVALID_PROPERTY', message, keySourceOf(first));
  }
  reportMismatches(section.members.get('mismatches'), report);
}

function reportMismatches(list: TreeNode | undefined, report: Report): void {
  const open = (list?.kind === 'array' ? list.items : []).filter(
    (item) => stringOf(childOf(item, 'status')) !== 'matched',
  );
  const [first] = open;
  if (!first) return;
  const message = `The file notes that Figma differed on ${tokenCount(open.length)}. The values in these notes are not used: the code's are. Check them in the preview.`;
  report.warning('UNKNOWN_KEY', message, first.position);
}
