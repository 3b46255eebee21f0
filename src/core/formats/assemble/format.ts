import type { Config } from '../../model/config/config';
import type { TokenSet } from '../../model/tokens/token-set';
import type { Layout } from './assemble';
import type { FileSet } from '../input/file-set';
import type { Report } from '../parse/report';

export interface FormatInput {
  files: FileSet;
  config: Config;
  /** The config has a `remBase` of its own, which no file overrules. */
  statesRemBase?: boolean;
  /** The files to look in. A manifest among them may name any other. */
  candidates: readonly string[];
  /** Of two files that define one token, the higher rank wins. */
  rankOf: (path: string) => number;
  report: Report;
}

/** Layers of DTCG that are still to be assembled, or finished tokens. */
export type FormatReading = (Layout | { tokens: TokenSet }) & {
  /** The format's name, as the user sees it. */
  label: string;
  /** The pixels in a rem, where the files say. */
  remBase?: number;
};

export type ReaderId =
  | 'figma'
  | 'tokens-studio'
  | 'dtcg'
  | 'style-dictionary'
  | 'plain-json'
  | 'markdown'
  | 'css';

export interface Format {
  id: ReaderId;
  /** Undefined if the input is not in this format. */
  read(input: FormatInput): FormatReading | undefined;
}
