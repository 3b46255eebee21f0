import type { Container, Rule } from 'postcss';
import parse from 'postcss/lib/parse';
import { THEME } from '../../../formats/read/css/property';
import {
  alternativesIn,
  selectorConditions,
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
    const selector = [...(isDefault ? [':root'] : []), ...selectors].join(', ');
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

/** Changes the selectors of the rules that stand for a mode, or for any of a collection. */
export function renamer(
  sheets: Stylesheets,
  { collection, mode }: { collection: string; mode?: string },
  name: string,
): () => void {
  const rules = sheets.blocks
    .filter(({ alternatives }) =>
      alternatives.some(
        (one) =>
          one.has(collection) &&
          (mode ?? one.get(collection)) === one.get(collection),
      ),
    )
    .map(({ node }) => node)
    .filter(isRule);
  const renamed = (selector: string): string =>
    mode === undefined
      ? selector.replace(`[data-${collection}`, () =>
          attributeFor(name, '').replace(/=.*/, ''),
        )
      : (selectorAfter(selector, collection, mode, name) ?? selector);
  const changes = rules.map(
    (rule) => [rule, rule.selectors.map(renamed)] as const,
  );
  if (
    changes.every(
      ([rule, selectors]) => selectors.join() === rule.selectors.join(),
    )
  ) {
    throw new Refusal(
      `No selector spells "${mode ?? collection}", so the files have no name to change. Keep the name, or change them by hand.`,
    );
  }
  return () => {
    for (const [rule, selectors] of changes) rule.selectors = selectors;
  };
}
