import type { AtRule, Container, Rule } from 'postcss';
import parse from 'postcss/lib/parse';
import { THEME } from '../../../formats/read/css/property';
import {
  alternativesIn,
  selectorConditions,
  specificityOf,
} from '../../../formats/read/css/selectors';
import { cssString } from '../../../formats/write/code/css-syntax';
import {
  baseName,
  normalizePath,
  siblingPath,
} from '../../../model/data/file-paths';
import { slug } from '../../../model/tokens/slug';
import { withModeName } from '../intent/mode-name-in';
import { Refusal } from '../text/refusal';
import type { Block, Stylesheets } from './stylesheets';

const isRule = (node: Container): node is Rule => node.type === 'rule';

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

function standsFor(
  selector: string,
  collection: string,
  mode: string,
): boolean {
  const conditions = selectorConditions(selector);
  return conditions?.size === 1 && conditions.get(collection) === mode;
}

function attributeFor(collection: string, mode: string): string {
  if (/^[\w-]+$/.test(collection))
    return `[data-${collection}=${cssString(mode)}]`;
  throw new Refusal(
    `In CSS, a collection's name is that of an attribute, which "${collection}" cannot be. Rename it to "${slug(collection)}".`,
  );
}

/** The selector for a mode, in the manner of another mode's if that reads back as this one. */
function selectorAfter(
  selector: string,
  collection: string,
  from: string,
  mode: string,
): string | undefined {
  const renamed = withModeName(selector, from, mode);
  if (renamed === undefined || /:not\(/i.test(selector)) return undefined;
  // A class of the team's own is a mode by what it declares, and not by its name.
  if (!selectorConditions(selector) && slug(mode) === mode) return renamed;
  const asClass =
    collection === THEME && selector.includes('.')
      ? [`.theme-${slug(mode)}`]
      : [];
  return (
    [renamed, ...asClass].find((one) => standsFor(one, collection, mode)) ??
    attributeFor(collection, mode)
  );
}

function selectorsAfter(
  { node, alternatives }: Block,
  collection: string,
  mode: string,
): string[] {
  const modes = alternatives.flatMap(
    (one) => (one.size === 1 && one.get(collection)) || [],
  );
  const from = modes.includes(mode) ? mode : (modes[0] ?? '');
  const selectors = isRule(node) ? node.selectors.flatMap(alternativesIn) : [];
  return [
    ...new Set(
      selectors.flatMap(
        (one) => selectorAfter(one, collection, from, mode) ?? [],
      ),
    ),
  ];
}

function emptyRuleText({ node }: Block, selector: string): string {
  const lineEnd = node.root().toString().includes('\r\n') ? '\r\n' : '\n';
  return `${selector} {${lineEnd}}${lineEnd}`;
}

/** Writes an empty rule after another, or after the query that it stands in. */
function ruleAfter(model: Block, selector: string): Container {
  let outer = model.node;
  const isQuery = (node: Container | undefined): boolean =>
    node?.type === 'rule' ||
    (node?.type === 'atrule' && Object(node).name !== 'layer');
  while (isQuery(outer.parent as Container)) outer = outer.parent as Container;
  const rule = parse(emptyRuleText(model, selector)).first as Rule;
  const last = /\r?\n[ \t]*$/.exec(outer.raws.after ?? '')?.[0] ?? '';
  const lineEnd = /\r?\n/.exec(last)?.[0] ?? '';
  outer.after(rule);
  rule.raws = {
    before: lineEnd + last,
    between: ' ',
    semicolon: true,
    after: last,
  };
  return rule;
}

/** How much further a rule's declarations are indented than its braces. */
function stepIn({ node, step = '  ' }: Block): string {
  const [inner, outer] = [node.first?.raws.before, node.raws.after].map(
    (text) => /\n([ \t]*)$/.exec(text ?? '')?.[1],
  );
  return inner?.slice(outer?.length) ?? step;
}

/** Where a file is the mode, a new mode is a new file. */
function fileAfter(
  sheets: Stylesheets,
  model: Block,
  from: string,
  mode: string,
): Block | undefined {
  const name = withModeName(baseName(model.file), from, mode);
  const file = name && siblingPath(model.file, name);
  const isTaken = sheets.inputs.some(
    ({ path }) => normalizePath(path) === file,
  );
  if (
    !file ||
    isTaken ||
    !isRule(model.node) ||
    model.node.parent?.type !== 'root'
  )
    return undefined;
  const rule = sheets.create(file, emptyRuleText(model, model.node.selector))
    .first as Rule;
  rule.raws.semicolon = true;
  return { ...model, file, node: rule };
}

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
function outweighing(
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

/** A new, empty rule for one mode alone. */
export function addModeBlock(
  sheets: Stylesheets,
  collection: string,
  mode: string,
  isDefault = false,
): Block {
  const conditions = new Map([[collection, mode]]);
  const kin = sheets.blocks.filter(({ alternatives }) =>
    alternatives.some((one) => one.has(collection)),
  );
  const ofMode = kin.filter(({ alternatives }) =>
    alternatives.some((one) => one.get(collection) === mode),
  );
  const named = (ofMode.length > 0 ? ofMode : kin).findLast(
    (block) => selectorsAfter(block, collection, mode).length > 0,
  );
  const model = named ?? kin.at(-1) ?? rootBlocks(sheets)[0];
  if (!model)
    throw new Refusal('The files have no rule to put a new one after.');
  const from = model.alternatives[0]?.get(collection) ?? '';
  const selectors = named ? selectorsAfter(named, collection, mode) : [];
  const isFile =
    !named && isRule(model.node) && model.node.parent?.type === 'root';
  let block = isFile ? fileAfter(sheets, model, from, mode) : undefined;
  if (!block) {
    if (!named) selectors.push(attributeFor(collection, mode));
    const last =
      sheets.blocks.findLast(({ file }) => file === model.file) ?? model;
    const selector = [
      ...(isDefault ? [':root'] : []),
      ...(kin.length > 0 && !isDefault
        ? outweighing(sheets, selectors, model.file)
        : selectors),
    ].join(', ');
    block = { ...model, node: ruleAfter(last, selector) };
  }
  block.alternatives = [conditions];
  block.step = stepIn(model);
  sheets.blocks.push(block);
  return block;
}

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
