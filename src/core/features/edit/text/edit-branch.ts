import {
  childIn,
  dataOf,
  entriesUnder,
  followed,
  isBranch,
  type Branch,
  type Data,
  type SyntaxMember,
  type Syntax,
} from './syntax';
import { keyText, scalarText, type TextStyle } from './text-style';

function isMultiline({ block, entries }: Branch): boolean {
  return block || entries.some(({ lead }) => lead.includes('\n'));
}

function entryIndent(branch: Branch, style: TextStyle): string {
  if (branch.block) return branch.indent;
  const lead = branch.entries.findLast((entry) =>
    entry.lead.includes('\n'),
  )?.lead;
  return (
    /\n([ \t]*)[^\n]*$/.exec(lead ?? '')?.[1] ?? branch.indent + style.step
  );
}

/** An empty object or array, laid out for `parent`, or as `like` is. */
export function emptyBranch(
  kind: Branch['kind'],
  parent: Branch,
  style: TextStyle,
  like?: Syntax,
): Branch {
  const model = isBranch(like) && like.entries.length > 0 ? like : undefined;
  const block = parent.block && (model?.block ?? true);
  const opensLines =
    isMultiline(parent) ||
    (parent.entries.length === 0 && parent.close.includes('\n'));
  const multiline = opensLines && (!model || isMultiline(model));
  const indent = opensLines ? entryIndent(parent, style) : parent.indent;
  const brackets = kind === 'object' ? '{}' : '[]';
  const [open = '', close = ''] = block ? [] : brackets;
  const isPadded = model
    ? model.close.startsWith(' ')
    : kind === 'object' && style.colon !== ':';
  const padding = isPadded ? ' ' : '';
  const beforeClose = multiline ? style.lineEnd + indent : padding;
  return {
    kind,
    block,
    indent: block ? indent + style.step : indent,
    open,
    entries: [],
    trailingComma: multiline && (model ?? style).trailingComma,
    close: block ? '' : beforeClose + close,
  };
}

/** New text for a member of `parent`, imitating `like` where it has the same shape. */
export function build(
  data: Data,
  parent: Branch,
  style: TextStyle,
  like?: Syntax,
): Syntax {
  if (typeof data !== 'object' || data === null) {
    return { kind: 'leaf', text: scalarText(data, style, like), value: data };
  }
  const kind = Array.isArray(data) ? 'array' : 'object';
  const model = like?.kind === kind ? like : undefined;
  const members = [...data.entries()];
  const isFlat =
    kind === 'array' &&
    members.every(([, member]) => typeof member !== 'object');
  const staysInline = members.length === 0 || (isFlat && !model);
  const line = { ...parent, block: false, entries: [], close: '' };
  const branch = emptyBranch(kind, staysInline ? line : parent, style, model);
  if (staysInline) branch.indent = entryIndent(parent, style);
  if (members.length === 0) branch.close = branch.close.trim();
  for (const [key, member] of members) {
    const inner =
      childIn(model, String(key)) ?? followed(branch.entries.at(-1)?.node);
    const fits = kind === 'array' || childIn(model, String(key));
    const node = build(member, branch, style, fits ? inner : undefined);
    append(branch, String(key), node, style);
  }
  return branch;
}

/** Puts another value in an entry, with the space that it needs after the key. */
export function assign(
  entry: SyntaxMember,
  node: Syntax,
  style: TextStyle,
): void {
  const wasBlock = isBranch(entry.node) && entry.node.block;
  const isBlock = isBranch(node) && node.block;
  const mark = entry.keyText === '-' ? '' : ':';
  entry.node = node;
  if (isBlock && mark === '') {
    const [first] = node.entries;
    if (first) first.lead = '';
    node.hugs = true;
    node.indent = node.indent.slice(0, -style.step.length) + '  ';
    entry.gap = ' ';
    if (first && style.step.length !== 2) {
      for (const later of node.entries.slice(1)) {
        shift(later, node.indent.slice(0, -2) + style.step, node.indent);
      }
    }
  } else if (isBlock) entry.gap = mark;
  else if (
    style.yaml &&
    entry.keyText &&
    (wasBlock || !/\s$/.test(entry.gap))
  ) {
    entry.gap = `${mark} `;
  }
}

function nextLead(branch: Branch, style: TextStyle): string {
  const { entries, close } = branch;
  if (branch.hugs && entries.length === 0) return '';
  if (isMultiline(branch) || (entries.length === 0 && close.includes('\n'))) {
    const isSpaced =
      entries.length > 1 &&
      entries.slice(1).every(({ lead }) => /^\s*\n\s*\n/.test(lead));
    return style.lineEnd.repeat(isSpaced ? 2 : 1) + entryIndent(branch, style);
  }
  if (entries.length === 0) return close.startsWith(' ') ? ' ' : '';
  return style.colon === ':' ? '' : ' ';
}

export function append(
  branch: Branch,
  key: string,
  node: Syntax,
  style: TextStyle,
  index = branch.entries.length,
): SyntaxMember {
  const isObject = branch.kind === 'object';
  const dash = branch.block ? '-' : '';
  const entry: SyntaxMember = {
    lead: nextLead(branch, style),
    key,
    keyText: isObject ? keyText(key, style, branch) : dash,
    gap: isObject ? style.colon : '',
    node,
    beforeComma: '',
    tail: '',
  };
  assign(entry, node, style);
  const [first] = branch.entries;
  if (index === 0 && first && !first.lead.includes('\n')) {
    [first.lead, entry.lead] = [entry.lead, first.lead];
  }
  branch.entries.splice(index, 0, entry);
  return entry;
}

/** An entry that is out of its branch, with the indentation that it had. */
export interface Detached {
  entry: SyntaxMember;
  indent: string;
}

export function detach(
  branch: Branch,
  entry: SyntaxMember,
  style: TextStyle,
): Detached {
  const indent = entryIndent(branch, style);
  const index = branch.entries.indexOf(entry);
  branch.entries.splice(index, 1);
  const next = branch.entries[index];
  // A comment with a blank line below it is a heading, and not the entry's own.
  const heading =
    /^[^]*\S[ \t]*\r?\n[ \t]*(?=\r?\n)/.exec(entry.lead)?.[0] ?? '';
  entry.lead = entry.lead.slice(heading.length);
  if (next && heading) next.lead = heading + next.lead;
  else if (heading) branch.close = heading.trimEnd() + branch.close;
  else if (next && index === 0) {
    next.lead = entry.lead.includes('\n')
      ? next.lead.replace(/^\s*?(\r?\n[ \t]*)(?![\s])/, '$1')
      : entry.lead + next.lead.trimStart();
  }
  return { entry, indent };
}

function shift(entry: SyntaxMember, from: string, to: string): void {
  const moved = (text: string): string =>
    text.replace(new RegExp(`\n${from}(?![\r\n])`, 'g'), `\n${to}`);
  for (const each of [entry, ...entriesUnder(entry.node)]) {
    const { node } = each;
    each.lead = moved(each.lead);
    each.gap = moved(each.gap);
    if (isBranch(node)) {
      node.close = moved(node.close);
      node.indent = to + node.indent.slice(from.length);
    } else node.text = moved(node.text);
  }
}

/** Puts a detached entry last in a branch, with its comments and its own layout. */
export function attach(
  branch: Branch,
  key: string,
  { entry, indent }: Detached,
  style: TextStyle,
): void {
  const lead = nextLead(branch, style);
  const isBlock = isBranch(entry.node) && entry.node.block;
  if (!lead.includes('\n') || (isBlock && !branch.block)) {
    append(branch, key, build(dataOf(entry.node), branch, style), style);
    return;
  }
  shift(entry, indent, entryIndent(branch, style));
  entry.lead = lead + entry.lead.trimStart();
  if (key !== entry.key) entry.keyText = keyText(key, style, branch);
  entry.key = key;
  branch.entries.push(entry);
}
