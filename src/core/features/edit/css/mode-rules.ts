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
import { isRule, rootBlocks } from './blocks';
import { outweighing } from './rival-rules';
import type { Block, Stylesheets } from './stylesheets';

function standsFor(
  selector: string,
  collection: string,
  mode: string,
): boolean {
  const conditions = selectorConditions(selector);
  return conditions?.size === 1 && conditions.get(collection) === mode;
}

export function attributeFor(collection: string, mode: string): string {
  if (/^[\w-]+$/.test(collection))
    return `[data-${collection}=${cssString(mode)}]`;
  throw new Refusal(
    `In CSS, a collection's name is that of an attribute, which "${collection}" cannot be. Rename it to "${slug(collection)}".`,
  );
}

/** The selector for a mode, in the manner of another mode's if that reads back as this one. */
export function selectorAfter(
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
