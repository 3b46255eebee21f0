import { siblingPath } from '../../../model/data/file-paths';
import { count, LimitFault, LIMITS } from '../../../model/data/limits';
import type { FormatInput } from '../../assemble/format';
import { childOf, stringOf, type TreeNode } from '../../parse/tree';
import { membersOf } from '../figma/figma-export';
import type { UntypedToken } from '../untyped/declare-tokens';
import { TheoAliases } from './theo-aliases';
import { readProps } from './theo-props';

/** A file with all that it imports. */
interface TheoFile {
  aliases: Map<string, TreeNode>;
  props: Map<string, UntypedToken>;
  /** Every import was found. */
  isComplete: boolean;
}

const TOO_DEEP = `Files import each other more than ${LIMITS.referenceDepth} levels deep, which is the limit. Import them directly.`;
const TOO_MANY = `With what each imports, the files come to more than ${count(LIMITS.declarations)} props and aliases, which is the limit. Give fewer of them.`;

export function importsOf(root: TreeNode): TreeNode[] {
  const imports = childOf(root, 'imports');
  return imports?.kind === 'array' ? imports.items : [];
}

/** Reads each file once. A later import wins over an earlier, and a file over its imports. */
export class TheoFiles {
  readonly read = new Map<string, TheoFile>();
  readonly imported = new Set<string>();
  private readonly open = new Set<string>();
  private size = 0;

  constructor(private readonly input: FormatInput) {}

  load(root: TreeNode): TheoFile {
    const { files, report } = this.input;
    const path = root.position.file;
    const known = this.read.get(path);
    if (known) return known;
    if (this.open.size >= LIMITS.referenceDepth)
      throw new LimitFault(TOO_DEEP, root.position);
    files.use(path, 'tokens');

    const file: TheoFile = {
      aliases: new Map(),
      props: new Map(),
      isComplete: true,
    };
    this.open.add(path);
    for (const node of importsOf(root)) {
      const other = this.follow(node);
      file.isComplete &&= other?.isComplete ?? false;
      for (const entry of other?.aliases ?? []) file.aliases.set(...entry);
      for (const entry of other?.props ?? []) file.props.set(...entry);
      this.size += (other?.aliases.size ?? 0) + (other?.props.size ?? 0);
      if (this.size > LIMITS.declarations)
        throw new LimitFault(TOO_MANY, node.position);
    }
    this.open.delete(path);

    const own = membersOf(childOf(root, 'aliases'));
    for (const entry of own) file.aliases.set(...entry);
    const aliases = new TheoAliases(file.aliases, file.isComplete, report);
    for (const entry of readProps(root, aliases, report))
      file.props.set(...entry);
    for (const [name, alias] of own)
      file.aliases.set(name, aliases.settled(alias));
    this.read.set(path, file);
    return file;
  }

  private follow(node: TreeNode): TheoFile | undefined {
    const { files, report } = this.input;
    const written = stringOf(node) ?? '';
    const path = siblingPath(node.position.file, written);
    if (!files.has(path)) {
      const message = `The import "${written}" is not among these files. Give the whole folder, or correct the path.`;
      report.loss('MISSING_SOURCE', message, node.position);
      return undefined;
    }
    if (this.open.has(path)) {
      const message = `"${written}" imports this file in turn. Remove one of the imports.`;
      report.loss('ALIAS_CYCLE', message, node.position);
      return undefined;
    }
    this.imported.add(path);
    const root = files.tree(path);
    return root && this.load(root);
  }
}
