import { uniqueNames } from '../../../model/data/unique-names';
import {
  UNNAMED_MODE,
  type TokenCollection,
} from '../../../model/tokens/token-set';
import type { Layout } from '../../assemble/assemble';
import type { Layer } from '../../assemble/declaration';
import { refuseManyModes } from '../../assemble/explore';
import { readCollectionMarkers } from './collection-markers';
import { settleGroupReferences } from './group-references';
import { matchThemes } from './match-themes';
import { tokensOf } from './read-document';
import type { FileSet } from '../../input/file-set';
import { baseName } from '../../../model/data/file-paths';
import { jsonReferenceIn } from '../../parse/json-reference';
import {
  childOf,
  keySourceOf,
  stringOf,
  type ObjectNode,
  type TreeNode,
} from '../../parse/tree';
import type { Report } from '../../parse/report';
import { dereference } from './dereference';
import { readLinkedDocument, withLinkedGroups } from './linked-files';
import { warnOfKeys, warnOfRoot } from './resolver-warnings';
import { SourceReader } from './source-reader';

/** A collection for each set and modifier, in the order of resolution. */
export function readResolver(
  root: TreeNode,
  files: FileSet,
  report: Report,
): Layout {
  const reader = new SourceReader(files, report, (source) =>
    readLinkedDocument(withLinkedGroups(source, files), files, report),
  );
  const collections: TokenCollection[] = [];
  const modifiers: TokenCollection[] = [];
  const layers: Layer[] = [];
  const unique = uniqueNames(' ');
  // By node, so that a set or modifier listed twice is still one collection.
  const known = new Map<TreeNode, TokenCollection>();

  const order = resolutionOrder(root, report);
  warnOfRoot(root, order, report);
  for (const item of order) {
    const node = dereference(item, files, report);
    if (!node) continue;
    const lists = listsOf(node, item, report);
    if (!lists) continue;
    warnOfKeys(node, childOf(node, 'contexts') ? 'modifier' : 'set', report);
    const contexts = [...lists.keys()].filter((mode) => mode !== undefined);
    const { name, modes, figma } = readCollectionMarkers(node, report);
    const collection = known.get(node) ?? {
      name: unique(name ?? nameOf(node, item)),
      modes: contexts.length > 0 ? contexts : [modes?.[0] ?? UNNAMED_MODE],
      ...(figma && { figma }),
      source: keySourceOf(node),
    };
    if (!known.has(node)) {
      known.set(node, collection);
      refuseManyModes(collection);
      collections.push(collection);
      if (contexts.length > 0) modifiers.push(collection);
    }
    for (const [mode, list] of lists) {
      for (const document of reader.readList(list)) {
        layers.push({ collection, mode, document });
      }
    }
  }

  settleGroupReferences(reader.documents);
  const tokens = tokensOf(reader.documents);
  // Sources merge before groups hand anything down, so no file stands alone.
  for (const token of tokens) token.enclosing = undefined;
  matchThemes(tokens, modifiers, true, report);
  return { collections, layers };
}

function resolutionOrder(root: TreeNode, report: Report): TreeNode[] {
  const order = childOf(root, 'resolutionOrder');
  if (order?.kind === 'array') return order.items;
  const message =
    'A resolver needs "resolutionOrder", a list of its sets and modifiers. Add it.';
  report.loss('INVALID_RESOLVER', message, (order ?? root).position);
  return [];
}

/** The lists of sources by context; a set has one list and no context. */
function listsOf(
  node: TreeNode,
  item: TreeNode,
  report: Report,
): Map<string | undefined, TreeNode> | undefined {
  const contexts = childOf(node, 'contexts');
  if (contexts?.kind === 'object' && contexts.members.size > 0) {
    return defaultFirst(contexts, childOf(node, 'default'), report);
  }
  const sources = childOf(node, 'sources');
  if (sources?.kind === 'array') return new Map([[undefined, sources]]);
  const message =
    'This is neither a set nor a modifier. Give it a list of "sources", or at least one context under "contexts".';
  report.loss('INVALID_RESOLVER', message, item.position);
  return undefined;
}

function defaultFirst(
  { members }: ObjectNode,
  given: TreeNode | undefined,
  report: Report,
): Map<string, TreeNode> {
  if (!given) return members;
  const name = given.kind === 'scalar' ? String(given.value) : '';
  const list = members.get(name);
  if (list) return new Map([[name, list], ...members]);
  const message = `The default "${name}" is not a context. Use one of ${[...members.keys()].join(', ')}.`;
  report.error('INVALID_RESOLVER', message, given.position);
  return members;
}

function nameOf(node: TreeNode, item: TreeNode): string {
  const reference = jsonReferenceIn(item);
  return (
    stringOf(childOf(item, 'name')) ||
    reference?.keys.at(-1) ||
    stringOf(childOf(node, 'name')) ||
    baseName(reference?.file ?? '').split('.')[0] ||
    'Tokens'
  );
}
