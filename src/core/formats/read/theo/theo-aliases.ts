import {
  LimitFault,
  LIMITS,
  TOO_DEEP_TO_COMPUTE,
  TOO_LONG_A_VALUE,
} from '../../../model/data/limits';
import { childOf, scalarAt, stringOf, type TreeNode } from '../../parse/tree';
import { Report } from '../../parse/report';

const ALIAS = /\{!([^{}]+)\}/g;

/** Theo's aliases are no tokens: each `{!name}` gives way to its text. */
export class TheoAliases {
  /** Undefined for an alias that a finding says cannot be filled in. */
  private readonly filled = new Map<string, TreeNode | undefined>();
  private readonly trail: string[] = [];
  /** Tells no faults, since an alias that no prop uses may have any. */
  private silent?: TheoAliases;

  constructor(
    private readonly written: ReadonlyMap<string, TreeNode>,
    /** No import is missing, so an alias that is not here is nowhere. */
    private readonly isComplete: boolean,
    private readonly report: Report,
  ) {}

  /** Undefined where an alias in the value cannot be filled in. */
  fill(node: TreeNode): TreeNode | undefined {
    if (node.kind === 'array') {
      const items = node.items.map((item) => this.fill(item));
      return items.every((item) => !!item) ? { ...node, items } : undefined;
    }
    if (node.kind === 'object') {
      const members = new Map<string, TreeNode>();
      for (const [key, member] of node.members) {
        const filled = this.fill(member);
        if (!filled) return undefined;
        members.set(key, filled);
      }
      return { ...node, members };
    }
    const text = stringOf(node);
    return text?.includes('{!') ? this.fillText(text, node) : node;
  }

  /** An alias with those in it filled in that its own file knows, as importers get it. */
  settled(alias: TreeNode): TreeNode {
    const value = childOf(alias, 'value') ?? alias;
    if (!stringOf(value)?.includes('{!')) return alias;
    this.silent ??= new TheoAliases(this.written, false, new Report());
    return this.silent.fill(value) ?? alias;
  }

  private fillText(text: string, node: TreeNode): TreeNode | undefined {
    let isBroken = false;
    let { length } = text;
    const result = text.replace(ALIAS, (whole, name: string) => {
      const target = this.valueOf(name, node);
      isBroken ||= !target;
      const value = target?.kind === 'scalar' ? String(target.value) : whole;
      length += value.length - whole.length;
      if (length <= LIMITS.valueLength) return value;
      throw new LimitFault(TOO_LONG_A_VALUE, node.position);
    });
    return isBroken ? undefined : scalarAt(node, result);
  }

  private valueOf(name: string, from: TreeNode): TreeNode | undefined {
    if (this.filled.has(name)) return this.filled.get(name);
    const { report, trail } = this;
    const alias = this.written.get(name);
    const value = childOf(alias, 'value') ?? alias;
    if (value?.kind !== 'scalar') {
      const message = `No alias "${name}" holds a plain value. Define it under "aliases", here or in a file that this one imports.`;
      if (alias ?? this.isComplete)
        report.error('BROKEN_REFERENCE', message, from.position);
      return undefined;
    }
    if (trail.includes(name)) {
      const loop = [...trail.slice(trail.indexOf(name)), name].join(' → ');
      const message = `These aliases lead back to where they began: ${loop}. Give one a value.`;
      report.error('ALIAS_CYCLE', message, from.position);
      return undefined;
    }
    if (trail.length >= LIMITS.referenceDepth)
      throw new LimitFault(TOO_DEEP_TO_COMPUTE, from.position);
    trail.push(name);
    const filled = this.fill(value);
    trail.pop();
    this.filled.set(name, filled);
    return filled;
  }
}
