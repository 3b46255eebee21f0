import type { AtRule } from 'postcss';
import { specificityOf } from '../../../formats/read/css/selectors';
import { isRule, rootBlocks } from './blocks';
import type { Block, Stylesheets } from './stylesheets';

/** Whether a rule may hold on a page that names a new mode: a query, or a selector that only rules others out. */
function holdsUnasked({ node }: Block): boolean {
  const isQuery =
    node.parent?.type === 'atrule' && (node.parent as AtRule).name === 'media';
  return isQuery || (isRule(node) && node.selector.includes(':not('));
}

/** The properties that a new mode must declare, or it would get another mode's on some pages. */
export function propertiesLeakingInto(
  sheets: Stylesheets,
  collection: string,
): string[] {
  const leaking = new Set<unknown>(
    sheets.blocks
      .filter(holdsUnasked)
      .filter(({ alternatives }) =>
        alternatives.every((one) => one.has(collection)),
      )
      .map(({ node }) => node),
  );
  return [...sheets.byName]
    .filter(([, all]) => all.some(({ node }) => leaking.has(node.parent)))
    .map(([name]) => name);
}

/** The selectors, and each again with as much weight as it takes to win over the rules before it. */
export function outweighing(
  sheets: Stylesheets,
  selectors: readonly string[],
  file: string,
): string[] {
  const weights = [
    ...rootBlocks(sheets),
    ...sheets.blocks.filter(holdsUnasked),
  ].flatMap((block) =>
    (isRule(block.node) ? block.node.selectors : [])
      .filter((one) => !/\bbody\b/.test(one))
      // A later rule wins a tie, but the order of two sheets is not known.
      .map(
        (one) =>
          specificityOf(one) +
          Number(block.file !== file && holdsUnasked(block)),
      ),
  );
  const needed = Math.max(0, ...weights);
  const stronger = selectors.flatMap((selector) => {
    if (specificityOf(selector) >= needed) return [];
    let weighted = selector.replace(
      /^(:root|html)?/,
      (root) => root || ':root',
    );
    while (specificityOf(weighted) < needed)
      weighted = weighted.replace(/^(:root|html)/, '$1:root');
    return weighted;
  });
  return [...selectors, ...stronger];
}
