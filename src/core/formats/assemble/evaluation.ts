import type { FindingCode } from '../../model/findings/finding';
import type { TokenType } from '../../model/tokens/token-set';
import type { AliasValue, TokenValue } from '../../model/tokens/token-value';
import {
  count,
  LIMITS,
  TOO_DEEP_TO_COMPUTE,
  TOO_LONG_A_VALUE,
} from '../../model/data/limits';
import { jsonReferenceIn } from '../parse/json-reference';
import {
  childOf,
  nodeAt,
  scalarAt,
  stringOf,
  type TreeNode,
} from '../parse/tree';
import { withAlpha } from '../values/color';
import type { ReadableType } from '../values/composite-parts';
import { parseValue } from '../values/parse-value';
import {
  attempt,
  ValueFault,
  type ValueContext,
} from '../values/value-context';
import { valueText } from '../../model/tokens/value-text';
import type { ModeChoice, Written } from './declaration';
import type { MergedSources } from './merged-sources';
import {
  curlyPath,
  EMBEDDED_REFERENCE,
  pointerTarget,
} from './reference-syntax';

/** A link takes up to two places on the trail: the reference and its target. */
const MAX_TRAIL = 2 * LIMITS.referenceDepth;

const CYCLE =
  'This value cannot be computed, because its references run in a cycle. Replace one with a value.';
const TOO_MANY_STEPS = `Computing this value takes more than ${count(LIMITS.referenceSteps)} steps, which is the limit. Replace some references with values.`;

export interface Scope {
  sources: MergedSources;
  typeOf(path: string): TokenType;
}

/** Reads one value under one choice of modes, following its references. */
export class Evaluation implements ValueContext {
  /** Whether any part was worked out from another token. */
  computed = false;
  /** Whether another token was looked at, so that the result may differ by mode. */
  looked = false;
  readonly warnings: { code: FindingCode; message: string; node: TreeNode }[] =
    [];
  private readonly trail: TreeNode[] = [];
  private steps = 0;

  constructor(
    private readonly scope: Scope,
    private readonly choice: ModeChoice,
  ) {}

  read(type: ReadableType, { value, alpha }: Written): TokenValue {
    const parsed = parseValue(type, value, this);
    if (type === 'color') return withAlpha(parsed, alpha, this);
    if (alpha) {
      const message = `"alpha" applies only to colours, so it is not used on this ${type}. Remove it.`;
      this.warn('UNKNOWN_KEY', message, alpha);
    }
    return parsed;
  }

  warn(code: FindingCode, message: string, node: TreeNode): void {
    // Another token's faults are told when that token is read.
    if (this.trail.length === 0) this.warnings.push({ code, message, node });
  }

  alias(node: TreeNode): AliasValue | undefined {
    const property = this.property(node);
    if (property) return this.following(node, () => this.alias(property));
    const path = curlyPath(node) ?? pointerTarget(node)?.path;
    if (path === undefined) return undefined;
    return { kind: 'alias', path: this.scope.sources.targetOf(path) };
  }

  literal(node: TreeNode): TreeNode {
    const alias = this.alias(node);
    const next = alias
      ? this.written(alias.path, node).value
      : this.property(node);
    if (next) return this.following(node, () => this.literal(next));

    const text = stringOf(node);
    if (!text?.includes('{')) return node;
    let { length } = text;
    const filled = text.replace(EMBEDDED_REFERENCE, (whole, path: string) => {
      if (!this.isReference(path.trim())) return whole;
      const part = this.textOf(path.trim(), node);
      length += part.length - whole.length;
      if (length <= LIMITS.valueLength) return part;
      throw new ValueFault(TOO_LONG_A_VALUE, this.trail[0] ?? node);
    });
    return scalarAt(node, filled);
  }

  textBehind(node: TreeNode): string | undefined {
    const { computed } = this;
    const found = attempt(() => this.literal(node));
    this.looked ||= found !== node;
    this.computed = computed;
    return stringOf(found);
  }

  /** The node that a pointer to less than a whole token points at. */
  private property(node: TreeNode): TreeNode | undefined {
    const target = pointerTarget(node);
    if (!target) return undefined;
    if (target.keys.length === 0) return this.outsideTokens(node, target.path);
    return this.following(node, () =>
      target.keys.reduce((parent, key) => {
        const child = childOf(this.literal(parent), key);
        if (child) return child;
        const message = `The value of "${target.path}" has no "${key}". Correct the pointer.`;
        throw new ValueFault(message, node);
      }, this.written(target.path, node).value),
    );
  }

  /** A pointer may also name plain data in its file, such as under `$defs`. */
  private outsideTokens(node: TreeNode, path: string): TreeNode | undefined {
    const { sources } = this.scope;
    const reference = jsonReferenceIn(node);
    if (!reference || reference.file !== '') return undefined;
    if (sources.slots.has(path) || sources.isGroup(path)) return undefined;
    let root = node;
    while (root.position.parent) root = root.position.parent;
    return nodeAt(root, reference.keys);
  }

  /** "Hello {name}" is text; "0 0 {space.typo}" is a broken reference. */
  private isReference(path: string): boolean {
    const { sources } = this.scope;
    const isPath = /^[^\s:;"]+\.[^\s:;"]+$/.test(path);
    return isPath || sources.slots.has(sources.targetOf(path));
  }

  private textOf(path: string, from: TreeNode): string {
    const target = this.scope.sources.targetOf(path);
    const text = this.following(from, () =>
      valueText(this.resolved({ kind: 'alias', path: target }, from)),
    );
    if (text !== undefined) return text;
    const message = `"${path}" has no value that can stand inside a string. Refer to a token with a simple value.`;
    throw new ValueFault(message, from);
  }

  private resolved(value: TokenValue, from: TreeNode): TokenValue {
    if (value.kind === 'composed') {
      const color = this.resolved(value.color, from);
      const opacity = this.resolved(value.opacity, from);
      const fits = color.kind === 'color' && opacity.kind === 'number';
      return fits ? { ...color, alpha: opacity.value } : value;
    }
    if (value.kind !== 'alias') return value;
    const written = this.written(value.path, from);
    const type = this.scope.typeOf(value.path);
    if (type === 'unknown') return { kind: 'unreadable' };
    // A fresh node, because reading the value may put its own on the trail.
    return this.following(scalarAt(from, null), () =>
      this.resolved(this.read(type, written), from),
    );
  }

  private written(path: string, from: TreeNode): Written {
    const { sources } = this.scope;
    const target = sources.targetOf(path);
    const written = sources.written(target, this.choice);
    if (written && !sources.declaration(target, this.choice)?.unreadable) {
      return written;
    }
    const advice = sources.slots.has(target)
      ? 'Give that token one value in every mode.'
      : 'Define that token, or correct the reference.';
    const message = `This value is computed from "${path}", which has no value here. ${advice}`;
    throw new ValueFault(message, from);
  }

  private faultInFollowing(reference: TreeNode): string | undefined {
    if (this.trail.includes(reference)) return CYCLE;
    if (this.trail.length >= MAX_TRAIL) return TOO_DEEP_TO_COMPUTE;
    return ++this.steps > LIMITS.referenceSteps ? TOO_MANY_STEPS : undefined;
  }

  private following<T>(reference: TreeNode, step: () => T): T {
    const { trail } = this;
    const fault = this.faultInFollowing(reference);
    if (fault) throw new ValueFault(fault, trail[0] ?? reference);
    this.computed = true;
    trail.push(reference);
    try {
      return step();
    } finally {
      trail.pop();
    }
  }
}
