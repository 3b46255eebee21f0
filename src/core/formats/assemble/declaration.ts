import type { Token, TokenCollection } from '../../model/tokens/token-set';
import type { TokenValue } from '../../model/tokens/token-value';
import type { TreeNode } from '../parse/tree';
import type { ValueType } from '../values/composite-parts';
import type { ValueContext } from '../values/value-context';

/** A value that is not parsed yet, because its type may come from elsewhere. */
export interface Written {
  value: TreeNode;
  /** Replaces the opacity of the colour. */
  alpha?: TreeNode;
  /** Turns the value into the one that it stands in for. */
  restore?: (value: TokenValue, context: ValueContext) => TokenValue;
  /** What `restore` works out, as text. */
  formula?: string;
  /** How the format says to read it. The token may still turn out to have another type. */
  type?: ValueType;
  /** The names that may show its type, the token's own last. */
  names?: readonly string[];
  /** Why it is kept as written, whatever it is. */
  unheld?: string;
  /** It may leave out parts that DTCG requires. */
  partial?: boolean;
  /** The text that the value was once worked out from. */
  expression?: string;
  /** Within its mode, it varies with a second set of modes. */
  modes?: Map<string, Written>;
  /** Those values, once the modes' collection is known. */
  variants?: Variants;
}

/** Values that a declaration gives for modes of one collection. */
export interface Variants {
  collection: TokenCollection;
  byMode: Map<string, Written>;
}

export type Details = Pick<
  Token,
  'description' | 'extensions' | 'figma' | 'fallbackReason'
>;

/** What a group hands down to its tokens, unless they say otherwise. */
export interface Inheritable {
  /** The node that names the type. */
  type?: TreeNode;
  deprecated?: boolean | string;
}

/** One token as one source gives it, whatever the source's format. */
export interface Declaration extends Inheritable {
  path: string;
  segments: readonly string[];
  node: TreeNode;
  /** Absent if the token has values for named modes only. */
  written?: Written;
  /** By the mode names that the source uses. */
  modes?: Map<string, Written>;
  /** Those values, once the modes' collection is known. */
  variants?: Variants;
  /** Picks the value, in a format that has rules of its own for that. */
  choose?: (choice: ModeChoice) => Written | undefined;
  /** What the groups around it say, in this source alone. */
  enclosing?: Inheritable;
  /** A finding already says why no value can be given. */
  unreadable?: boolean;
  details: Details;
}

export interface GroupDeclaration extends Inheritable {
  path: string;
  segments: readonly string[];
  details?: Pick<Details, 'description' | 'extensions'>;
  /** The group whose content this one starts from. */
  base?: { path: string; node: TreeNode };
}

/** The tokens and groups of one file, or of one part of a file. */
export interface TokenDocument {
  file: string;
  /** The keys that lead to the part. */
  pointer?: readonly string[];
  /** The name that the format has for it. */
  name?: string;
  tokens: Declaration[];
  groups: GroupDeclaration[];
}

/** A source's part in a collection: in one mode, or with none, in all. */
export interface Layer {
  collection: TokenCollection;
  mode?: string;
  /** The modes of other collections that it is confined to. */
  within?: { collection: TokenCollection; modes: readonly string[] }[];
  document: TokenDocument;
}

/** Tells the mode that a collection is in. */
export type ModeChoice = (collection: TokenCollection) => string | undefined;

/** The value that a declaration gives under a choice of modes. */
export function writtenIn(
  declaration: Declaration | undefined,
  choice: ModeChoice,
): Written | undefined {
  if (declaration?.choose) return declaration.choose(choice);
  if (!declaration?.variants) return declaration?.written;
  const { byMode, collection } = declaration.variants;
  let written = byMode.get(choice(collection) ?? '') ?? declaration.written;
  while (written?.variants) {
    const inner: Variants = written.variants;
    written = inner.byMode.get(choice(inner.collection) ?? '');
  }
  return written;
}
