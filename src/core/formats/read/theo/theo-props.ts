import type { Details } from '../../assemble/declaration';
import {
  childOf,
  keySourceOf,
  plainMembers,
  plainOf,
  stringOf,
  type TreeNode,
} from '../../parse/tree';
import type { Report } from '../../parse/report';
import { isGradientText } from '../../values/gradient';
import { membersOf } from '../figma/figma-export';
import type { UntypedToken } from '../untyped/declare-tokens';
import type { TheoAliases } from './theo-aliases';

const READ_KEYS = ['name', 'value', 'comment', 'deprecated'];

/** A file's props, which it gives as a list with names or as a map. */
export function propsIn(root: TreeNode): [string | undefined, TreeNode][] {
  const props = childOf(root, 'props');
  if (props?.kind !== 'array') return membersOf(props);
  return props.items.map((prop) => {
    const name = childOf(prop, 'name');
    return [name?.kind === 'scalar' ? String(name.value) : undefined, prop];
  });
}

function readProp(
  name: string,
  node: TreeNode,
  fields: ReadonlyMap<string, TreeNode>,
  written: TreeNode,
  aliases: TheoAliases,
): UntypedToken {
  const filled = aliases.fill(written);
  const value = filled ?? written;
  const [category = '', label = '', comment] = [
    'category',
    'type',
    'comment',
  ].map((key) => stringOf(fields.get(key)));
  const details: Details = {};
  if (comment?.trim()) details.description = comment.trim();
  const rest = [...fields].filter(([key]) => !READ_KEYS.includes(key));
  if (rest.length > 0)
    details.extensions = { 'com.salesforce.theo': plainMembers(rest) };
  const flag = fields.get('deprecated');
  const deprecated = stringOf(flag) ?? Boolean(flag && plainOf(flag));
  // Theo's other types are loose: a length is often a "number".
  const isColor = label === 'color' && !isGradientText(value);
  return {
    segments: [name],
    node,
    value,
    type: isColor ? 'color' : undefined,
    names: [name, label, category],
    details,
    deprecated,
    unreadable: !filled,
  };
}

/** A file's own props, each with what `global` gives all. */
export function readProps(
  root: TreeNode,
  aliases: TheoAliases,
  report: Report,
): Map<string, UntypedToken> {
  const shared = membersOf(childOf(root, 'global'));
  const props = new Map<string, UntypedToken>();
  for (const [name, node] of propsIn(root)) {
    const fields = new Map([...shared, ...membersOf(node)]);
    const value = fields.get('value');
    if (name === undefined || !value) {
      const message = `This prop is not read, because it has no "${value ? 'name' : 'value'}". Give it one.`;
      report.loss('MISSING_TOKEN_VALUE', message, keySourceOf(node), name);
      continue;
    }
    if (props.has(name)) {
      const message = `Two props are called ${name}. As in Theo, the later is read.`;
      report.warning('DUPLICATE_KEY', message, keySourceOf(node), name);
    }
    props.set(name, readProp(name, node, fields, value, aliases));
  }
  return props;
}
