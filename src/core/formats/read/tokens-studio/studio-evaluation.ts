import type { FindingCode } from '../../../model/findings/finding';
import { FONT_WEIGHTS } from '../../../model/tokens/font-weights';
import type { AliasValue, TokenValue } from '../../../model/tokens/token-value';
import { valueText } from '../../../model/tokens/value-text';
import type { Declaration, ModeChoice } from '../../assemble/declaration';
import type { MergedSources } from '../../assemble/merged-sources';
import { curlyPath, EMBEDDED_REFERENCE } from '../../assemble/reference-syntax';
import {
  LIMITS,
  TOO_DEEP_TO_COMPUTE,
  TOO_LONG_A_VALUE,
} from '../../../model/data/limits';
import { scalarAt, stringOf, type TreeNode } from '../../parse/tree';
import { measureIn } from '../../values/measures';
import {
  attempt,
  NoMeaning,
  notA,
  ValueFault,
} from '../../values/value-context';
import { modifyColor } from './color-values';
import { evaluate } from './expression';
import { ExpressionFault, quantity, type Operand } from './functions';
import { modifierOf } from './read-sets';
import { readValue } from './read-value';
import { studioType, type StudioType } from './type-names';
import type { ValueScope } from './value-scope';

class TooDeep extends Error {}

/** Reads one token under one choice of modes, following its references. */
export class StudioEvaluation implements ValueScope {
  /** Whether any part was worked out, rather than written. */
  computed = false;
  readonly warnings: { code: FindingCode; message: string; node: TreeNode }[] =
    [];
  /** A path is undefined while it is being read, and after a fault. */
  private readonly resolved = new Map<string, TokenValue | undefined>();
  private depth = 0;

  constructor(
    private readonly sources: MergedSources,
    private readonly choice: ModeChoice,
    private readonly remBase: number,
  ) {}

  token(declaration: Declaration): TokenValue {
    const node = declaration.written?.value ?? declaration.node;
    const name = stringOf(declaration.type)?.trim();
    const type = studioType(name);
    if (!type) {
      const message = `No variable or style can hold a token of the type "${name}". Leave it to Tokens Studio, or correct the type.`;
      throw new NoMeaning(message, node);
    }
    const value = this.read(type, node);
    const modifier = modifierOf(declaration);
    const isColor = type === 'color' || type === 'other';
    return modifier && isColor ? modifyColor(value, modifier, this) : value;
  }

  read(type: StudioType, node: TreeNode): TokenValue {
    return this.alias(node) ?? readValue(type, node, this);
  }

  alias(node: TreeNode): AliasValue | undefined {
    const path = curlyPath(node);
    return path === undefined ? undefined : this.aliasTo(path);
  }

  warn(code: FindingCode, message: string, node: TreeNode): void {
    // Another token's faults are told when that token is read.
    if (this.depth === 0) this.warnings.push({ code, message, node });
  }

  isOpacity(path: string): boolean {
    const declaration = this.sources.declaration(path, this.choice);
    return studioType(stringOf(declaration?.type)) === 'opacity';
  }

  literal(node: TreeNode): TreeNode {
    const text = stringOf(node);
    if (!text?.includes('{')) return node;
    let { length } = text;
    const filled = text.replace(EMBEDDED_REFERENCE, (whole, path: string) => {
      const alias = this.aliasTo(path.trim());
      // "Hello {name}" is text.
      const isPath = /^[^:;"]+\.[^:;"]+$/.test(path);
      if (!isPath && !this.sources.slots.has(alias.path)) return whole;
      const part = valueText(this.resolve(alias, node));
      if (part === undefined)
        throw notA('readable', node, `Give ${whole} a simple value.`);
      length += part.length - whole.length;
      if (length > LIMITS.valueLength)
        throw new ValueFault(TOO_LONG_A_VALUE, node);
      this.computed ||= this.depth === 0 && whole !== text;
      return part;
    });
    return scalarAt(node, filled);
  }

  textBehind(node: TreeNode): string | undefined {
    let end: TreeNode | undefined = node;
    // The text may be a keyword that is no value for a token of its own, like AUTO.
    for (let links = 0; end && links <= LIMITS.referenceDepth; links++) {
      const path: string | undefined = this.alias(end)?.path;
      if (path === undefined) break;
      end = this.sources.declaration(path, this.choice)?.written?.value;
    }
    const { computed } = this;
    const found = end && attempt(() => this.literal(end));
    this.computed = computed;
    return stringOf(found);
  }

  compute(node: TreeNode): Operand {
    this.computed ||= this.depth === 0;
    try {
      return evaluate(stringOf(node) ?? '', this.remBase, (path) =>
        this.operand(path, node),
      );
    } catch (error) {
      if (!(error instanceof ExpressionFault)) throw error;
      throw notA(`computable: ${error.message}`, node, 'Correct it.');
    }
  }

  peek(value: TokenValue, from: TreeNode): TokenValue | undefined {
    return attempt(() => this.resolve(value, from));
  }

  resolve(value: TokenValue, from: TreeNode): TokenValue {
    if (value.kind === 'composed') {
      const color = this.resolve(value.color, from);
      const opacity = this.resolve(value.opacity, from);
      const fits = color.kind === 'color' && opacity.kind === 'number';
      return fits ? { ...color, alpha: opacity.value } : value;
    }
    if (value.kind !== 'alias') return value;
    const { path } = value;
    const declaration = this.sources.declaration(path, this.choice);
    if (declaration && !this.resolved.has(path)) {
      this.resolved.set(path, undefined);
      const found = this.deeper(from, () =>
        attempt(() => this.resolve(this.token(declaration), from)),
      );
      this.resolved.set(path, found);
    }
    const resolved = this.resolved.get(path);
    if (resolved) return resolved;
    const cause = declaration
      ? 'cannot be read, or leads into a cycle. Correct that token'
      : 'has no value here. Define that token, or correct the reference';
    const message = `This value is computed from {${path}}, which ${cause}.`;
    throw new ValueFault(message, from);
  }

  /** Past the limit, the way back is one throw and not a fault for each link. */
  private deeper<T>(from: TreeNode, step: () => T): T {
    if (this.depth++ > 0) {
      if (this.depth > LIMITS.referenceDepth) throw new TooDeep();
      const result = step();
      this.depth--;
      return result;
    }
    try {
      return step();
    } catch (error) {
      if (!(error instanceof TooDeep)) throw error;
      throw new ValueFault(TOO_DEEP_TO_COMPUTE, from);
    } finally {
      this.depth = 0;
    }
  }

  private aliasTo(path: string): AliasValue {
    return { kind: 'alias', path: this.sources.targetOf(path) };
  }

  private operand(path: string, from: TreeNode): Operand {
    const value = this.resolve(this.aliasTo(path), from);
    if (value.kind === 'color') return value;
    const text = valueText(value) ?? '';
    const literal = scalarAt(from, FONT_WEIGHTS.get(text) ?? text);
    const measure = measureIn(literal, this);
    if (measure) return quantity(measure.value, measure.unit);
    throw new ExpressionFault(`{${path}} is no number or colour`);
  }
}
