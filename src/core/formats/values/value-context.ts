import type { FindingCode } from '../../model/findings/finding';
import type { AliasValue } from '../../model/tokens/token-value';
import { plainOf, stringOf, type TreeNode } from '../parse/tree';

/** What a value parser needs from outside: it knows no reference syntax. */
export interface ValueContext {
  /** The alias that the node spells, if it spells one. */
  alias(node: TreeNode): AliasValue | undefined;
  /** The node itself, or the literal that its references come to. */
  literal(node: TreeNode): TreeNode;
  /**
   * The text that the node's references come to, even where their target is no
   * valid token. Looking does not make the value a computed one.
   */
  textBehind(node: TreeNode): string | undefined;
  warn(code: FindingCode, message: string, node: TreeNode): void;
}

/** For a value that stands alone, in which braces mean nothing. */
export const AS_WRITTEN: ValueContext = {
  alias: () => undefined,
  literal: (node) => node,
  textBehind: stringOf,
  warn: () => undefined,
};

/** Abandons one value. The token stays, with an unreadable value. */
export class ValueFault extends Error {
  constructor(
    message: string,
    readonly node: TreeNode,
  ) {
    super(message);
  }
}

/** A value that is right for its format, but that Figma cannot hold. */
export class NoMeaning extends ValueFault {}

/** Undefined where the step finds a fault. */
export function attempt<T>(step: () => T): T | undefined {
  try {
    return step();
  } catch (error) {
    if (error instanceof ValueFault) return undefined;
    throw error;
  }
}

/** For example `notA('a duration', node, 'Write it like "200ms".')`. */
export function notA(what: string, node: TreeNode, advice: string): ValueFault {
  const text = JSON.stringify(plainOf(node));
  const excerpt = text.length > 60 ? `${text.slice(0, 59)}…` : text;
  return new ValueFault(`${excerpt} is not ${what}. ${advice}`, node);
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
