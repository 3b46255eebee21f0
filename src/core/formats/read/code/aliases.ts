import { append, groupBy } from '../../../model/data/group-by';
import { holdsModes } from '../../modes/mode-words';
import { isModeName } from '../../modes/sibling-groups';
import { plainOf, type TreeNode } from '../../parse/tree';
import type { CodeValue } from '../javascript/code-value';
import type { Origin } from './value-trees';

/** A token's value, or a part of one, in one file. */
export interface Use {
  file: string;
  path: string;
  node: TreeNode;
  /** Nothing can refer to a part of a composite. */
  isPart?: boolean;
  isInTheme?: boolean;
}

/** The groups around a token that make it one mode's. */
function modeOf({ path, isInTheme }: Use): string {
  const groups = path.split('.').slice(0, -1);
  const isMode = (name: string, index: number): boolean =>
    (index === 0 && !!isInTheme) ||
    isModeName(name) ||
    name === 'default' ||
    holdsModes(groups[index - 1] ?? '');
  return groups.filter(isMode).join();
}

function chainOf(value: CodeValue | undefined): CodeValue[] {
  const chain: CodeValue[] = [];
  for (let link = value; link; link = link.via) chain.push(link);
  return chain;
}

/** For each value that is taken unchanged from another token, that token's path. */
export function findAliases(
  uses: readonly Use[],
  origins: ReadonlyMap<TreeNode, Origin>,
): Map<TreeNode, string> {
  const tokens = uses.filter(({ isPart }) => !isPart);
  const borrowings = ({ node }: Use): number =>
    origins.get(node)?.borrowings ?? 0;
  // Of the tokens that share one value, the one that it was written for owns it.
  const owners = new Map<CodeValue | undefined, Use[]>();
  for (const use of tokens.toSorted((a, b) => borrowings(a) - borrowings(b)))
    append(owners, origins.get(use.node)?.value, use);
  const byPath = groupBy(tokens, ({ path }) => path);
  const textOf = ({ node }: Use): string => JSON.stringify(plainOf(node));

  /** An alias must give the same value in every mode as the code does. */
  function holds(use: Use, target: Use): boolean {
    if (![modeOf(use), ''].includes(modeOf(target))) return false;
    const twins = byPath.get(use.path) ?? [];
    return (byPath.get(target.path) ?? []).every(
      (other) =>
        textOf(other) === textOf(target) ||
        (other.file !== use.file &&
          target.file === use.file &&
          twins.some(({ file }) => file === other.file)),
    );
  }

  const aliases = new Map<TreeNode, string>();
  for (const use of uses) {
    const chain = chainOf(origins.get(use.node)?.value).flatMap(
      (link) =>
        owners.get(link)?.find((owner) => owner === use || holds(use, owner)) ??
        [],
    );
    const target =
      chain[chain.findLastIndex(({ path }) => path === use.path) + 1];
    if (target && !/[{}";]/.test(target.path))
      aliases.set(use.node, target.path);
  }
  return aliases;
}

/** A node that refers to a token, in place of one that had its value. */
export function aliasNode({ position }: TreeNode, path: string): TreeNode {
  return {
    kind: 'scalar',
    position: { ...position, unknown: undefined },
    value: `{${path}}`,
  };
}
