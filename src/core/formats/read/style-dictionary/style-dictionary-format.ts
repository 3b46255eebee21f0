import { statedBareUnit } from '../../../model/config/config';
import { groupBy } from '../../../model/data/group-by';
import { curlyPath } from '../../values/reference-syntax';
import { dataRoots } from '../../assemble/data-files';
import type { Format } from '../../assemble/format';
import { plainLayout } from '../../assemble/plain-layout';
import { feedsOf } from '../../assemble/writable';
import { keySourceOf, type ObjectNode, type TreeNode } from '../../parse/tree';
import { isProjectFile } from '../plain-json/project-files';
import type { Report } from '../../parse/report';
import { declareTokens, untypedTokens } from '../untyped/declare-tokens';
import { firstGuess } from '../untyped/untyped-dialect';
import { givenValue, keysOf } from '../untyped/value-modes';
import { settleBareSizes } from './bare-sizes';
import { findTokens, type FoundToken } from './find-tokens';
import { withGroupAliases } from './group-aliases';
import { readToken } from './read-token';
import { schemaOf, setsOf } from './sets';
import { categoriesIn, statedType } from './stated-types';
import type { Dictionary } from './token-value';

export const styleDictionaryFormat: Format = {
  id: 'style-dictionary',
  read(input) {
    const { files, report } = input;
    const roots = dataRoots(input).filter((root) => !isProjectFile(root));
    const holders = roots
      .map((root) => ({ root, found: findTokens(root) }))
      .filter(({ found }) => found.length > 0);
    const certain = holders.filter(
      ({ root, found }) => input.isStated || isCertain(root, found),
    );
    if (certain.length === 0) return undefined;

    // Beside files that leave no doubt, the shape alone is enough.
    const own = holders.filter(
      (holder) => certain.includes(holder) || isAllGroups(holder.root),
    );
    const all = own.flatMap(({ found }) => found);
    const byKeys = groupBy(all, ({ value }) => keysOf(value));
    const dictionary: Dictionary = {
      roots,
      categories: categoriesIn(all),
      isCommon: (node) => (byKeys.get(keysOf(node))?.length ?? 0) > 1,
    };
    const tokens = withGroupAliases(
      own.map(({ root, found }) => {
        files.use(root.position.file, 'tokens');
        reportStrays(root, found, report);
        return found.map((token) => readToken(token, dictionary, report));
      }),
    );
    const sizes = statedBareUnit(input.config)
      ? undefined
      : settleBareSizes(tokens.flat(), input);
    const documents = own.map(({ root }, index) =>
      declareTokens(root.position.file, tokens[index] ?? [], report),
    );
    const statesModes = all.some(({ node }) => setsOf(node));
    const layout = plainLayout(documents, input);
    return {
      label: 'Style Dictionary',
      tokens: untypedTokens(documents, input, sizes, layout),
      statesModes,
      writable: input.trees
        ? undefined
        : { format: 'style-dictionary', feeds: feedsOf(layout.layers) },
    };
  },
};

function isAllGroups(root: ObjectNode): boolean {
  return [...root.members].every(
    ([key, { kind }]) => kind === 'object' || key.startsWith('$'),
  );
}

/** Forms and settings have keys called `value` too. */
function isCertain(root: ObjectNode, found: readonly FoundToken[]): boolean {
  const telling = found.filter(isTelling).length;
  const needed = isAllGroups(root) ? found.length / 4 : found.length / 2;
  const inTokens = new Set<TreeNode>(found.map(({ node }) => node));
  // A plain theme may have one colour that happens to be called "value".
  const bare = leavesOutside(root, inTokens).filter(
    (leaf) => firstGuess(leaf, [])?.basis === 'form',
  );
  return telling >= needed && bare.length < telling;
}

function isTelling({ segments, node, value: written }: FoundToken): boolean {
  const { value } = givenValue(written);
  if (schemaOf(node)) return true;
  if (curlyPath(value)?.includes('.')) return true;
  if (['content', 'asset'].includes(segments[0] ?? '')) return true;
  const stated = statedType(node);
  if (stated && !['string', 'number', 'boolean'].includes(stated)) return true;
  const guess = firstGuess(value, segments.slice(0, -1));
  if (guess?.basis === 'name') return true;
  const isCommon = guess?.type === 'boolean' || guess?.type === 'duration';
  return guess?.basis === 'form' && !isCommon;
}

function leavesOutside(node: TreeNode, tokens: Set<TreeNode>): TreeNode[] {
  if (tokens.has(node)) return [];
  if (node.kind !== 'object') return [node];
  return [...node.members]
    .filter(([key]) => key !== '$schema')
    .flatMap(([, member]) => leavesOutside(member, tokens));
}

function reportStrays(
  root: ObjectNode,
  found: readonly FoundToken[],
  report: Report,
): void {
  const strays = leavesOutside(root, new Set(found.map(({ node }) => node)));
  const isSlip = ({ position }: TreeNode): boolean =>
    /^\$?v[aelu]{2,5}$/i.test(position.key.trim());
  for (const slip of strays.filter(isSlip)) {
    // Most likely a mistyped token, which must not look like a removed one.
    const message = `"${slip.position.key}" is not "value", so this is not a token. Correct the key.`;
    report.loss('MISSING_TOKEN_VALUE', message, keySourceOf(slip));
  }
  const [first, ...others] = strays.filter(
    (stray) =>
      !isSlip(stray) && !/^[$_](comment|description)$/.test(stray.position.key),
  );
  if (!first) return;
  const more = others.length > 0 ? `, like ${others.length} more here` : '';
  const message = `"${first.position.key}" is outside any token${more}, so it is not read as one. A token is an object with a "value".`;
  report.warning('UNKNOWN_KEY', message, keySourceOf(first));
}
