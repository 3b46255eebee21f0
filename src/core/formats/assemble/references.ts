import { LIMITS, TOO_LONG_A_VALUE } from '../../model/data/limits';
import type { FindingCode } from '../../model/findings/finding';
import { missingCause } from '../../model/tokens/broken-reference';
import type { AliasValue } from '../../model/tokens/token-value';
import { jsonReferenceIn } from '../parse/json-reference';
import {
  childOf,
  nodeAt,
  scalarAt,
  stringOf,
  type TreeNode,
} from '../parse/tree';
import { isHslTriplet } from '../values/css-color';
import type { Dialect } from '../values/dialect';
import {
  pointerTarget,
  type Pointer,
  type TokenReference,
} from '../values/reference-syntax';
import { contractPointer } from './contract-pointer';
import { writtenIn, type ModeChoice, type Written } from './declaration';
import type { MergedSources } from './merged-sources';
import { Trail, type Outcomes } from './trail';

/** Follows the references of one value, under one choice of modes, to what is written behind them. */
export abstract class References {
  /** Whether any part was worked out, rather than written. */
  computed = false;
  /** Whether another token was looked at, so that the result may differ by mode. */
  looked = false;
  protected readonly trail = new Trail();
  private texts?: Outcomes<string>;

  constructor(
    private readonly sources: MergedSources,
    private readonly choice: ModeChoice,
    readonly dialect: Dialect,
  ) {}

  abstract warn(code: FindingCode, message: string, node: TreeNode): void;

  /** A token's value as it stands inside a text. */
  protected abstract textOf(
    path: string,
    written: Written,
    from: TreeNode,
  ): string;

  alias(node: TreeNode): AliasValue | undefined {
    let path: string | undefined;
    if (node.kind === 'scalar' && !this.pointer(node)) {
      path = this.wholeReference(this.withoutFallback(node))?.path;
    } else {
      const property = this.property(node);
      if (property) return this.follow(node, node, () => this.alias(property));
      path = this.pointer(node)?.path;
    }
    if (path === undefined) return undefined;
    return { kind: 'alias', path: this.meantBy(path, node) };
  }

  /** The token that a reference names, or the only one that it misses by a capital or a hyphen. */
  protected meantBy(name: string, node: TreeNode): string {
    const { sources } = this;
    const path = sources.targetOf(name);
    // "Hello {name}" is text, and in CSS a name that is not defined may be the page's.
    const isSure = path.includes('.') && !this.dialect.isCss;
    if (!isSure || sources.slots.has(path) || sources.holds(path)) return path;
    const meant = sources.lookalikeOf(path);
    // A token may alias a library's variable that is named like itself.
    if (meant === undefined || this.find(meant)?.value === node) return path;
    const message = `There is no token "${path}", so this is read as {${meant}}. Spell the reference as the token is spelled.`;
    this.warn('INEXACT_REFERENCE', message, node);
    return meant;
  }

  literal(node: TreeNode): TreeNode {
    const path = this.alias(node)?.path;
    const next =
      path === undefined ? this.property(node) : this.written(path, node).value;
    if (next) return this.follow(path ?? node, node, () => this.literal(next));
    const text = stringOf(node);
    const filled = text === undefined ? text : this.filled(text, node);
    return filled === text ? node : scalarAt(node, filled ?? null);
  }

  /** The text with its references spelled `{path}`, as a raw value has them. */
  protected withPaths(text: string): string {
    return this.dialect.references.replace(text, ({ path }, spelled) => {
      const target = this.sources.targetOf(path);
      const own = stringOf(this.find(target)?.value) ?? '';
      // A triplet's token is a whole colour, which hsl() would not take.
      if (this.dialect.isCss && isHslTriplet(own)) return own;
      return this.sources.slots.has(target) ? `{${target}}` : spelled;
    });
  }

  /** The fallback stands in where the reference has no value. */
  protected withoutFallback(node: TreeNode): TreeNode {
    const fallback = this.fallbackFor(this.wholeReference(node));
    return fallback === undefined
      ? node
      : this.withoutFallback(scalarAt(node, fallback));
  }

  protected find(path: string): Written | undefined {
    this.looked = true;
    const { sources, choice } = this;
    const declaration = sources.declaration(sources.targetOf(path), choice);
    return declaration?.unreadable ? undefined : writtenIn(declaration, choice);
  }

  protected written(path: string, from: TreeNode): Written {
    const written = this.find(path);
    if (written) return written;
    const { sources } = this;
    const target = sources.targetOf(path);
    const exists = sources.slots.has(target);
    const advice = exists
      ? 'Give that token one value in every mode.'
      : 'Define that token, or correct the reference.';
    const message = `This value is computed from "${path}", which has no value here. ${advice}`;
    const fault = this.trail.faultOf(target, message, from);
    if (!exists) {
      fault.sharedCause = missingCause(path, (group) => sources.holds(group));
      fault.missing = path;
    }
    throw fault;
  }

  private follow<T>(link: string | TreeNode, from: TreeNode, step: () => T): T {
    this.computed = true;
    return this.trail.follow(link, from, step);
  }

  private wholeReference(node: TreeNode): TokenReference | undefined {
    const text = stringOf(node);
    return text === undefined ? text : this.dialect.references.whole(text);
  }

  private fallbackFor(reference?: TokenReference): string | undefined {
    if (reference?.fallback === undefined) return undefined;
    return this.find(reference.path) ? undefined : reference.fallback;
  }

  private filled(text: string, node: TreeNode): string {
    const { references, isCss } = this.dialect;
    let { length } = text;
    const refuseExcess = (): void => {
      if (length > LIMITS.valueLength)
        throw this.trail.fault(TOO_LONG_A_VALUE, node);
    };
    if (isCss) refuseExcess();
    return references.replace(text, (reference, spelled) => {
      const path = this.meantBy(reference.path, node);
      if (!references.sure.test(path) && !this.sources.slots.has(path))
        return spelled;
      this.computed = true;
      const fallback = this.fallbackFor(reference);
      const part =
        fallback === undefined
          ? this.textFor(path, node)
          : this.filled(fallback, node);
      length += part.length - spelled.length;
      refuseExcess();
      return part;
    });
  }

  private textFor(path: string, from: TreeNode): string {
    const written = this.written(path, from);
    const texts = (this.texts ??= new Map());
    // Texts that repeat texts grow fast, so each use counts in full.
    this.trail.spend(texts.get(path)?.steps ?? 0, from);
    return this.trail.followOnce(texts, path, from, () =>
      this.textOf(path, written, from),
    );
  }

  /** A `$ref`, or one of the Variables Contract's spellings of it. */
  private pointer(node: TreeNode): Pointer | undefined {
    if (node.kind !== 'scalar') return pointerTarget(node);
    if (!this.dialect.isStrict) return undefined;
    return contractPointer(
      node,
      this.sources,
      (path) => this.find(path)?.value,
    );
  }

  /** The node that a pointer to less than a whole token points at. */
  private property(node: TreeNode): TreeNode | undefined {
    const target = this.pointer(node);
    if (!target) return undefined;
    if (target.keys.length === 0) return this.outsideTokens(node, target.path);
    return this.follow(node, node, () =>
      target.keys.reduce((parent, key) => {
        const child = childOf(this.literal(parent), key);
        if (child) return child;
        const message = `The value of "${target.path}" has no "${key}". Correct the pointer.`;
        throw this.trail.fault(message, node);
      }, this.written(target.path, node).value),
    );
  }

  /** A pointer may also name plain data in its file, such as under `$defs`. */
  private outsideTokens(node: TreeNode, path: string): TreeNode | undefined {
    const reference = jsonReferenceIn(node);
    if (!reference || reference.file !== '') return undefined;
    if (this.sources.slots.has(path) || this.sources.isGroup(path))
      return undefined;
    let root = node;
    while (root.position.parent) root = root.position.parent;
    const found = nodeAt(root, reference.keys);
    return childOf(found, '$value') ?? found;
  }
}
