import type { Details } from '../../../assemble/declaration';
import type { FormatInput } from '../../../assemble/format';
import { dataFiles } from '../../../assemble/data-files';
import { keySourceOf, type TreeNode } from '../../../parse/tree';
import type { Report } from '../../../parse/report';
import type { ReadableType } from '../../../values/composite-parts';

/** `float` is Figma's one kind of number, whose meaning scopes and names tell. */
export type ExportedType = ReadableType | 'float' | 'opacity';

export interface ExportedCollection {
  name: string;
  /** The top group that stands for it in paths. */
  prefix?: string;
  /** The default mode comes first. */
  modes: string[];
  node: TreeNode;
}

/** A variable or a style as one file gives it. */
export interface ExportedToken {
  /** Absent where the export names none. */
  collection?: ExportedCollection;
  segments: readonly string[];
  /** Its name in Figma, if the export has that. */
  name?: string;
  node: TreeNode;
  /** Absent, the value shows it. */
  type?: ExportedType;
  /** The plugin calls this number a length, as it does any other. */
  leansToLength?: boolean;
  /** By mode name. */
  values: Map<string, TreeNode>;
  /** A finding already says why no value can be given. */
  unreadable?: boolean;
  details: Details;
}

/** What the files of one plugin hold, in terms that all plugins share. */
export class PluginExport {
  readonly tokens: ExportedToken[] = [];
  /** The values and parts of values that alias a token of this export. */
  readonly aliases = new Map<TreeNode, ExportedToken>();
  private readonly byName = new Map<string, ExportedCollection>();
  /** The first mode of some collection may not be its default. */
  doubtsDefaults = false;

  constructor(readonly report: Report) {}

  get collections(): ExportedCollection[] {
    return [...this.byName.values()];
  }

  /** The collection of that name, which gains the modes that it lacks. */
  collection(wanted: ExportedCollection): ExportedCollection {
    const known = this.byName.get(wanted.name) ?? { ...wanted, modes: [] };
    this.byName.set(wanted.name, known);
    for (const mode of wanted.modes)
      if (!known.modes.includes(mode)) known.modes.push(mode);
    return known;
  }

  /** For a style that no token can stand for. */
  leaveOut(node: TreeNode, segments: readonly string[]): void {
    const message =
      'No token can hold a grid, a blur, a spring or a gradient that is not linear, so this is left out. Keep it as a style in Figma.';
    this.notKept(message, node, segments);
  }

  /** Most likely a damaged token, which must not look like a removed one. */
  lacksValue(node: TreeNode, segments: readonly string[]): void {
    const message = 'This token has no value. Give it one, or export again.';
    const path = segments.join('.');
    this.report.loss('MISSING_TOKEN_VALUE', message, keySourceOf(node), path);
  }

  notKept(message: string, node: TreeNode, segments: readonly string[]): void {
    const path = segments.join('.');
    this.report.warning('VALUE_NOT_KEPT', message, keySourceOf(node), path);
  }
}

/** Parsing reports a file's faults, so only files whose text fits are parsed. */
export function rootsMatching(mark: RegExp, input: FormatInput): TreeNode[] {
  const { files } = input;
  return dataFiles(input)
    .filter((path) => mark.test(files.text(path)))
    .flatMap((path) => files.tree(path) ?? []);
}

/** The reader of one plugin's files. */
export interface Plugin {
  label: string;
  find(input: FormatInput): TreeNode[];
  read(roots: readonly TreeNode[], into: PluginExport): void;
  /** Whether the files are DTCG enough to be edited in place. */
  isEditable?(roots: readonly TreeNode[]): boolean;
}
