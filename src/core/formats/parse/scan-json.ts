import { LIMITS, nestedTooDeeply } from '../../model/data/limits';
import type { DuplicateKeys } from './duplicate-keys';
import { SyntaxFault } from './syntax-fault';
import type { ArrayNode, ObjectNode, Position, TreeNode } from './tree';
import type { ValueBudget } from './value-budget';

const [TAB, LINE_FEED, RETURN, SPACE] = [9, 10, 13, 32];
const [QUOTE, COMMA, COLON, BACKSLASH] = [34, 44, 58, 92];
const [OPEN_LIST, CLOSE_LIST, OPEN_OBJECT, CLOSE_OBJECT] = [91, 93, 123, 125];

const LITERAL = /-?(?:0|[1-9]\d*)(?:\.\d+)?(?:[eE][+-]?\d+)?|true|false|null/y;

/**
 * The tree of plain JSON in one pass, several times faster than by way of a
 * syntax tree. `JSON.parse` is no use: it has no positions, drops repeated keys
 * and reorders numeric ones. Throws a `SyntaxFault` at anything else.
 */
export function scanJson(
  file: string,
  text: string,
  duplicates: DuplicateKeys,
  budget: ValueBudget,
): TreeNode {
  const scanner = new Scanner(file, text, duplicates, budget);
  try {
    return scanner.document();
  } catch (error) {
    throw error instanceof SyntaxError ? scanner.fault() : error;
  }
}

class Scanner {
  private index = 0;
  private line = 1;
  /** The index before the first character of the line. */
  private margin = -1;
  private depth = 0;

  constructor(
    private readonly file: string,
    private readonly text: string,
    private readonly duplicates: DuplicateKeys,
    private readonly budget: ValueBudget,
  ) {}

  document(): TreeNode {
    const root = this.item(undefined, '');
    this.peek();
    if (this.index < this.text.length) throw new SyntaxError();
    return root;
  }

  fault(): SyntaxFault {
    const column = this.index - this.margin;
    return new SyntaxFault('Unexpected text', this.line, column);
  }

  /** A value with no key written before it. */
  private item(parent: TreeNode | undefined, key: string): TreeNode {
    this.peek();
    return this.value(parent, key, this.line, this.index - this.margin);
  }

  private value(
    parent: TreeNode | undefined,
    key: string,
    keyLine: number,
    keyColumn: number,
  ): TreeNode {
    const first = this.peek();
    const { file, line } = this;
    const column = this.index - this.margin;
    const position = { file, line, column, parent, key, keyLine, keyColumn };
    this.budget.spend(position);
    if (first === OPEN_OBJECT || first === OPEN_LIST) {
      if (++this.depth > LIMITS.nesting) throw nestedTooDeeply(position);
      this.index++;
      const node =
        first === OPEN_OBJECT ? this.object(position) : this.array(position);
      this.depth--;
      return node;
    }
    const value = first === QUOTE ? this.string() : this.literal();
    return { kind: 'scalar', position, value };
  }

  private object(position: Position): ObjectNode {
    const object: ObjectNode = { kind: 'object', position, members: new Map() };
    if (this.takes(CLOSE_OBJECT)) return object;
    do {
      if (this.peek() !== QUOTE) throw new SyntaxError();
      const column = this.index - this.margin;
      const { line } = this;
      const key = this.string();
      this.expect(COLON);
      this.duplicates.addMember(object, this.value(object, key, line, column));
    } while (this.takes(COMMA));
    this.expect(CLOSE_OBJECT);
    return object;
  }

  private array(position: Position): ArrayNode {
    const items: TreeNode[] = [];
    const array: ArrayNode = { kind: 'array', position, items };
    if (this.takes(CLOSE_LIST)) return array;
    do items.push(this.item(array, String(items.length)));
    while (this.takes(COMMA));
    this.expect(CLOSE_LIST);
    return array;
  }

  private string(): string {
    const { text, index: start } = this;
    let hasEscape = false;
    let end = start + 1;
    for (let code; (code = text.charCodeAt(end)) !== QUOTE; end++) {
      // Past the end of the text, the code is NaN.
      if (!(code >= SPACE)) throw new SyntaxError();
      if (code !== BACKSLASH) continue;
      hasEscape = true;
      end++;
    }
    this.index = end + 1;
    return hasEscape
      ? (JSON.parse(text.slice(start, end + 1)) as string)
      : text.slice(start + 1, end);
  }

  private literal(): number | boolean | null {
    const start = (LITERAL.lastIndex = this.index);
    if (!LITERAL.test(this.text)) throw new SyntaxError();
    this.index = LITERAL.lastIndex;
    const word = this.text.slice(start, this.index);
    if (word === 'true' || word === 'false') return word === 'true';
    return word === 'null' ? null : Number(word);
  }

  /** Moves past white space, and gives the code of the character there. */
  private peek(): number {
    const { text } = this;
    let { index } = this;
    for (; index < text.length; index++) {
      const code = text.charCodeAt(index);
      if (code === SPACE) continue;
      if (code === RETURN && text.charCodeAt(index + 1) === LINE_FEED) continue;
      if (code === LINE_FEED || code === RETURN) {
        this.line++;
        this.margin = index;
      } else if (code !== TAB) {
        this.index = index;
        return code;
      }
    }
    this.index = index;
    return -1;
  }

  private takes(code: number): boolean {
    if (this.peek() !== code) return false;
    this.index++;
    return true;
  }

  private expect(code: number): void {
    if (!this.takes(code)) throw new SyntaxError();
  }
}
