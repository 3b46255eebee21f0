import type { Config } from '../../model/config/config';
import type { TokenSet } from '../../model/tokens/token-set';
import type { Layout } from './assemble';
import type { FileSet } from '../input/file-set';
import type { Report } from '../parse/report';

export interface FormatInput {
  files: FileSet;
  config: Config;
  /** The files to look in. A manifest among them may name any other. */
  candidates: readonly string[];
  /** Of two files that define one token, the higher rank wins. */
  rankOf: (path: string) => number;
  report: Report;
}

/** Layers that are still to be assembled, or finished tokens. */
export type FormatReading = (Layout | { tokens: TokenSet }) & {
  /** The format's name, as the user sees it. */
  label: string;
};

export interface Format {
  /** Undefined if the input is not in this format. */
  read(input: FormatInput): FormatReading | undefined;
}
