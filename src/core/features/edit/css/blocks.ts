import type { Container, Rule } from 'postcss';
import type { Block, Stylesheets } from './stylesheets';

export const isRule = (node: Container): node is Rule => node.type === 'rule';

/** The rules that hold in one mode of a collection and nowhere else. */
export function blocksOnlyOf(
  { blocks }: Stylesheets,
  collection: string,
  mode: string,
): Block[] {
  return blocks.filter(({ alternatives }) =>
    alternatives.every((one) => one.size === 1 && one.get(collection) === mode),
  );
}

/** The rules that hold wherever no mode overrides them. */
export function rootBlocks({ blocks }: Stylesheets): Block[] {
  return blocks.filter(({ alternatives }) =>
    alternatives.some(({ size }) => size === 0),
  );
}
