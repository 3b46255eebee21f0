import { strToU8 } from 'fflate';
import { decodeText } from '../../../formats/input/decode-text';
import { extensionOf } from '../../../model/data/file-paths';
import type { InputFile } from '../../../formats/input/input-file';
import type { EditedFile } from './token-edit';
import { parseJsonSyntax, parseYamlSyntax } from './parse-syntax';
import { entriesUnder, print, type SyntaxMember, type Syntax } from './syntax';
import { styleOf, type TextStyle } from './text-style';

function isYaml(path: string, text: string): boolean {
  const extension = extensionOf(path);
  if (/^ya?ml$/.test(extension)) return true;
  return !/^json[c5]?$/.test(extension) && !/^\s*([{["]|\/[/*])/.test(text);
}

function isStrictJson(text: string): boolean {
  try {
    JSON.parse(text);
    return true;
  } catch {
    return false;
  }
}

/** A text in the encoding of some earlier bytes, with their byte-order mark. */
export function encodeLike(
  text: string,
  bytes: Uint8Array,
  was: string,
): Uint8Array {
  const [first, second] = bytes;
  const isLittle = (first === 0xff && second === 0xfe) || second === 0;
  if (isLittle || (first === 0xfe && second === 0xff) || first === 0) {
    const marked = first === 0 || second === 0 ? text : `\ufeff${text}`;
    const view = new DataView(new ArrayBuffer(marked.length * 2));
    for (let index = 0; index < marked.length; index++) {
      view.setUint16(index * 2, marked.charCodeAt(index), isLittle);
    }
    return new Uint8Array(view.buffer);
  }
  const extra = bytes.length - strToU8(was).length;
  if (extra >= 0) return strToU8(extra > 0 ? `\ufeff${text}` : text);

  // Windows-1252. What it lacks becomes "?", which the check then refuses.
  const upper = Uint8Array.from({ length: 128 }, (_, index) => 128 + index);
  const table = decodeText(upper);
  return Uint8Array.from(text, (letter) => {
    if (letter.charCodeAt(0) < 128) return letter.charCodeAt(0);
    return table.includes(letter) ? 128 + table.indexOf(letter) : 63;
  });
}

/** Whether a file's tokens have `$value` or `value`. DTCG knows the first only. */
export type KeyStyle = 'dollar only' | 'dollar' | 'bare';

/** A file that is being edited. */
export class DraftFile {
  readonly root: Syntax;
  readonly style: TextStyle;
  /** The entries that hold a YAML alias. */
  readonly repeats: SyntaxMember[];
  keys: KeyStyle = 'dollar only';
  isRemoved = false;
  private readonly text: string;
  private readonly around: [string, string];

  /** A file that does not exist yet is given the style of another. */
  constructor(
    readonly input: InputFile,
    private readonly newIn?: TextStyle,
  ) {
    const text = decodeText(input.bytes);
    const yaml = isYaml(input.path, text);
    const parse = yaml ? parseYamlSyntax : parseJsonSyntax;
    const { node, start, end } = parse(text);
    this.text = text;
    this.root = node;
    this.around = [text.slice(0, start), text.slice(end)];
    this.style = newIn ?? styleOf(text, node, yaml);
    this.repeats = yaml
      ? [...entriesUnder(node)].filter((entry) => entry.node.kind === 'repeat')
      : [];
  }

  /** Undefined if the text is as it was. */
  edited(): EditedFile | undefined {
    const before = this.newIn ? '' : this.text;
    if (this.isRemoved) {
      const { path } = this.input;
      const empty = { bytes: new Uint8Array(), after: '' };
      return this.newIn
        ? undefined
        : { path, before, ...empty, isRemoved: true };
    }
    const after = this.around.join(print(this.root));
    if (after === before) return undefined;
    // Lockstep reads JSON5 too, so reading back would not show this.
    if (
      !this.newIn &&
      !this.style.yaml &&
      isStrictJson(before) &&
      !isStrictJson(after)
    )
      throw new Error(`${this.input.path} would no longer be plain JSON`);
    const bytes = encodeLike(after, this.input.bytes, this.text);
    return { path: this.input.path, bytes, before, after };
  }
}
