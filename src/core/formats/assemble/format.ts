import type { ReaderId } from '../../model/config/format-names';
import type { TokenSet } from '../../model/tokens/token-set';
import type { Layout } from './assemble';
import type { Writable } from './writable';
import type { ReadingContext } from '../input/reading-context';
import type { TreeNode } from '../parse/tree';

export interface FormatInput extends ReadingContext {
  /** The config has a `remBase` of its own, which no file overrules. */
  statesRemBase?: boolean;
  /** The files to look in. A manifest among them may name any other. */
  candidates: readonly string[];
  /** What the candidates that are code come to, which a reader of JSON then reads. */
  trees?: ReadonlyMap<string, TreeNode>;
  /** The config says that the candidates are in this format, so no mark is needed. */
  isStated?: boolean;
  /** The unit that a file's Style Dictionary build gives a size with none. */
  bareSizeOf?(path: string): 'px' | 'rem' | undefined;
}

/** Layers of DTCG that are still to be assembled, or finished tokens. */
export type FormatReading = (Layout | { tokens: TokenSet }) & {
  /** The format's name, as the user sees it. */
  label: string;
  /** The pixels in a rem, where the files say. */
  remBase?: number;
  /** The producer's own marks give the modes, so no group is taken for one unasked. */
  statesModes?: boolean;
  /** They also say which mode is the default. */
  statesDefaultModes?: boolean;
  /** Files that it has read, in which a later format may find other tokens. */
  shares?: string[];
  /** Absent if proposals cannot edit the files. */
  writable?: Writable;
};

export interface Format {
  id: ReaderId;
  /**
   * Reads the candidates that are in this format, and marks them with
   * `files.use`. Undefined if there are none.
   */
  read(input: FormatInput): FormatReading | undefined;
}
