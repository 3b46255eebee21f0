import type { DtcgDocument } from './read-document';
import type { FileSet } from '../../input/file-set';
import { LIMITS } from '../../../model/data/limits';
import { childOf, type ObjectNode, type TreeNode } from '../../parse/tree';
import type { Report } from '../../parse/report';
import { dereference, tooManyLinks } from './dereference';

/** Reads a resolver's lists of sources. Each source is read once. */
export class SourceReader {
  private readonly read = new Map<TreeNode, DtcgDocument>();
  private readonly lists = new Map<TreeNode, DtcgDocument[] | 'open'>();
  private depth = 0;

  constructor(
    private readonly files: FileSet,
    private readonly report: Report,
    private readonly readRoot: (
      root: ObjectNode,
      report: Report,
    ) => DtcgDocument,
  ) {}

  get documents(): DtcgDocument[] {
    return [...this.read.values()];
  }

  /** The documents of a list of sources, with the sets in it unfolded. */
  readList(list: TreeNode): DtcgDocument[] {
    const known = this.lists.get(list);
    if (known === 'open') {
      return this.refuse(list, 'This set includes itself. Remove that source.');
    }
    if (known) return known;
    if (++this.depth > LIMITS.referenceDepth) throw tooManyLinks(list);
    this.lists.set(list, 'open');
    const all = (list.kind === 'array' ? list.items : [list]).flatMap((item) =>
      this.readSource(item),
    );
    this.depth--;
    // Only the last place of a repeated source has any effect.
    const documents = [...new Set(all.reverse())].reverse();
    this.lists.set(list, documents);
    return documents;
  }

  private readSource(item: TreeNode): DtcgDocument[] {
    const source = dereference(item, this.files, this.report);
    if (!source) return [];
    const list = source.kind === 'array' ? source : childOf(source, 'sources');
    if (list?.kind === 'array') return this.readList(list);
    if (source.kind !== 'object') {
      const message =
        'A source must be an object of tokens, or a reference like { "$ref": "colors.json" }.';
      return this.refuse(item, message);
    }
    if (isModifier(source) || childOf(source, 'resolutionOrder')) {
      const message =
        'A modifier or a resolver cannot be a source. List modifiers in resolutionOrder.';
      return this.refuse(item, message);
    }
    const document =
      this.read.get(source) ?? this.readRoot(source, this.report);
    this.read.set(source, document);
    return [document];
  }

  private refuse(node: TreeNode, message: string): [] {
    this.report.loss('INVALID_RESOLVER', message, node.position);
    return [];
  }
}

/** A token group may be called "contexts" too, but it holds no lists. */
function isModifier(node: TreeNode): boolean {
  const contexts = childOf(node, 'contexts');
  if (contexts?.kind !== 'object') return false;
  return [...contexts.members].some(
    ([key, { kind }]) => kind === 'array' && key !== '$value',
  );
}
