import { extensionOf, normalizePath } from '../../model/data/file-paths';
import { LimitFault, LIMITS, megabytes } from '../../model/data/limits';
import { parseText } from '../parse/parse-text';
import { placeIn, Report, startOf } from '../parse/report';
import type { TreeNode } from '../parse/tree';
import { ValueBudget } from '../parse/value-budget';
import { decodeText, garbledAt } from './decode-text';
import type { InputFile } from './input-file';

/**
 * The files of one input, each decoded and parsed on demand, and once. A
 * file's faults are held back, since they matter only if the file counts.
 */
export class FileContents {
  /** Sorted, so that the order in which files were dropped changes nothing. */
  readonly paths: string[];
  private readonly bytes = new Map<string, Uint8Array>();
  private readonly texts = new Map<string, string>();
  private readonly trees = new Map<string, TreeNode | undefined>();
  private readonly reports = new Map<string, Report>();
  private readonly budget = new ValueBudget();
  private bytesDecoded = 0;

  constructor(files: Iterable<InputFile>) {
    for (const { path, bytes } of files)
      this.bytes.set(this.freePath(normalizePath(path)), bytes);
    this.paths = [...this.bytes.keys()].sort();
  }

  has(path: string): boolean {
    return this.bytes.has(path);
  }

  /** Pasted text has no extension, but neither has a LICENSE among other files. */
  isPasted(path: string): boolean {
    return extensionOf(path) === '' && this.paths.length === 1;
  }

  sizeOf(path: string): number {
    return this.bytes.get(path)?.length ?? 0;
  }

  isTooLarge(path: string): boolean {
    return this.sizeOf(path) > LIMITS.fileBytes;
  }

  /** Whether any reader has looked into the file. */
  wasOpened(path: string): boolean {
    return this.texts.has(path);
  }

  /** The text of the first bytes, for a look that costs little. */
  head(path: string, length: number): string {
    return decodeText(
      this.bytes.get(path)?.subarray(0, length) ?? new Uint8Array(),
    );
  }

  /** Empty if the file is too large. */
  text(path: string): string {
    const text = this.texts.get(path) ?? this.decode(path);
    this.texts.set(path, text);
    return text;
  }

  /** Undefined if the file cannot be parsed. */
  tree(path: string): TreeNode | undefined {
    if (!this.trees.has(path)) {
      const text = this.text(path);
      const tree = this.isTooLarge(path)
        ? undefined
        : parseText(path, text, this.reportOf(path), this.budget);
      this.trees.set(path, tree);
    }
    return this.trees.get(path);
  }

  /** Whether a reader wanted the file and could not have it. */
  isBroken(path: string): boolean {
    return this.reports.get(path)?.incomplete ?? false;
  }

  /** Tells what decoding and parsing have found so far. */
  reportFaults(path: string, report: Report): void {
    const bytes = this.bytes.get(path);
    const text = this.texts.get(path);
    const index = bytes && text ? garbledAt(bytes, text) : undefined;
    if (text && index !== undefined && !this.isBroken(path)) {
      this.reportOf(path).warning(
        'GARBLED_TEXT',
        'This file is not valid UTF-8, and the text here may be misread. Save it as UTF-8.',
        placeIn(path, text, index),
      );
    }
    report.absorb(this.reportOf(path));
  }

  private reportOf(path: string): Report {
    const report = this.reports.get(path) ?? new Report();
    this.reports.set(path, report);
    return report;
  }

  private decode(path: string): string {
    if (this.isTooLarge(path)) {
      const message = `This file is over ${megabytes(LIMITS.fileBytes)}, which is the limit. Split it, or leave it out.`;
      // Among other files, one with no extension is more likely a program.
      if (extensionOf(path) !== '' || this.isPasted(path))
        this.reportOf(path).refusal(new LimitFault(message, startOf(path)));
      return '';
    }
    const bytes = this.bytes.get(path) ?? new Uint8Array();
    if (this.bytesDecoded + bytes.length > LIMITS.inputBytes) {
      const message = `With this file the input is over ${megabytes(LIMITS.inputBytes)}, which is the limit. Give the token files alone.`;
      throw new LimitFault(message, startOf(path));
    }
    this.bytesDecoded += bytes.length;
    return decodeText(bytes);
  }

  /** Files picked from several folders can arrive under one name. */
  private freePath(path: string): string {
    let free = path;
    for (let copy = 2; this.bytes.has(free); copy++) {
      free = path.replace(/(\.[^./]*)?$/, ` (${copy})$1`);
    }
    return free;
  }
}
