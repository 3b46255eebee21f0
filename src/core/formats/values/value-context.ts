import type { FindingCode } from '../../model/findings/finding';
import type {
  AliasValue,
  RawValue,
  TokenValue,
} from '../../model/tokens/token-value';
import { plainOf, stringOf, type TreeNode } from '../parse/tree';
import type { Operand } from './calculate';
import type { ValueType } from './composite-parts';
import { DTCG, type Dialect } from './dialect';

export type BareUnit = 'px' | 'rem';

/** A length that is written with no unit. */
export interface BareLength {
  value: number;
  node: TreeNode;
}

/** What a value parser needs from outside: it follows no reference itself. */
export interface ValueContext {
  dialect: Dialect;
  /** The alias that the node spells, if it spells one. */
  alias(node: TreeNode): AliasValue | undefined;
  /** The node itself, or the literal that its references come to. */
  literal(node: TreeNode): TreeNode;
  /** The same, with each `calc()` and its kin worked out. */
  calculated(node: TreeNode): TreeNode;
  /**
   * The text that the node's references come to, even where their target is no
   * valid token. Looking does not make the value a computed one.
   */
  textBehind(node: TreeNode): string | undefined;
  /** The result of a text that is a sum, in a dialect that needs no `calc()`. */
  compute(node: TreeNode): Operand;
  /** The value behind any aliases. */
  resolve(value: TokenValue, from: TreeNode): TokenValue;
  /** The type that the format gives the target's value. */
  typeBehind(alias: AliasValue): ValueType | undefined;
  /** The unit of a length that is written as this bare number. */
  bareUnit(length: BareLength): BareUnit;
  /** Tries a step and leaves no trace of it. Undefined where it finds a fault. */
  trial<T>(step: () => T): T | undefined;
  /** The node as a value that Figma cannot hold. The reason becomes a warning. */
  keep(node: TreeNode, reason: string): RawValue;
  warn(code: FindingCode, message: string, node: TreeNode): void;
}

function cannotTell(node: TreeNode): never {
  throw new ValueFault('This cannot be told from the value alone.', node);
}

/** For a value that stands alone, in which braces mean nothing. */
export const AS_WRITTEN: ValueContext = {
  dialect: DTCG,
  alias: () => undefined,
  literal: (node) => node,
  calculated: (node) => node,
  textBehind: stringOf,
  compute: cannotTell,
  resolve: (value, from) => (value.kind === 'alias' ? cannotTell(from) : value),
  typeBehind: () => undefined,
  bareUnit: () => 'px',
  trial: attempt,
  keep: cannotTell,
  warn: () => undefined,
};

/** Abandons one value. The token stays, with an unreadable value. */
export class ValueFault extends Error {
  /** For `Finding.cause`, where the message and advice do not give it. */
  sharedCause?: string;
  /** The path that nothing defines, if that is the fault. */
  missing?: string;

  constructor(
    message: string,
    readonly node: TreeNode,
    /** What to write instead, in JSON. */
    readonly advice?: string,
  ) {
    super(message);
  }
}

/** A value that is right for its format, but that Figma cannot hold. */
export class NoMeaning extends ValueFault {}

/** The fault lies in where a reference leads, so no other reading of the value helps. */
export class ReferenceFault extends ValueFault {
  /** The tokens on the way to the fault, any of which may have its own finding for it. */
  via: readonly string[] = [];
}

/** Undefined where the step finds a fault. */
export function attempt<T>(step: () => T): T | undefined {
  try {
    return step();
  } catch (error) {
    if (error instanceof ValueFault) return undefined;
    throw error;
  }
}

/** The value behind any aliases, if there is one. Looking does not make the value a computed one. */
export function peek(
  value: TokenValue,
  from: TreeNode,
  context: ValueContext,
): TokenValue | undefined {
  return context.trial(() => context.resolve(value, from));
}

export function excerptOf(node: TreeNode): string {
  const text = JSON.stringify(plainOf(node));
  return text.length > 60 ? `${text.slice(0, 59)}…` : text;
}

/** For example `notA('a duration', node, 'Write it like "200ms".')`. */
export function notA(what: string, node: TreeNode, advice: string): ValueFault {
  return new ValueFault(`${excerptOf(node)} is not ${what}.`, node, advice);
}

export function warnOfUnknownKeys(
  node: TreeNode,
  known: readonly string[],
  context: ValueContext,
): void {
  for (const [key, member] of node.kind === 'object' ? node.members : []) {
    if (known.includes(key)) continue;
    context.warn(
      'UNKNOWN_KEY',
      `"${key}" is not a part of this kind of value, so it is not used. Move it to $extensions, or correct its name.`,
      member,
    );
  }
}
