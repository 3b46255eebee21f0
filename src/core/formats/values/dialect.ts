import type { FindingCode } from '../../model/findings/finding';
import type { TokenValue } from '../../model/tokens/token-value';
import type { TreeNode } from '../parse/tree';
import type { Functions } from './calculate';
import type { ValueType } from './composite-parts';
import { CURLY_REFERENCES, type ReferenceSyntax } from './reference-syntax';
import type { ValueContext } from './value-context';

/** Undefined leaves the node to the parser that all formats share. */
export type OwnParser = (
  node: TreeNode,
  context: ValueContext,
) => TokenValue | undefined;

/** All that one format's values have that another's lack. */
export interface Dialect {
  references: ReferenceSyntax;
  /** A token must state its type, and a composite give all its parts. */
  isStrict?: boolean;
  /** Values are CSS: quotes make a string, `red` is a colour, and a reference stands for its target's text. */
  isCss?: boolean;
  /** What a bare number is follows from the token's name: `spacing.s: 8` is pixels, `duration.s: 80` milliseconds. */
  namesGiveUnits?: boolean;
  /** The functions that it adds to those of CSS. With any, sums need no `calc()` around them. */
  functions?: Functions;
  /** A text with a reference and an operator may be a sum, though it has no `calc()`. */
  guessesSums?: boolean;
  parsers?: Partial<Record<ValueType, OwnParser>>;
  /** Whether an alias to a bare number is pixels where a value of this type stands. */
  isLength?(type: ValueType): boolean;
  /** The warning for a value that is kept as written. */
  rawCode: FindingCode;
}

export const DTCG: Dialect = {
  references: CURLY_REFERENCES,
  isStrict: true,
  rawCode: 'BROWSER_VALUE',
};
