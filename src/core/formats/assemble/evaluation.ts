import type { FindingCode } from '../../model/findings/finding';
import {
  rawIn,
  type AliasValue,
  type RawValue,
  type TokenValue,
} from '../../model/tokens/token-value';
import { withoutRems } from '../../model/tokens/rem-base';
import { valueText } from '../../model/tokens/value-text';
import { plainOf, scalarAt, stringOf, type TreeNode } from '../parse/tree';
import { isBareSum, resultOfBareSum } from '../values/bare-sums';
import { withResults, type Operand } from '../values/calculate';
import { withAlpha } from '../values/color';
import type { ReadableType, ValueType } from '../values/composite-parts';
import type { Dialect } from '../values/dialect';
import { isGradientText } from '../values/gradient';
import { measureOf } from '../values/measures';
import { parseUntyped } from '../values/parse-untyped';
import { parseValue } from '../values/parse-value';
import { quantity } from '../values/quantity';
import { operandOf, resultOfSum } from '../values/sums';
import {
  attempt,
  type BareLength,
  type BareUnit,
  type ValueContext,
} from '../values/value-context';
import type { ModeChoice, Written } from './declaration';
import type { MergedSources } from './merged-sources';
import { References } from './references';
import type { Outcomes } from './trail';

export interface Scope {
  sources: MergedSources;
  dialect: Dialect;
  remBase: number;
  bareNumber?: BareUnit;
  /** Present if the rem differs between modes. Values then have pixels in place of rems. */
  remBaseIn?: (choice: ModeChoice) => number;
  /** The type that a token must have in every mode, if it states one. */
  declaredType(path: string): ReadableType | undefined;
}

export interface Typed {
  /** What it was read as. Absent for an untyped alias, and for a value that fits any type. */
  type?: ValueType;
  value: TokenValue;
}

interface Warning {
  code: FindingCode;
  message: string;
  node: TreeNode;
}

/** Reads one value under one choice of modes, in any format's dialect. */
export class Evaluation extends References implements ValueContext {
  readonly warnings: Warning[] = [];
  /** The first length of the value's own whose unit is not written. */
  bareLength?: BareLength;
  /** Why the value, or a part of it, is kept as written. */
  private kept?: Warning;
  private values?: Outcomes<TokenValue>;
  private operands?: Outcomes<Operand>;

  constructor(
    private readonly scope: Scope,
    private readonly modes: ModeChoice,
  ) {
    super(scope.sources, modes, scope.dialect);
  }

  /** With no type given, the format's word for the value decides, and else its look. */
  read(written: Written, type?: ReadableType): Typed {
    const typed = this.parsed(written, type);
    let { value } = typed;
    const { alpha, restore, formula } = written;
    if ((typed.type ?? 'color') === 'color') {
      value = withAlpha(value, alpha, this);
    } else if (alpha) {
      const message = `"alpha" applies only to colours, so it is not used on this ${typed.type}. Remove it.`;
      this.warn('UNKNOWN_KEY', message, alpha);
    }
    if (restore) value = restore(value, this);
    if (this.scope.remBaseIn) value = withoutRems(value, () => this.remBase());
    if (formula && value.kind === 'color') this.computed = true;
    if (this.kept && rawIn(value) && this.trail.isEmpty)
      this.warnings.push(this.kept);
    return { type: typed.type, value };
  }

  private parsed(written: Written, given?: ReadableType): Typed {
    const node = this.withoutFallback(written.value);
    if (written.unheld) return { value: this.keep(node, written.unheld) };
    const isGradient = written.type === 'color' && isGradientText(node);
    const type = given ?? (isGradient ? 'gradient' : written.type);
    if (type) return { type, value: parseValue(type, node, this) };
    const alias = this.alias(node);
    if (alias) return { value: alias };
    const typed = parseUntyped(node, written.names ?? [], this);
    if (typed.type === 'gradient' && node.kind === 'scalar')
      this.computed = true;
    return typed;
  }

  warn(code: FindingCode, message: string, node: TreeNode): void {
    // Another token's faults are told when that token is read.
    if (this.trail.isEmpty) this.warnings.push({ code, message, node });
  }

  keep(node: TreeNode, message: string): RawValue {
    if (this.trail.isEmpty)
      this.kept ??= { code: this.dialect.rawCode, message, node };
    const text = stringOf(node)?.trim().replace(/;$/, '');
    const isReadable =
      text !== undefined && this.textBehind(node) !== undefined;
    return {
      kind: 'raw',
      text: isReadable ? this.withPaths(text) : JSON.stringify(plainOf(node)),
    };
  }

  bareUnit(length: BareLength): BareUnit {
    if (this.trail.isEmpty) this.bareLength ??= length;
    return this.scope.bareNumber ?? 'px';
  }

  trial<T>(step: () => T): T | undefined {
    const { bareLength, computed, kept, trail, warnings } = this;
    const [{ steps }, { length }] = [trail, warnings];
    const result = attempt(step);
    Object.assign(this, { bareLength, computed, kept });
    trail.steps = steps;
    warnings.length = length;
    return result;
  }

  textBehind(node: TreeNode): string | undefined {
    return stringOf(this.trial(() => this.literal(node)));
  }

  typeBehind({ path }: AliasValue): ValueType | undefined {
    const declared = this.scope.declaredType(path);
    return declared === 'number' ? undefined : this.find(path)?.type;
  }

  calculated(node: TreeNode): TreeNode {
    const sum = isBareSum(node, this) && resultOfBareSum(node, this);
    if (sum) return scalarAt(node, sum);
    const literal = this.literal(node);
    const text = stringOf(literal);
    if (text === undefined) return literal;
    const result = withResults(text, this.remBaseFor(text), this.dialect.isCss);
    if (result === text) return literal;
    this.computed = true;
    return scalarAt(literal, result);
  }

  compute(node: TreeNode): Operand {
    const text = node.kind === 'scalar' ? String(node.value) : '';
    const measure = measureOf(text);
    if (measure) return quantity(measure.value, measure.unit);
    this.computed = true;
    return resultOfSum(node, {
      remBase: this.remBaseFor(text),
      isLenient: true,
      bareUnit: this.scope.bareNumber,
      functions: this.dialect.functions,
      operandAt: (path) => this.operand(path, node),
    });
  }

  resolve(value: TokenValue, from: TreeNode): TokenValue {
    if (value.kind === 'composed') {
      const color = this.resolve(value.color, from);
      const opacity = this.resolve(value.opacity, from);
      const fits = color.kind === 'color' && opacity.kind === 'number';
      return fits ? { ...color, alpha: opacity.value } : value;
    }
    if (value.kind !== 'alias') return value;
    const { path, unit } = value;
    const written = this.written(path, from);
    this.computed = true;
    const found = this.trail.followOnce<TokenValue>(
      (this.values ??= new Map()),
      path,
      from,
      () => this.valueBehind(path, written, from),
    );
    return unit && found.kind === 'number'
      ? { kind: 'dimension', value: found.value, unit }
      : found;
  }

  private remBase(): number {
    const { remBase, remBaseIn } = this.scope;
    if (!remBaseIn) return remBase;
    this.computed = true;
    this.looked = true;
    return remBaseIn(this.modes);
  }

  /** Asking for the base makes a value vary with its modes, so only a text with a rem does. */
  private remBaseFor(text: string): number {
    return /rem/i.test(text) ? this.remBase() : this.scope.remBase;
  }

  private valueBehind(
    path: string,
    written: Written,
    from: TreeNode,
  ): TokenValue {
    const { value } = this.read(written, this.scope.declaredType(path));
    return this.resolve(value, from);
  }

  protected override textOf(
    path: string,
    written: Written,
    from: TreeNode,
  ): string {
    const value = this.dialect.isCss
      ? undefined
      : this.valueBehind(path, written, from);
    const isPercentage =
      value?.kind === 'number' && stringOf(written.value)?.endsWith('%');
    const text =
      (value && value.kind !== 'raw' && !isPercentage
        ? valueText(value)
        : undefined) ?? stringOf(this.literal(written.value));
    if (text !== undefined) return text;
    const message = `"${path}" has no value that can stand inside a string. Refer to a token with a simple value.`;
    throw this.trail.fault(message, from);
  }

  private operand(name: string, from: TreeNode): Operand {
    const path = this.meantBy(name, from);
    const written = this.written(path, from);
    const operands: Outcomes<Operand> = (this.operands ??= new Map());
    return this.trail.followOnce(operands, path, from, () =>
      operandOf(name, this.valueBehind(path, written, from), () =>
        this.trial(() => this.compute(written.value)),
      ),
    );
  }
}
