import { groupBy } from '../../../model/data/group-by';
import { reportInvalid } from '../dtcg/properties';
import { baseName } from '../../../model/data/file-paths';
import {
  childOf,
  keySourceOf,
  stringOf,
  type TreeNode,
} from '../../parse/tree';
import type { Report } from '../../parse/report';
import type { StudioSet } from './read-sets';

export interface Theme {
  name: string;
  group?: string;
  node: TreeNode;
  /** Disabled sets are absent. */
  sets: Map<StudioSet, 'enabled' | 'source'>;
}

type FindSet = (name: string) => StudioSet | undefined;

/** Sets get moved, and files picked one by one lose their folders, so a unique last name counts. */
function setFinder(sets: readonly StudioSet[]): FindSet {
  const byName = new Map(sets.map((set) => [set.name.normalize(), set]));
  const byBase = groupBy(sets, ({ name }) => baseName(name.normalize()));
  return (given) => {
    const name = given.normalize();
    const [only, other] = byBase.get(baseName(name)) ?? [];
    const isBare = !name.includes('/') || !only?.name.includes('/');
    return byName.get(name) ?? (isBare && !other ? only : undefined);
  };
}

export function readThemes(
  list: TreeNode | undefined,
  sets: readonly StudioSet[],
  report: Report,
): Theme[] {
  if (!list) return [];
  const find = setFinder(sets);
  const missing = new Set<string>();
  const nodes = list.kind === 'array' ? list.items : [list];
  return nodes.flatMap((node): Theme[] => {
    const name = stringOf(childOf(node, 'name'))?.trim();
    const selected = childOf(node, 'selectedTokenSets');
    if (!name || selected?.kind !== 'object') {
      const message =
        'This is not a theme. Write a list of objects, each with a "name" and "selectedTokenSets".';
      report.loss('INVALID_PROPERTY', message, node.position);
      return [];
    }
    const used: Theme['sets'] = new Map();
    for (const [setName, member] of selected.members) {
      const status = stringOf(member)?.trim().toLowerCase();
      const set = find(setName);
      if (status === 'disabled') continue;
      if (status !== 'enabled' && status !== 'source') {
        reportInvalid(member, 'enabled, source or disabled', '', report);
      } else if (set) {
        used.set(set, status);
      } else if (!missing.has(setName)) {
        missing.add(setName);
        const message = `The theme "${name}" uses the set "${setName}", which is not among the files. Include the whole folder, or take the set out of each theme.`;
        report.loss('MISSING_SOURCE', message, keySourceOf(member));
      }
    }
    const group = stringOf(childOf(node, 'group'))?.trim() || undefined;
    return [{ name, group, node, sets: used }];
  });
}

/** What the other sets build on, and then the usual default. */
const LEADING_NAMES = [/^(global|core|base|default)\b(?!.*dark)/i, /^light$/i];

/** Later sets win: first as `tokenSetOrder` lists them, then as themes name them. */
export function orderSets(
  sets: readonly StudioSet[],
  metadata: TreeNode | undefined,
  themes: readonly Theme[],
  report: Report,
): StudioSet[] {
  const order = childOf(metadata, 'tokenSetOrder');
  const find = setFinder(sets);
  const listed = (order?.kind === 'array' ? order.items : []).flatMap(
    (item) => find(stringOf(item) ?? '') ?? [],
  );
  const used = new Set(themes.flatMap((theme) => [...theme.sets.keys()]));
  const unlisted = [...used].filter((set) => !listed.includes(set));
  if (order && unlisted.length > 0) {
    const names = unlisted.map(({ name }) => name).join(', ');
    const message = `tokenSetOrder leaves out ${names}, which therefore come last. Save the tokens from Tokens Studio again, or add them.`;
    report.warning('STALE_SET_ORDER', message, order.position);
  }
  // Files arrive in alphabetical order, which would make dark the default mode.
  const leading = LEADING_NAMES.flatMap((pattern) =>
    sets.filter(({ name }) => pattern.test(baseName(name))),
  );
  return [...new Set([...listed, ...used, ...leading, ...sets])];
}
