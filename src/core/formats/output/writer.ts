import type { Finding } from '../../model/findings/finding';
import type { TokenSet } from '../../model/tokens/token-set';

export interface OutputFile {
  /** Relative, with forward slashes, and safe on every file system. */
  path: string;
  text: string;
}

export interface Output {
  files: OutputFile[];
  findings: Finding[];
}

export interface WriteOptions {
  /** Whether to write Figma's variable ids. */
  ids: boolean;
  remBase: number;
  /** The text of the file that the writer `updates`, if there is one already. */
  existing?: string;
  /** Every brand's tokens, if all are to be written. The first is the given set. */
  brands?: ReadonlyMap<string, TokenSet>;
}

export interface Writer {
  label: string;
  /** One sentence for the user who picks a format. */
  description: string;
  /** Whether ids are written unless the user says; absent if the format has no place for them. */
  ids?: boolean;
  /** It is for code or agents, and so can hide base tokens. */
  forCode?: true;
  /** The path of the file whose other content it keeps. */
  updates?: string;
  /** It writes every brand, if it is given them. */
  takesBrands?: true;
  /** The same tokens give the same bytes. */
  write(tokens: TokenSet, options: WriteOptions): Output;
}
