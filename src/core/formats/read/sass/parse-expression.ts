import { LIMITS } from '../../../model/data/limits';
import type { Place } from '../../../model/findings/finding';
import { namedColor } from './colors';
import {
  bool,
  NotKnown,
  NULL,
  number,
  string,
  type SassList,
  type SassValue,
} from './sass-value';

export interface Argument {
  name?: string;
  value: Expression;
  isRest?: boolean;
}

export type Expression =
  | { type: 'value'; value: SassValue }
  | { type: 'variable'; namespace?: string; name: string }
  | { type: 'text'; parts: (string | Expression)[]; isQuoted: boolean }
  | { type: 'list'; items: Expression[]; separator: SassList['separator'] }
  | {
      type: 'map';
      entries: { key: Expression; value: Expression; place: Place }[];
    }
  | { type: 'brackets'; inner: Expression }
  | { type: 'unary'; operator: string; operand: Expression }
  | { type: 'binary'; operator: string; left: Expression; right: Expression }
  | { type: 'call'; namespace?: string; name: string; args: Argument[] };

/** The weakest first. In `1 -2` and `a -b`, the minus starts an item of a list. */
const OPERATORS = [
  /or(?![\w-])/y,
  /and(?![\w-])/y,
  /[=!]=/y,
  /[<>]=?/y,
  /\+|(?<!\s)-(?![a-z_-]|#\{)|-(?![\w.-]|#\{)/iy,
  /[*/%]/y,
];
const SPACE = /(?:\s+|\/\/.*|\/\*[^]*?\*\/)*/y;
const NUMBER = /([+-]?(?:\d*\.\d+|\d+)(?:e[+-]?\d+)?)(%|[a-z]+)?/iy;
const VARIABLE = /(?:([\w-]+)\.)?\$([\p{L}\w-]+)/uy;
const WORD_START = /(?=[\p{L}_\\]|-[\p{L}_-]|-?#\{)/uy;
const END_OF_LIST = /(?=[,):;}\]]|\.\.\.|$)/y;

/** Sass takes `-` and `_` in a name for one character. */
export function nameKey(name: string): string {
  return name.replaceAll('_', '-');
}

/** Reads SassScript, for which there is no parser apart from the compiler. */
class Parser {
  private index = 0;
  private depth = 0;
  private placed = 0;

  constructor(
    private readonly text: string,
    private place: Place,
  ) {}

  whole(): Expression {
    const expression = this.commaList();
    this.need(/$/y);
    return expression;
  }

  private match(pattern: RegExp): RegExpExecArray | null {
    pattern.lastIndex = this.index;
    const found = pattern.exec(this.text);
    if (found) this.index = pattern.lastIndex;
    return found;
  }

  private take(pattern: RegExp): RegExpExecArray | null {
    this.match(SPACE);
    return this.match(pattern);
  }

  private need(pattern: RegExp): void {
    if (!this.take(pattern)) throw this.fault();
  }

  private fault(): NotKnown {
    const rest = this.text.slice(this.index, this.index + 20).split('\n')[0];
    return new NotKnown(
      `Lockstep cannot follow it ${rest ? `from "${rest}" on` : 'to its end'}`,
    );
  }

  private here(): Place {
    this.match(SPACE);
    const lines = this.text.slice(this.placed, this.index).split('\n');
    const { file, line, column } = this.place;
    this.placed = this.index;
    return (this.place = {
      file,
      line: line + lines.length - 1,
      column: (lines.length > 1 ? 1 : column) + (lines.at(-1)?.length ?? 0),
    });
  }

  private commaList(first = this.spaceList()): Expression {
    const items = [first];
    let hasComma = false;
    while (this.take(/,/y)) {
      hasComma = true;
      if (this.take(END_OF_LIST)) break;
      items.push(this.spaceList());
    }
    return hasComma ? { type: 'list', items, separator: ', ' } : first;
  }

  private spaceList(): Expression {
    const first = this.binary(0);
    const items = [first];
    while (!this.take(END_OF_LIST)) items.push(this.binary(0));
    return items.length > 1 ? { type: 'list', items, separator: ' ' } : first;
  }

  private binary(level: number): Expression {
    const pattern = OPERATORS[level];
    if (!pattern) return this.unary();
    let left = this.binary(level + 1);
    for (let found; (found = this.take(pattern));)
      left = {
        type: 'binary',
        operator: found[0],
        left,
        right: this.binary(level + 1),
      };
    return left;
  }

  private unary(): Expression {
    if (++this.depth > LIMITS.nesting)
      throw new NotKnown('it is nested too deeply');
    const [operator] =
      this.take(/not(?![\w-])|[+-](?=[\s$(]|[\w-]+\.[$\w])(?!\d)/y) ?? [];
    const result: Expression = operator
      ? { type: 'unary', operator, operand: this.unary() }
      : this.primary();
    this.depth--;
    return result;
  }

  private primary(): Expression {
    let found;
    if ((found = this.match(NUMBER)))
      return { type: 'value', value: number(Number(found[1]), found[2]) };
    if ((found = this.match(VARIABLE)))
      return {
        type: 'variable',
        namespace: found[1],
        name: nameKey(found[2] ?? ''),
      };
    if (this.match(/\(/y)) return this.brackets();
    if (this.match(/if\(\s*sass\(/y)) return this.choice();
    if (this.match(/"/y))
      return this.quoted(/(?:[^"\\#]|\\[^]|#(?!\{))+/y, /"/y);
    if (this.match(/'/y))
      return this.quoted(/(?:[^'\\#]|\\[^]|#(?!\{))+/y, /'/y);
    if ((found = this.match(/#\w+|!important|url\([^"'$()#]*\)/y)))
      return { type: 'value', value: namedColor(found[0]) ?? string(found[0]) };
    if ((found = this.match(/(?:([\w-]+)\.)?([\w-]+)\(/y)))
      return {
        type: 'call',
        namespace: found[1],
        name: nameKey(found[2] ?? ''),
        args: this.args(),
      };
    if (this.match(WORD_START)) return this.word();
    throw this.fault();
  }

  private parts(plain: RegExp): (string | Expression)[] {
    const parts: (string | Expression)[] = [];
    for (;;) {
      const [text] = this.match(plain) ?? [];
      if (text) parts.push(text);
      if (!this.match(/#\{/y)) return parts;
      parts.push(this.commaList());
      this.need(/\}/y);
    }
  }

  private quoted(plain: RegExp, end: RegExp): Expression {
    const parts = this.parts(plain).map((part) =>
      typeof part === 'string' ? unescaped(part) : part,
    );
    this.need(end);
    return { type: 'text', parts, isQuoted: true };
  }

  private word(): Expression {
    const parts = this.parts(/(?:[\p{L}\w-]|\\.)+/uy);
    const [word] = parts;
    if (parts.length === 0) throw this.fault();
    if (parts.length > 1 || typeof word !== 'string')
      return { type: 'text', parts, isQuoted: false };
    if (word === 'null') return { type: 'value', value: NULL };
    const isBool = word === 'true' || word === 'false';
    return {
      type: 'value',
      value: isBool
        ? bool(word === 'true')
        : (namedColor(word) ?? string(word)),
    };
  }

  private brackets(): Expression {
    if (this.take(/\)/y)) return { type: 'list', items: [], separator: ' ' };
    let place = this.here();
    let key = this.spaceList();
    if (!this.take(/:/y)) {
      const inner = this.commaList(key);
      this.need(/\)/y);
      return { type: 'brackets', inner };
    }
    const entries = [{ key, value: this.spaceList(), place }];
    while (this.take(/,/y) && !this.take(END_OF_LIST)) {
      place = this.here();
      key = this.spaceList();
      this.need(/:/y);
      entries.push({ key, value: this.spaceList(), place });
    }
    this.need(/\)/y);
    return { type: 'map', entries };
  }

  /** `if(sass($test): a; else: b)`, the newer spelling of `if($test, a, b)`. */
  private choice(): Expression {
    const test = this.commaList();
    this.need(/\)\s*:/y);
    const yes = this.commaList();
    const no: Expression = this.take(/;\s*else\s*:/y)
      ? this.commaList()
      : { type: 'value', value: NULL };
    this.need(/;?\s*\)/y);
    return {
      type: 'call',
      name: 'if',
      args: [test, yes, no].map((value) => ({ value })),
    };
  }

  private args(): Argument[] {
    const args: Argument[] = [];
    while (!this.take(/\)/y)) {
      const name = this.take(/\$([\w-]+)\s*:/y)?.[1];
      const value = this.spaceList();
      args.push({
        name: name && nameKey(name),
        value,
        isRest: !!this.take(/\.\.\./y),
      });
      this.need(/,|(?=\))/y);
    }
    return args;
  }
}

function unescaped(text: string): string {
  return text.replace(
    /\\(?:([\da-f]{1,6}) ?|\r?\n|([^]))/gi,
    (_, hex?: string, other?: string) =>
      hex
        ? String.fromCodePoint(Math.min(parseInt(hex, 16), 0x10ffff))
        : (other ?? ''),
  );
}

/** Throws `NotKnown` for what it cannot read. */
export function parseExpression(text: string, place: Place): Expression {
  return new Parser(text, place).whole();
}
