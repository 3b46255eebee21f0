import type { InputFile } from './input-file';
import { LimitFault, LIMITS, megabytes } from '../../model/data/limits';
import { parseText } from '../parse/parse-text';
import type { TreeNode } from '../parse/tree';
import { ValueBudget } from '../parse/value-budget';
import { placeIn, startOf, type Report } from '../parse/report';
import { decodeText, garbledAt } from './decode-text';
import { reasonToPassOver } from './passed-over';
import {
  commonFolder,
  extensionOf,
  normalizePath,
  relativePath,
} from '../../model/data/file-paths';
import { unpacked } from './unzip';

export interface FileUse {
  path: string;
  role: 'tokens' | 'manifest' | 'config' | 'ignored';
  /** Why the file is ignored. */
  reason?: string;
}

/** The files of one input. Each is decoded and parsed on demand, and once. */
export class FileSet {
  /** Sorted, so that the order in which files were dropped changes nothing. */
  readonly paths: string[];
  private readonly folder: string;
  private readonly bytes = new Map<string, Uint8Array>();
  private readonly texts = new Map<string, string>();
  private readonly trees = new Map<string, TreeNode | undefined>();
  private readonly uses = new Map<string, FileUse>();
  /** The ignored files in which a format found nothing, though another might. */
  private readonly unrecognised = new Set<string>();
  private readonly tooLarge = new Set<string>();
  private readonly budget = new ValueBudget();
  private bytesDecoded = 0;

  constructor(
    files: readonly InputFile[],
    private readonly report: Report,
  ) {
    for (const { path, bytes } of unpacked(files, report)) {
      this.bytes.set(this.freePath(normalizePath(path)), bytes);
    }
    this.paths = [...this.bytes.keys()].sort();
    this.folder = commonFolder(this.paths);
  }

  has(path: string): boolean {
    return this.bytes.has(path);
  }

  /** Pasted text has no extension, but neither has a LICENSE among other files. */
  isPasted(path: string): boolean {
    return extensionOf(path) === '' && this.paths.length === 1;
  }

  /** Empty if the file is too large, which is then reported. */
  text(path: string): string {
    const text = this.texts.get(path) ?? this.decode(path);
    this.texts.set(path, text);
    return text;
  }

  /** Undefined if the file cannot be parsed, which is then reported. */
  tree(path: string): TreeNode | undefined {
    if (!this.trees.has(path)) {
      const text = this.text(path);
      const tree = this.tooLarge.has(path)
        ? undefined
        : parseText(path, text, this.report, this.budget);
      this.trees.set(path, tree);
    }
    return this.trees.get(path);
  }

  /** One of the files as an input of its own, with what is known of its content. */
  alone(path: string, report: Report): FileSet {
    const bytes = this.bytes.get(path) ?? new Uint8Array();
    const files = new FileSet([{ path, bytes }], report);
    const text = this.texts.get(path);
    if (text !== undefined) files.texts.set(path, text);
    if (this.trees.has(path)) files.trees.set(path, this.trees.get(path));
    return files;
  }

  reasonToPassOver(path: string): string | undefined {
    return reasonToPassOver(relativePath(this.folder, path));
  }

  use(path: string, role: Exclude<FileUse['role'], 'ignored'>): void {
    if ((this.uses.get(path)?.role ?? 'ignored') !== 'ignored') return;
    this.uses.set(path, { path, role });
    const bytes = this.bytes.get(path);
    const text = this.text(path);
    const index = bytes && garbledAt(bytes, text);
    if (index === undefined) return;
    this.report.warning(
      'GARBLED_TEXT',
      'This file is not valid UTF-8, and the text here may be misread. Save it as UTF-8.',
      placeIn(path, text, index),
    );
  }

  /** Holds unless the file is used after all. */
  ignore(path: string, reason: string): void {
    if (this.uses.has(path)) return;
    this.uses.set(path, { path, role: 'ignored', reason });
  }

  foundNothingIn(path: string): void {
    if (!this.uses.has(path)) this.unrecognised.add(path);
    this.ignore(path, 'Holds no tokens');
  }

  /** Whether no format has read the file or had a reason of its own to leave it. */
  isUnrecognised(path: string): boolean {
    const role = this.uses.get(path)?.role;
    return !role || (role === 'ignored' && this.unrecognised.has(path));
  }

  /** For a file that is ignored already, when more is known about it. */
  correctReason(path: string, reason: string): void {
    this.uses.set(path, { path, role: 'ignored', reason });
  }

  listUses(): FileUse[] {
    return this.paths.map(
      (path) =>
        this.uses.get(path) ?? {
          path,
          role: 'ignored',
          reason: this.reasonToPassOver(path) ?? 'Not a token file',
        },
    );
  }

  private decode(path: string): string {
    const bytes = this.bytes.get(path) ?? new Uint8Array();
    if (bytes.length > LIMITS.fileBytes) {
      this.tooLarge.add(path);
      this.ignore(path, 'Too large');
      const message = `This file is over ${megabytes(LIMITS.fileBytes)}, which is the limit. Split it, or leave it out.`;
      // Among other files, one with no extension is more likely a program.
      if (extensionOf(path) !== '' || this.isPasted(path))
        this.report.refusal(new LimitFault(message, startOf(path)));
      return '';
    }
    this.bytesDecoded += bytes.length;
    if (this.bytesDecoded <= LIMITS.inputBytes) return decodeText(bytes);
    const message = `With this file the input is over ${megabytes(LIMITS.inputBytes)}, which is the limit. Give the token files alone.`;
    throw new LimitFault(message, startOf(path));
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
