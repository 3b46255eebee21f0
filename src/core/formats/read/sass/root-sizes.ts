import type { Place } from '../../../model/findings/finding';
import { isRootElement } from '../css/selectors';
import { placeOf } from './assignments';
import { cssText } from './sass-value';
import type { SheetVariable } from './sheet-variables';
import type { Sheets } from './sheets';

interface RootSize {
  text: string;
  source: Place;
}

const ROOT_SIZE_NAME = /(^|-)((html|root)-font-size|font-size-(html|root))$/;

function sizeIn({ value, place }: SheetVariable): RootSize[] {
  return value.kind === 'number'
    ? [{ text: cssText(value), source: place }]
    : [];
}

/**
 * The font size that some sheets give the page's root. The sheet with that
 * rule is often not at hand, and then a variable that is named for it counts.
 */
export function sassRootSize(
  paths: readonly string[],
  sheets: Sheets,
  variables: readonly SheetVariable[],
): RootSize | undefined {
  const stated = paths.flatMap((path) => {
    const root = sheets.root(path);
    return (root instanceof Error ? [] : root.nodes)
      .flatMap((node) =>
        node.type === 'rule' && node.selectors.some(isRootElement)
          ? node.nodes
          : [],
      )
      .flatMap((node) => {
        if (node.type !== 'decl' || node.prop !== 'font-size') return [];
        const [, name] =
          /^(?:#\{)?(?:[\w-]+\.)?\$([\w-]+)\}?$/.exec(node.value) ?? [];
        return name === undefined
          ? { text: node.value, source: placeOf(path, node) }
          : variables.filter((one) => one.name === name).flatMap(sizeIn);
      });
  });
  const named = variables.filter(({ name }) => ROOT_SIZE_NAME.test(name));
  return stated.at(-1) ?? named.flatMap(sizeIn).at(-1);
}
