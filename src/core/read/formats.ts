import type { Layout } from './assemble/assemble';
import { dtcgFormat } from './dtcg/dtcg-format';
import type { FileSet } from './files/file-set';
import type { Report } from './report';

export interface FormatInput {
  files: FileSet;
  /** The files to look in. A manifest among them may name any other. */
  candidates: readonly string[];
  /** Of two files that define one token, the higher rank wins. */
  rankOf: (path: string) => number;
  report: Report;
}

export interface FormatReading extends Layout {
  /** The format's name, as the user sees it. */
  label: string;
}

export interface Format {
  /** Undefined if the input is not in this format. */
  read(input: FormatInput): FormatReading | undefined;
}

/** The first format that recognises the input reads it. */
export const FORMATS: readonly Format[] = [dtcgFormat];
