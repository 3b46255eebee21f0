import valueParser, { type Node } from 'postcss-value-parser';
import { LIMITS, nestedTooDeeply } from '../../model/data/limits';
import { tooDeepAt } from '../parse/text-limits';

export interface Call {
  /** In lower case. */
  name: string;
  body: string;
}

export interface Reference {
  name: string;
  fallback?: string;
}

/** Tailwind's `--theme()` is a `var()` that is filled in at build time. */
const REFERENCES = ['var', '--theme'];

export function unescapeName(name: string): string {
  return name.replace(
    /\\(?:([\da-f]{1,5}) ?|(.))/gi,
    (_, hex: string | undefined, plain: string) =>
      hex ? String.fromCodePoint(parseInt(hex, 16)) : plain,
  );
}

/** Writing the nodes out again takes a call for each bracket. */
function nodesOf(text: string): Node[] {
  if (text.length > LIMITS.nesting && tooDeepAt(text) >= 0)
    throw nestedTooDeeply();
  return valueParser(text).nodes;
}

function splitAt(text: string, isGap: (node: Node) => boolean): string[] {
  // The name in a `{reference}` may hold spaces, commas and slashes.
  const masked = text.replace(/\{[^{}"']*\}/g, (name) =>
    '_'.repeat(name.length),
  );
  const pieces: string[] = [];
  let start = 0;
  for (const gap of nodesOf(masked).filter(isGap)) {
    pieces.push(text.slice(start, gap.sourceIndex).trim());
    start = gap.sourceEndIndex;
  }
  return [...pieces, text.slice(start).trim()];
}

/** Splits at a divider that is outside brackets and quotes. */
export function itemsOf(text: string, divider = ','): string[] {
  return splitAt(text, (node) => node.type === 'div' && node.value === divider);
}

export function wordsOf(text: string): string[] {
  return splitAt(text, (node) => node.type === 'space');
}

/** The function call that is the whole of the text. */
export function callIn(text: string): Call | undefined {
  const [node, other] = nodesOf(text.trim());
  if (other || node?.type !== 'function' || node.unclosed) return undefined;
  const body = valueParser.stringify(node.nodes);
  return { name: node.value.toLowerCase(), body };
}

export function referenceIn(text: string): Reference | undefined {
  const call = callIn(text);
  if (!call || !REFERENCES.includes(call.name)) return undefined;
  const [name = '', ...rest] = itemsOf(call.body);
  const fallback = rest.length > 0 ? rest.join(', ') : undefined;
  return { name: unescapeName(name), fallback };
}

/** Replaces the calls that `replace` gives text for, outermost first. */
export function replaceCalls(
  text: string,
  replace: (call: string) => string | undefined,
): string {
  return valueParser.stringify(nodesOf(text), (node) =>
    node.type === 'function' ? replace(valueParser.stringify(node)) : undefined,
  );
}

/** Without comments and line breaks. */
export function tidy(text: string): string {
  return valueParser
    .stringify(nodesOf(text), (node) =>
      node.type === 'comment' ? ' ' : undefined,
    )
    .replace(/\s+/g, (gap) => (gap.includes('\n') ? ' ' : gap))
    .trim();
}
