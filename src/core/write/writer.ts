import type { Finding } from '../findings/finding';
import type { TokenSet } from '../tokens/token-set';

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
}

export interface Writer {
  label: string;
  /** One sentence for the user who picks a format. */
  description: string;
  /** Whether ids are written unless the user says; absent if the format has no place for them. */
  ids?: boolean;
  /** The same tokens give the same bytes. */
  write(tokens: TokenSet, options: WriteOptions): Output;
}
