import { parseDocument } from 'yaml';
import {
  entriesUnder,
  isBranch,
  type Branch,
  type Scalar,
  type Syntax,
} from './syntax';

/** How a file is written, for new text that has no neighbour to imitate. */
export interface TextStyle {
  yaml: boolean;
  lineEnd: string;
  /** One level of indentation. */
  step: string;
  quote: string;
  bareKeys: boolean;
  trailingComma: boolean;
  /** Between a key and its value. */
  colon: string;
}

const quoteOf = (text: string): string | undefined => /^["']/.exec(text)?.[0];

export function styleOf(text: string, root: Syntax, yaml: boolean): TextStyle {
  let quote: string | undefined;
  for (const { node } of entriesUnder(root)) {
    if (node.kind === 'leaf') quote = quoteOf(node.text);
    if (quote) break;
  }
  // A list, such as Tokens Studio's themes, has its keys further in.
  const [first] = isBranch(root) ? root.entries : [];
  const keyed = root.kind === 'array' ? first?.node : root;
  const members = keyed?.kind === 'object' ? keyed.entries : [];
  const isTight = !yaml && members[0]?.gap === ':';
  return {
    yaml,
    lineEnd: text.includes('\r\n') ? '\r\n' : '\n',
    step: /^[ \t]+(?=[^\s*#/])/m.exec(text)?.[0] ?? '  ',
    quote: quote ?? '"',
    bareKeys: yaml || members.some(({ keyText }) => !quoteOf(keyText)),
    trailingComma: isBranch(root) && root.trailingComma,
    colon: isTight ? ':' : ': ',
  };
}

function quoted(text: string, quote: string, { yaml }: TextStyle): string {
  const json = JSON.stringify(text);
  if (quote === '"') return json;
  if (yaml) {
    return /\p{Cc}/u.test(text) ? json : `'${text.replaceAll("'", "''")}'`;
  }
  const body = json.slice(1, -1).replaceAll('\\"', '"').replaceAll("'", "\\'");
  return `'${body}'`;
}

function isPlainYaml(text: string): boolean {
  const isTame = /^[\p{L}\d_$.-][\p{L}\d_$ .%()/-]*$/u.test(text);
  return isTame && parseDocument(text).toJS() === text;
}

export function scalarText(
  value: Scalar,
  style: TextStyle,
  like?: Syntax,
): string {
  if (typeof value !== 'string') return String(value);
  const quote = like?.kind === 'leaf' ? quoteOf(like.text) : undefined;
  if (style.yaml && !quote && isPlainYaml(value)) return value;
  return quoted(value, quote ?? style.quote, style);
}

/** A key, quoted like its siblings. */
export function keyText(key: string, style: TextStyle, among: Branch): string {
  const canBeBare = (name: string): boolean =>
    style.yaml
      ? /^\d+$/.test(name) || isPlainYaml(name)
      : /^[A-Za-z_$][\w$]*$/.test(name);
  if (!canBeBare(key)) {
    const other = among.entries.findLast((entry) => quoteOf(entry.keyText));
    return quoted(key, quoteOf(other?.keyText ?? '') ?? style.quote, style);
  }
  const sibling = among.entries.findLast((entry) => canBeBare(entry.key));
  const usual = style.bareKeys ? undefined : style.quote;
  const quote = sibling ? quoteOf(sibling.keyText) : usual;
  return quote ? quoted(key, quote, style) : key;
}
