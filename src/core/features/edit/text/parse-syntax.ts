import { parse, type ValueNode } from '@humanwhocodes/momoa';
import { isAlias, isMap, isNode, isScalar, isSeq, parseDocument } from 'yaml';
import type { Branch, SyntaxMember, Scalar, Syntax } from './syntax';

/** A node, and where its text starts and ends. */
export interface Span {
  node: Syntax;
  start: number;
  end: number;
}

interface Member {
  key?: { name: string; start: number; end: number };
  value: Span;
}

const COMMENT = String.raw`(?:\/\/|#)[^\r\n]*|\/\*(?:[^*]|\*(?!\/))*\*\/`;
const BLANK = new RegExp(String.raw`(?:\s|${COMMENT})*`, 'y');
const REST_OF_LINE = new RegExp(
  String.raw`(?:[ \t]|${COMMENT})*(?=[\r\n]|$)`,
  'y',
);

function matchAt(pattern: RegExp, text: string, offset: number): string {
  pattern.lastIndex = offset;
  return pattern.exec(text)?.[0] ?? '';
}

function lineUpTo(text: string, offset: number): string {
  return text.slice(text.lastIndexOf('\n', offset - 1) + 1, offset);
}

function leaf(text: string, start: number, end: number, value: Scalar): Span {
  const node: Syntax = { kind: 'leaf', text: text.slice(start, end), value };
  return { node, start, end };
}

/** Cuts the text of an object or array into its entries' pieces. */
function branch(
  text: string,
  shape: Pick<Branch, 'kind' | 'block'> & Pick<Span, 'start' | 'end'>,
  members: readonly Member[],
): Span {
  const { kind, block } = shape;
  const line = lineUpTo(text, shape.start);
  // A block that starts a line takes the break before it, as its other entries do.
  const startsLine = block && /^ *$/.test(line) && line.length < shape.start;
  let start = shape.start;
  if (startsLine) {
    start -= line.length + 1;
    if (text[start - 1] === '\r') start--;
  }
  let offset = start;
  const take = (length: number): string =>
    text.slice(offset, (offset += length));
  const takeMatch = (pattern: RegExp): string =>
    take(matchAt(pattern, text, offset).length);

  const open = block ? '' : take(1) + takeMatch(REST_OF_LINE);
  let trailingComma = false;
  const entries = members.map(({ key, value }): SyntaxMember => {
    const lead = key ? take(key.start - offset) : takeMatch(BLANK);
    const dashLength = block ? 1 : 0;
    const keyText = take(key ? key.end - offset : dashLength);
    const gap = take(value.start - offset);
    offset = value.end;
    const blank = block ? '' : matchAt(BLANK, text, offset);
    trailingComma = !block && text[offset + blank.length] === ',';
    const beforeComma = trailingComma
      ? take(blank.length + 1).slice(0, -1)
      : '';
    const tail = takeMatch(REST_OF_LINE);
    const { node } = value;
    return {
      lead,
      key: key?.name ?? '',
      keyText,
      gap,
      node,
      beforeComma,
      tail,
    };
  });
  const close = block ? '' : take(shape.end - offset);
  const indent = block ? ' '.repeat(line.length) : matchAt(/[ \t]*/y, line, 0);
  const node = { kind, block, indent, open, entries, trailingComma, close };
  return { node: { ...node, hugs: block && !startsLine }, start, end: offset };
}

export function parseJsonSyntax(text: string): Span {
  function convert(node: ValueNode): Span {
    const [start, end] = [node.loc.start.offset, node.loc.end.offset];
    const shape = { block: false, start, end };
    switch (node.type) {
      case 'Object': {
        const members = node.members.map(({ name, value }) => ({
          key: {
            name: name.type === 'String' ? name.value : name.name,
            start: name.loc.start.offset,
            end: name.loc.end.offset,
          },
          value: convert(value),
        }));
        return branch(text, { ...shape, kind: 'object' }, members);
      }
      case 'Array': {
        const items = node.elements.map((element) => ({
          value: convert(element.value),
        }));
        return branch(text, { ...shape, kind: 'array' }, items);
      }
      default:
        return leaf(text, start, end, 'value' in node ? node.value : null);
    }
  }
  return convert(parse(text, { mode: 'json5' }).body);
}

export function parseYamlSyntax(text: string): Span {
  const anchors = new Map<string, Syntax>();

  function convert(node: unknown, emptyAt: number): Span {
    const span = convertBare(node, emptyAt);
    if (isNode(node) && node.anchor) anchors.set(node.anchor, span.node);
    return span;
  }

  function convertBare(node: unknown, emptyAt: number): Span {
    const [start = emptyAt, end = emptyAt] = (isNode(node) && node.range) || [];
    const target = isAlias(node) && anchors.get(node.source);
    if (target) {
      const written = text.slice(start, end);
      return { node: { kind: 'repeat', text: written, target }, start, end };
    }
    if (isSeq(node)) {
      const items = node.items.map((item) => ({ value: convert(item, start) }));
      const block = !node.flow;
      return branch(text, { kind: 'array', block, start, end }, items);
    }
    if (isMap(node)) {
      const members = node.items.map((pair) => {
        const key = convert(pair.key, start);
        const name = (isScalar(pair.key) && pair.key.source) || '';
        return { key: { ...key, name }, value: convert(pair.value, key.end) };
      });
      // A pair in a flow list, as in [a: 1], has no brackets either.
      const block = !node.flow || text[start] !== '{';
      return branch(text, { kind: 'object', block, start, end }, members);
    }
    const value = isScalar(node) ? node.value : null;
    const isPlain =
      value === null || typeof value === 'number' || typeof value === 'boolean';
    // The range of a block scalar takes in the line break after it.
    const { length } = text.slice(start, end).trimEnd();
    return leaf(text, start, start + length, isPlain ? value : String(value));
  }

  return convert(parseDocument(text, { uniqueKeys: false }).contents, 0);
}
