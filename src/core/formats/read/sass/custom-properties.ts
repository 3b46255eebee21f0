import type { ChildNode, Declaration, Root, Rule } from 'postcss';
import { assignmentIn, placeOf } from './assignments';
import type { Compiled } from './compile-sheet';
import { cssText, NotKnown, orUnknown, string } from './sass-value';
import type { Sheets } from './sheets';

const CUSTOM_PROPERTY = /^(--|#\{[\w.$-]*prefix\})/;
const FOR_WHOLE_PAGE = /:root|\bhtml\b|\[data-|@mixin/;
/** A mixin in such a rule may give a mode its values. */
const MODE_RULE = /^[^\s>]*(:root|theme|mode|dark|light)[^\s>]*$/;
const ROOT = /(^|,)\s*(:root|html)\s*(,|$)/;
const PLAIN_AT_RULE = /^(media|supports|layer|theme)$/;

function declares(node: ChildNode | Root): boolean {
  if (node.type === 'decl') return CUSTOM_PROPERTY.test(node.prop);
  return node.type !== 'comment' && !!node.nodes?.some(declares);
}

/** Whether a sheet has custom properties that may be more than one component's. */
export function hasPageProperties(
  path: string,
  text: string,
  sheets: Sheets,
): boolean {
  if (!/--|prefix\}/.test(text) || !FOR_WHOLE_PAGE.test(text)) return false;
  const root = sheets.root(path);
  return !(root instanceof Error) && declares(root);
}

function isAssignment(node: ChildNode): boolean {
  return node.type === 'decl' && assignmentIn(node) !== undefined;
}

function isRootFontSize({ prop, parent }: Declaration): boolean {
  return (
    prop === 'font-size' &&
    parent?.type === 'rule' &&
    ROOT.test((parent as Rule).selector)
  );
}

/**
 * The CSS of a sheet's custom properties, each on its own line. Undefined if
 * a mixin, a condition or an unknown value has a say in them.
 */
export function propertiesAsCss(
  file: string,
  root: Root,
  { evaluate }: Compiled,
): string | undefined {
  let css = '';
  let line = 1;

  function write(node: ChildNode, text: string): void {
    const place = placeOf(file, node);
    if (place.line > line)
      css += '\n'.repeat(place.line - line) + ' '.repeat(place.column - 1);
    line = Math.max(line, place.line);
    const filled = text.replace(/#\{([^{}]*)\}/g, (_, expression: string) =>
      cssText(evaluate(expression, place), false),
    );
    if (filled.includes('#{')) throw new NotKnown('it is nested');
    css += filled.replaceAll('\n', ' ');
  }

  function follow(node: ChildNode, isInRule: boolean): void {
    if (node.type === 'decl' && (declares(node) || isRootFontSize(node))) {
      // The root's font size is an expression, and a custom property is text.
      const value =
        declares(node) || !node.value.includes('$')
          ? node.value
          : `#{${node.value}}`;
      write(
        node,
        `${node.prop}: ${value}${node.important ? ' !important' : ''};`,
      );
    } else if (
      node.type === 'rule' &&
      (declares(node) ||
        ROOT.test(node.selector) ||
        MODE_RULE.test(node.selector))
    ) {
      write(node, `${node.selector} {`);
      for (const child of node.nodes)
        follow(child, declares(node) || MODE_RULE.test(node.selector));
      css += '}';
    } else if (
      node.type === 'atrule' &&
      PLAIN_AT_RULE.test(node.name) &&
      node.nodes
    ) {
      write(node, `@${node.name} ${node.params} {`);
      for (const child of node.nodes) follow(child, isInRule);
      css += '}';
    } else if (
      declares(node) ||
      (isInRule &&
        (isAssignment(node) ||
          (node.type === 'atrule' && node.name === 'include')))
    ) {
      throw new NotKnown('it needs more than values');
    }
  }

  // Values are worked out with the variables as they are at the sheet's end.
  const first = root.nodes.findIndex(declares);
  if (root.nodes.slice(first).some(isAssignment)) return undefined;
  const result = orUnknown({ file, line: 1, column: 1 }, () => {
    for (const node of root.nodes) follow(node, false);
    return string('');
  });
  return result.kind === 'unknown' ? undefined : css;
}
