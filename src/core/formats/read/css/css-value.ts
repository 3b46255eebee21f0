import type { AliasValue, TokenValue } from '../../../model/tokens/token-value';
import {
  LIMITS,
  TOO_DEEP_TO_COMPUTE,
  TOO_LONG_A_VALUE,
} from '../../../model/data/limits';
import type { FindingCode } from '../../../model/findings/finding';
import { stringOf } from '../../parse/tree';
import { SHAPES, type PartType } from '../../values/composite-parts';
import { shadowWords } from '../../values/css-shadow';
import { isGradientText, parseCssGradient } from '../../values/gradient';
import { parseTypography } from '../../values/typography';
import { attempt, type ValueContext } from '../../values/value-context';
import {
  calculated,
  CssFault,
  isHslTriplet,
  isNumber,
  nodeOf,
  readLiteral,
  typeOfLiteral,
  type Typed,
} from './css-literal';
import type { Property } from './property';
import {
  callIn,
  itemsOf,
  referenceIn,
  replaceCalls,
  wordsOf,
} from '../../values/css-syntax';

/** The other properties, as they are in one combination of modes. */
export interface Scope {
  textOf(name: string): string | undefined;
  pathOf(name: string): string;
  remBase: number;
}

/** Reads one property's value, and keeps each reference that a token can hold. */
export class CssValue {
  /** A part of the value was worked out, so its text is worth keeping. */
  isComputed = false;
  readonly warnings: { code: FindingCode; message: string }[] = [];
  private readonly expanded = new Map<string, string | undefined>();
  private depth = 0;
  /** What the parsers of composites see of the other properties. */
  private readonly context: ValueContext = {
    alias: (node) => this.alias(stringOf(node) ?? ''),
    literal: (node) => nodeOf(this.literal(stringOf(node) ?? '')),
    textBehind: (node) =>
      unlessFaulty(() => this.literal(stringOf(node) ?? '')),
    warn: (code, message) => this.warnings.push({ code, message }),
  };

  constructor(private readonly scope: Scope) {}

  read({ text, parts, type, name }: Property): Typed {
    if (parts) return this.typography(parts);
    const whole = this.withoutFallback(text);
    const gradient = this.gradient(whole, type);
    if (gradient) return gradient;
    const isOpen = type === undefined || type === 'shadow';
    const composite =
      isOpen &&
      !referenceIn(whole) &&
      (this.shadow(whole) ?? this.border(whole));
    return composite || this.simple(whole, type, name);
  }

  /** For a property that only a browser can work out. */
  asWritten({ text, parts }: Property): TokenValue {
    if (!parts) return { kind: 'raw', text: this.withPaths(text) };
    const each = Array.from(parts, ([part, written]) => [
      part,
      { kind: 'raw', text: this.withPaths(written) },
    ]);
    return { kind: 'composite', parts: Object.fromEntries(each) };
  }

  private withPaths(text: string): string {
    return replaceCalls(text, (call) => {
      const name = referenceIn(call)?.name;
      const target = name && this.scope.textOf(name);
      if (name === undefined || target === undefined) return undefined;
      // A triplet's token is a whole colour, which hsl() would not take.
      return isHslTriplet(target) ? target : `{${this.scope.pathOf(name)}}`;
    });
  }

  private simple(written: string, type?: PartType, name = ''): Typed {
    const text = this.withoutFallback(written);
    const alias = this.alias(text);
    if (alias) return { type: 'unknown', value: alias };
    const color = this.wrappedTriplet(text) ?? this.mixWithTransparent(text);
    if (color) return { type: 'color', value: color };
    const literal = this.literal(text);
    if (literal !== text) this.isComputed = true;
    return readLiteral(literal, type ?? typeOfLiteral(literal, name));
  }

  /** The fallback stands in where the name has no value. */
  private withoutFallback(text: string): string {
    const { name = '', fallback } = referenceIn(text) ?? {};
    if (fallback === undefined || this.scope.textOf(name) !== undefined)
      return text;
    return this.withoutFallback(fallback);
  }

  private alias(text: string): AliasValue | undefined {
    const reference = referenceIn(text);
    return (
      reference && { kind: 'alias', path: this.scope.pathOf(reference.name) }
    );
  }

  private literal(text: string): string {
    return calculated(this.expand(text), this.scope.remBase);
  }

  private expand(text: string): string {
    if (text.length > LIMITS.valueLength)
      throw new CssFault('UNREADABLE_VALUE', TOO_LONG_A_VALUE);
    const result = replaceCalls(text, (call) => {
      const reference = referenceIn(call);
      if (!reference) return undefined;
      const { name, fallback } = reference;
      const target = this.scope.textOf(name);
      if (target !== undefined) return this.expandOnce(name, target);
      if (fallback !== undefined) return this.expand(fallback);
      throw new CssFault(
        'UNREADABLE_VALUE',
        `It needs ${name}, which has no value. Define it, or give a fallback.`,
      );
    });
    if (result.length <= LIMITS.valueLength) return result;
    throw new CssFault('UNREADABLE_VALUE', TOO_LONG_A_VALUE);
  }

  private expandOnce(name: string, text: string): string {
    if (!this.expanded.has(name)) {
      if (++this.depth > LIMITS.referenceDepth)
        throw new CssFault('UNREADABLE_VALUE', TOO_DEEP_TO_COMPUTE);
      this.expanded.set(name, undefined);
      this.expanded.set(name, this.expand(text));
      this.depth--;
    }
    const result = this.expanded.get(name);
    if (result !== undefined) return result;
    throw new CssFault(
      'UNREADABLE_VALUE',
      `${name} is worked out from itself. Give it a value.`,
    );
  }

  /** `hsl(var(--x))` is an alias, because the triplet is read as a colour. */
  private wrappedTriplet(text: string): TokenValue | undefined {
    const call = callIn(text);
    if (!call || !/^hsla?$/.test(call.name)) return undefined;
    const [channels = '', alpha, extra] = itemsOf(call.body).flatMap((item) =>
      itemsOf(item, '/'),
    );
    const color = this.alias(this.withoutFallback(channels));
    if (!color || extra || !isHslTriplet(this.literal(channels)))
      return undefined;
    return alpha === undefined ? color : this.atOpacity(color, alpha);
  }

  /** In any colour space, a mix with `transparent` changes only the opacity. */
  private mixWithTransparent(text: string): TokenValue | undefined {
    const call = callIn(text);
    if (call?.name !== 'color-mix') return undefined;
    const sides = itemsOf(call.body).slice(1).map(wordsOf);
    const clear = sides.find(([word]) => word?.toLowerCase() === 'transparent');
    const [base, share] = sides.find((side) => side !== clear) ?? [];
    if (!clear || !base || (share && clear[1])) return undefined;
    const color = this.simple(base, 'color').value;
    const opacity = share ?? `calc(100% - ${clear[1] ?? '50%'})`;
    // A mix multiplies the alpha, where a composed colour replaces it.
    const alpha = this.alphaOf(base);
    const scaled = alpha === 1 ? opacity : `calc(${opacity} * ${alpha})`;
    return this.atOpacity(color, scaled);
  }

  private alphaOf(text: string): number {
    const name = referenceIn(text)?.name;
    if (name && this.scope.textOf(name) === undefined) return 1;
    const { value } = this.simple(this.expand(text), 'color');
    return value.kind === 'color' ? value.alpha : 1;
  }

  private atOpacity(base: TokenValue, text: string): TokenValue | undefined {
    const color = base.kind === 'composed' ? base.color : base;
    if (color.kind !== 'alias' && color.kind !== 'color') return undefined;
    const factor = /^calc\((.*?)\s*\*\s*100%\)$/.exec(text)?.[1] ?? text;
    const alias = this.alias(this.withoutFallback(factor));
    if (alias && isNumber(this.literal(factor))) {
      return { kind: 'composed', color, opacity: alias };
    }
    const amount = this.literal(text);
    const value = amount.endsWith('%')
      ? Number(amount.slice(0, -1)) / 100
      : Number(amount);
    if (!(value >= 0 && value <= 1)) return undefined;
    return color.kind === 'color'
      ? { ...color, alpha: value }
      : { kind: 'composed', color, opacity: { kind: 'number', value } };
  }

  private kindOf(word: string): PartType {
    const literal = this.literal(word);
    if (/^(color-mix\(|currentcolor$)/i.test(literal)) return 'color';
    return Number(literal) === 0 ? 'dimension' : typeOfLiteral(literal);
  }

  private shadow(text: string): Typed | undefined {
    const layers = itemsOf(text).map((layer) => this.shadowLayer(layer));
    const items = layers.filter((layer) => layer !== undefined);
    const [first, second] = items;
    if (!first || items.length < layers.length) return undefined;
    return { type: 'shadow', value: second ? { kind: 'list', items } : first };
  }

  private shadowLayer(text: string): TokenValue | undefined {
    const alias = this.alias(text);
    if (alias)
      return /^(inset )?-?[\d.]+\w* -?[\d.]/.test(this.literal(text))
        ? alias
        : undefined;
    const layer = shadowWords(
      wordsOf(text),
      (words) => words.find((word) => this.kindOf(word) === 'color'),
      (word) => this.kindOf(word) === 'dimension',
    );
    if (!layer) return undefined;
    const parts: Record<string, TokenValue> = {
      color: this.simple(layer.color, 'color').value,
    };
    for (const [part, length] of Object.entries(layer.lengths)) {
      parts[part] = this.simple(length, 'dimension').value;
    }
    if (layer.inset) parts.inset = { kind: 'boolean', value: true };
    return { kind: 'composite', parts };
  }

  private border(text: string): Typed | undefined {
    const [width = '', style = '', color, extra] = wordsOf(text);
    if (!color || extra || !/^(solid|dashed|dotted|double)$/i.test(style))
      return undefined;
    const parts = {
      color: this.simple(color, 'color').value,
      width: this.simple(width, 'dimension').value,
      style: this.simple(style, 'strokeStyle').value,
    };
    return { type: 'border', value: { kind: 'composite', parts } };
  }

  /** One that no paint style can follow, such as a radial one, stays text. */
  private gradient(text: string, type?: PartType): Typed | undefined {
    const node = nodeOf(text);
    if ((type ?? 'color') !== 'color' || !isGradientText(node))
      return undefined;
    const value = unlessFaulty(() =>
      parseCssGradient(node, this.context, (color) =>
        this.stopColor(stringOf(color) ?? ''),
      ),
    );
    this.isComputed ||= value !== undefined;
    return value && { type: 'gradient', value, text: this.literal(text) };
  }

  private stopColor(text: string): TokenValue {
    // A reference may also stand for several stops, or for a direction.
    this.simple(this.expand(text), 'color');
    return this.simple(text, 'color').value;
  }

  private typography(written: ReadonlyMap<string, string>): Typed {
    const members = new Map(
      Array.from(written, ([key, text]) => [key, nodeOf(text)]),
    );
    const value = parseTypography(
      { kind: 'object', position: nodeOf('').position, members },
      this.context,
      (part, node) =>
        this.simple(stringOf(node) ?? '', SHAPES.typography.parts[part]).value,
    );
    return { type: 'typography', value };
  }
}

function unlessFaulty<T>(step: () => T): T | undefined {
  try {
    return attempt(step);
  } catch (error) {
    if (error instanceof CssFault) return undefined;
    throw error;
  }
}
