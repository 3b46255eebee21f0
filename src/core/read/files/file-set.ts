import type { InputFile } from '../input-file';
import { parseText } from '../parse/parse-text';
import type { TreeNode } from '../parse/tree';
import type { Report } from '../report';
import { decodeText, garbledAt } from './decode-text';
import { reasonToPassOver } from './passed-over';
import { commonFolder, normalizePath, relativePath } from './paths';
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

  text(path: string): string {
    const text =
      this.texts.get(path) ??
      decodeText(this.bytes.get(path) ?? new Uint8Array());
    this.texts.set(path, text);
    return text;
  }

  /** Undefined if the file cannot be parsed, which is then reported. */
  tree(path: string): TreeNode | undefined {
    if (!this.trees.has(path)) {
      this.trees.set(path, parseText(path, this.text(path), this.report));
    }
    return this.trees.get(path);
  }

  reasonToPassOver(path: string): string | undefined {
    return reasonToPassOver(relativePath(this.folder, path));
  }

  use(path: string, role: Exclude<FileUse['role'], 'ignored'>): void {
    if ((this.uses.get(path)?.role ?? 'ignored') !== 'ignored') return;
    this.uses.set(path, { path, role });
    const bytes = this.bytes.get(path);
    const place = bytes && garbledAt(bytes, this.text(path));
    if (!place) return;
    this.report.warning(
      'GARBLED_TEXT',
      'This file is not valid UTF-8, and the text here may be misread. Save it as UTF-8.',
      { file: path, ...place },
    );
  }

  /** Holds unless the file is used after all. */
  ignore(path: string, reason: string): void {
    if (this.uses.has(path)) return;
    this.uses.set(path, { path, role: 'ignored', reason });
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

  /** Files picked from several folders can arrive under one name. */
  private freePath(path: string): string {
    let free = path;
    for (let copy = 2; this.bytes.has(free); copy++) {
      free = path.replace(/(\.[^./]*)?$/, ` (${copy})$1`);
    }
    return free;
  }
}
