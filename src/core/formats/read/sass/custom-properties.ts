import type { AtRule, ChildNode } from 'postcss';
import { assignmentIn } from './assignments';
import type { Callable, SheetScope } from './sheet-scope';
import { nameIn } from './sheets';

const CUSTOM_PROPERTY = /^(--|#\{[\w.$-]*prefix\})/;
const FOR_WHOLE_PAGE =
  /^(html|body|:host)$|^[^\s>]*(:root|theme|mode|dark|light)[^\s>]*$|^(html|body)?\[data-[^\]]*\]$/;

/** Whether a selector may be the page's or a mode's, and not only a component's. */
export function isPageSelector(selector: string): boolean {
  return FOR_WHOLE_PAGE.test(selector.replace(/^(:root|html)[\s>]+/, ''));
}

export function mixinOf(rule: AtRule, scope: SheetScope): Callable | undefined {
  const [name = '', namespace] = nameIn(rule).split('.').reverse();
  return scope.find('mixins', name, namespace);
}

/** Whether a statement has a custom property written in it. */
export function declares(node: ChildNode): boolean {
  if (node.type === 'decl') return CUSTOM_PROPERTY.test(node.prop);
  return node.type !== 'comment' && !!node.nodes?.some(declares);
}

/** Whether following a statement leads to custom properties. */
type Reach = 'none' | 'maybe' | 'sure';

/** A statement in a mixin or a loop is asked about many times. */
const REACHES = new WeakMap<ChildNode, Reach>();

export function reachOf(node: ChildNode, scope: SheetScope): Reach {
  if (node.type === 'comment') return 'none';
  if (node.type === 'decl') {
    if (declares(node)) return 'sure';
    const matters = node.prop.startsWith('#{') || assignmentIn(node)?.isGlobal;
    return matters ? 'maybe' : 'none';
  }
  const known = REACHES.get(node);
  if (known) return known;
  // A mixin may include itself.
  REACHES.set(node, 'maybe');
  const all = (node.nodes ?? []).map((child) => reachOf(child, scope));
  if (node.type === 'rule') {
    // It may set the size of a rem.
    if (/:root|html/.test(node.selector)) all.push('maybe');
  } else if (node.name === 'include') {
    const mixin = mixinOf(node, scope);
    all.push(mixin ? reachOf(mixin.rule, mixin.scope) : 'maybe');
  } else if (node.name === 'content' || node.name === 'import') {
    all.push('maybe');
  }
  const reach = all.includes('sure')
    ? 'sure'
    : (all.find((each) => each === 'maybe') ?? 'none');
  REACHES.set(node, reach);
  return reach;
}
