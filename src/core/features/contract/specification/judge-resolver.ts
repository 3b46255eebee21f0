import type { Layer } from '../../../formats/assemble/declaration';
import type { FileSet } from '../../../formats/input/file-set';
import { jsonReferenceIn } from '../../../formats/parse/json-reference';
import type { Report } from '../../../formats/parse/report';
import {
  childOf,
  keySourceOf,
  stringOf,
  type ObjectNode,
  type TreeNode,
} from '../../../formats/parse/tree';
import { dereference } from '../../../formats/read/dtcg/dereference';
import {
  INLINE_KEYS,
  membersOutside,
  repeatedNames,
  RESOLVER_KEYS,
  RESOLVER_VERSION,
} from '../../../formats/read/dtcg/resolver-keys';
import type { SourceReader } from '../../../formats/read/dtcg/source-reader';
import { excerptOf } from '../../../formats/values/value-context';
import type { TokenCollection } from '../../../model/tokens/token-set';
import { reportBreach } from './breach';

type Kind = 'set' | 'modifier';

/** The lists of sources by context; a set has one list and no context. */
type Lists = [string | undefined, TreeNode][];

const TEXT_KEYS = ['name', 'description', '$schema'];
const OBJECT_KEYS = ['sets', 'modifiers', '$extensions'];

/** Judges a resolver, also the sets and modifiers that its order leaves out. */
export class ResolverJudge {
  constructor(
    private readonly files: FileSet,
    private readonly reader: SourceReader,
    private readonly report: Report,
  ) {}

  /** Gives the sources in the order of resolution. */
  judge(root: ObjectNode): Layer[] {
    this.judgeKeys(root, 'resolver', RESOLVER_KEYS.resolver);
    if (stringOf(childOf(root, 'version')) !== RESOLVER_VERSION)
      this.want(
        root,
        'version',
        `A resolver's "version" must be "${RESOLVER_VERSION}".`,
      );
    for (const kind of ['set', 'modifier'] as const) {
      const named = childOf(root, `${kind}s`);
      for (const node of named?.kind === 'object'
        ? named.members.values()
        : []) {
        const target = this.follow(node, false);
        if (target) this.listsOf(target, kind, []);
      }
    }

    const order = childOf(root, 'resolutionOrder');
    if (order?.kind !== 'array' || order.items.length === 0) {
      const requirement =
        'A resolver\'s "resolutionOrder" must be a list of one or more sets and modifiers.';
      this.want(root, 'resolutionOrder', requirement);
      return [];
    }
    for (const name of repeatedNames(order.items))
      this.refuse(name, 'The names in "resolutionOrder" must be unique.');
    const collections = new Map<TreeNode, TokenCollection>();
    return order.items.flatMap((item) => this.layersOf(item, collections));
  }

  private layersOf(
    item: TreeNode,
    collections: Map<TreeNode, TokenCollection>,
  ): Layer[] {
    const node = this.follow(item, true);
    if (!node) return [];
    let kind: Kind = childOf(node, 'contexts') ? 'modifier' : 'set';
    if (node === item) {
      const type = stringOf(childOf(item, 'type'));
      const inline = 'A set or modifier that is written in "resolutionOrder"';
      if (type === 'set' || type === 'modifier') kind = type;
      else
        this.want(
          item,
          'type',
          `${inline} must have the "type" "set" or "modifier".`,
        );
      if (!childOf(item, 'name'))
        this.want(item, 'name', `${inline} must have a "name".`);
    } else if (jsonReferenceIn(item)?.keys[0] === 'modifiers') {
      kind = 'modifier';
    }
    const lists = this.listsOf(node, kind, INLINE_KEYS);
    const collection = collections.get(node) ?? {
      name: node.position.key,
      modes: lists.map(([context = '']) => context),
      source: keySourceOf(node),
    };
    collections.set(node, collection);
    return lists.flatMap(([mode, list]) =>
      this.reader
        .readList(list)
        .map((document) => ({ collection, mode, document })),
    );
  }

  private listsOf(node: TreeNode, kind: Kind, more: string[]): Lists {
    this.judgeKeys(node, kind, [...RESOLVER_KEYS[kind], ...more]);
    const lists = kind === 'set' ? this.sourcesOf(node) : this.contextsOf(node);
    return lists.filter(([, list]) => this.judgeSources(list));
  }

  private sourcesOf(set: TreeNode): Lists {
    const sources = childOf(set, 'sources');
    if (sources) return [[undefined, sources]];
    this.want(set, 'sources', 'A set must have a list of "sources".');
    return [];
  }

  private contextsOf(modifier: TreeNode): Lists {
    const contexts = childOf(modifier, 'contexts');
    const lists = contexts?.kind === 'object' ? [...contexts.members] : [];
    if (lists.length < 2)
      this.want(
        modifier,
        'contexts',
        'A modifier must have two or more "contexts".',
      );
    const usual = childOf(modifier, 'default');
    if (usual && !lists.some(([context]) => context === stringOf(usual)))
      this.refuse(
        usual,
        'The "default" of a modifier must name one of its contexts.',
      );
    return lists;
  }

  /** Whether the sources can be read. */
  private judgeSources(list: TreeNode): boolean {
    if (list.kind !== 'array') {
      this.refuse(list, 'Sources must be given as a list.');
      return false;
    }
    if (!list.items.every((item) => this.follow(item, false))) return false;
    this.reader.readList(list);
    return true;
  }

  private follow(node: TreeNode, isInOrder: boolean): TreeNode | undefined {
    const { file, keys = [] } = jsonReferenceIn(node) ?? {};
    const top = file === '' ? keys[0] : undefined;
    if (top === 'resolutionOrder')
      this.refuse(node, 'A reference must not point into "resolutionOrder".');
    else if (top === 'modifiers' && !isInOrder)
      this.refuse(node, 'Only "resolutionOrder" may refer to a modifier.');
    else return dereference(node, this.files, this.report);
    return undefined;
  }

  private judgeKeys(
    node: TreeNode,
    part: string,
    keys: readonly string[],
  ): void {
    for (const member of membersOutside(node, keys)) {
      reportBreach(this.report, {
        code: 'UNKNOWN_KEY',
        place: keySourceOf(member),
        fact: 'This key is unknown.',
        requirement: `A ${part} must not have "${member.position.key}".`,
      });
    }
    for (const key of keys) {
      const member = childOf(node, key);
      if (!member) continue;
      if (TEXT_KEYS.includes(key) && stringOf(member) === undefined)
        this.refuse(member, `"${key}" must be a string.`);
      if (OBJECT_KEYS.includes(key) && member.kind !== 'object')
        this.refuse(member, `"${key}" must be an object.`);
    }
  }

  /** For a member that is absent or wrong. */
  private want(owner: TreeNode, key: string, requirement: string): void {
    const member = childOf(owner, key);
    if (member) this.refuse(member, requirement);
    else this.refuse(owner, requirement, `"${key}" is missing.`);
  }

  private refuse(
    node: TreeNode,
    requirement: string,
    fact = `${excerptOf(node)} is not allowed here.`,
  ): void {
    const place = node.position;
    reportBreach(this.report, {
      code: 'INVALID_RESOLVER',
      place,
      fact,
      requirement,
    });
  }
}
