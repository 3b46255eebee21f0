import type { Container, Rule } from 'postcss';
import { selectorConditions } from '../../../formats/read/css/selectors';
import { withModeName } from '../intent/mode-name-in';
import { Refusal } from '../text/refusal';
import { isRule } from './blocks';
import { attributeFor, selectorAfter } from './mode-rules';
import type { Stylesheets } from './stylesheets';

function removeEmptied(node: Container): void {
  const parent = node.parent as Container | undefined;
  node.remove();
  if (parent?.type === 'atrule' && parent.nodes?.length === 0)
    removeEmptied(parent);
}

export function removeMode(
  sheets: Stylesheets,
  collection: string,
  mode: string,
): void {
  for (const { file, node, alternatives } of sheets.blocks) {
    const isOf = alternatives.map((one) => one.get(collection) === mode);
    if (isOf.every(Boolean)) {
      const root = node.root();
      // What else the rule sets, such as `color-scheme`, goes with its mode.
      removeEmptied(node);
      if (root.nodes.every(({ type }) => type === 'comment'))
        sheets.removedFiles.add(file);
    } else if (isOf.some(Boolean) && isRule(node)) {
      const others = node.selectors.filter(
        (one) => !withModeName(one, mode, mode),
      );
      if (others.length > 0) node.selectors = others;
    }
  }
}

/** An attribute or a class within a selector. */
const MARK = /\[[^\]]*\]|\.[\w-]+/g;

const plainMark = (mark: string): string => mark.replace(/["'\s]/g, '');

/** Gives the step that renames a mode, or a collection, in every selector that names it, `:not()` included. */
export function renamer(
  sheets: Stylesheets,
  { collection, mode }: { collection: string; mode?: string },
  name: string,
): () => void {
  const marks = new Set(
    sheets.blocks
      .filter(({ alternatives }) =>
        alternatives.some(
          (one) =>
            one.has(collection) &&
            (mode === undefined || one.get(collection) === mode),
        ),
      )
      .flatMap(({ node }) => (isRule(node) && node.selector.match(MARK)) || [])
      .map(plainMark),
  );
  const attribute = new RegExp(
    `^\\[data-${collection.replace(/[^\w-]/g, '.')}(?![\\w-])`,
  );
  function renamed(mark: string): string {
    if (mode === undefined)
      return mark.replace(attribute, () =>
        attributeFor(name, '').replace(/=.*/, ''),
      );
    const isOwn =
      marks.has(plainMark(mark)) &&
      (selectorConditions(mark)?.get(collection) ?? mode) === mode;
    return (isOwn && selectorAfter(mark, collection, mode, name)) || mark;
  }
  const changes: [Rule, string][] = [];
  for (const root of sheets.roots) {
    root.walkRules((rule) => {
      const selector = rule.selector.replace(MARK, renamed);
      if (selector !== rule.selector) changes.push([rule, selector]);
    });
  }
  if (changes.length === 0) {
    throw new Refusal(
      `No selector spells "${mode ?? collection}", so the files have no name to change. Keep the name, or change them by hand.`,
    );
  }
  return () => {
    for (const [rule, selector] of changes) rule.selector = selector;
  };
}
