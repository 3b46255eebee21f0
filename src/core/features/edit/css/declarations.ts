import type { ChildNode, Container, Declaration } from 'postcss';
import { segmentsOf } from '../../../formats/read/css/property';
import { sharedLength } from '../intent/shared-length';
import { Refusal } from '../text/refusal';
import type { Block, Stylesheets } from './stylesheets';

const PROPERTY_NAME = /(?<![\w-])--[\w\u0080-\uffff-]+/g;

function propertiesIn({ nodes = [] }: Container): Declaration[] {
  return nodes.filter(
    (node): node is Declaration =>
      node.type === 'decl' && node.prop.startsWith('--'),
  );
}

/** Of some declarations, the one with the longest shared start of its name; of equals, the last. */
function nearest(
  all: readonly Declaration[],
  name: string,
): Declaration | undefined {
  const segments = segmentsOf(name);
  const shared = ({ prop }: Declaration): number =>
    sharedLength(segmentsOf(prop), segments);
  return all.toSorted((a, b) => shared(a) - shared(b)).at(-1);
}

/** The comment on the rest of a declaration's line. */
function commentAfter(node: Declaration): ChildNode | undefined {
  const next = node.next();
  return next?.type === 'comment' && !next.raws.before?.includes('\n')
    ? next
    : undefined;
}

/**
 * The rules that a new declaration belongs in: the one with its nearest kin,
 * and any that repeats it, as a media query often repeats a class.
 */
export function homesFor(blocks: readonly Block[], name: string): Block[] {
  const kin = nearest(
    blocks.flatMap(({ node }) => propertiesIn(node)),
    name,
  );
  const home = blocks.find(({ node }) => node === kin?.parent) ?? blocks.at(-1);
  const namesIn = ({ node }: Block): string =>
    propertiesIn(node)
      .map(({ prop }) => prop)
      .sort()
      .join();
  return home
    ? blocks.filter(
        (block) => block === home || (kin && namesIn(block) === namesIn(home)),
      )
    : [];
}

/** Declares a property beside its kin, laid out as they are. */
export function declare(
  sheets: Stylesheets,
  block: Block,
  name: string,
  value: string,
): void {
  const kin = nearest(propertiesIn(block.node), name);
  const before = kin
    ? kin.raws.before?.replace(/^.*?(\r?\n[^\n]*)$/s, '$1')
    : `${block.node.raws.after ?? ''}${block.step ?? ' '}`;
  const node = { prop: name, value };
  if (kin) block.node.insertAfter(commentAfter(kin) ?? kin, node);
  else block.node.append(node);
  const added = propertiesIn(block.node).findLast(({ prop }) => prop === name);
  if (!added) return;
  // Spaces that line up a column of values do not suit another name.
  added.raws = { before, between: kin?.raws.between === ':' ? ':' : ': ' };
  for (const conditions of block.alternatives)
    sheets.declared(name).push({ name, node: added, conditions });
}

export function removeProperty(sheets: Stylesheets, name: string): void {
  for (const { node } of sheets.declared(name)) {
    if (!node.parent) continue;
    commentAfter(node)?.remove();
    // A blank line that sets a group apart stays with the rest of the group.
    const next = node.next();
    if (next && /\n\s*\n/.test(node.raws.before ?? ''))
      next.raws.before = node.raws.before;
    node.remove();
  }
}

/** A rule that is no token may use one, which no reading of the tokens would show. */
export function checkUnused(sheets: Stylesheets, name: string): void {
  for (const root of sheets.roots) {
    root.walkDecls(({ prop, value, source }) => {
      if (prop === name) {
        throw new Refusal(
          `Line ${source?.start?.line} still declares ${name}, in a rule that is no mode. Remove that first.`,
        );
      }
      if (!value.match(PROPERTY_NAME)?.includes(name)) return;
      throw new Refusal(
        `"${prop}" on line ${source?.start?.line} still uses ${name}. Change that first.`,
      );
    });
  }
}

/** Renames properties all at once, wherever they are declared or used. */
export function renameProperties(
  sheets: Stylesheets,
  names: ReadonlyMap<string, string>,
): void {
  if (names.size === 0) return;
  const renamed = (text: string): string =>
    text.replace(PROPERTY_NAME, (name) => names.get(name) ?? name);
  for (const root of sheets.roots) {
    root.walkAtRules('property', (rule) => {
      rule.params = renamed(rule.params);
    });
    root.walkDecls((node) => {
      const { value: withComments } = node.raws;
      node.prop = renamed(node.prop);
      node.value = renamed(node.value);
      if (withComments)
        node.raws.value = {
          value: renamed(withComments.value),
          raw: renamed(withComments.raw),
        };
    });
  }
}
