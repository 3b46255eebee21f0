import { dataFiles, dataRoots } from '../../assemble/data-files';
import type { Format, FormatInput, FormatReading } from '../../assemble/format';
import { feedsOf } from '../../assemble/writable';
import type { ObjectNode } from '../../parse/tree';
import { fillBareValues } from './bare-values';
import { chooseResolver, findResolvers } from './find-resolver';
import { readResolver } from './read-resolver';
import { contractLayout } from './contract-layout';
import { settleGroupReferences } from './group-references';
import { matchThemes } from './match-themes';
import { readLinkedDocument, withLinkedGroups } from './linked-files';
import { holdsOnlyPointers, holdsTokens, tokensOf } from './read-document';

export const dtcgFormat: Format = {
  id: 'dtcg',
  read(input) {
    const paths = dataFiles(input);
    const resolvers = input.trees ? [] : findResolvers(paths, input.files);
    if (resolvers.length === 0) return readPlainFiles(paths, input);

    const { files, report } = input;
    const resolver = chooseResolver(resolvers, input);
    const reason = resolver
      ? 'Not named by the resolver'
      : 'No resolver is chosen';
    for (const path of paths) files.ignore(path, reason);
    const root = resolver && files.tree(resolver);
    const layout = root
      ? readResolver(root, files, report)
      : { collections: [], layers: [] };
    const marks = { statesModes: true, statesDefaultModes: true };
    const writable = { format: 'dtcg' } as const;
    return { label: 'DTCG resolver', ...layout, ...marks, writable };
  },
};

function readPlainFiles(
  paths: readonly string[],
  input: FormatInput,
): FormatReading | undefined {
  const { files, report } = input;
  const roots: ObjectNode[] = [];
  for (const path of paths) {
    const tree = input.trees?.get(path) ?? files.tree(path);
    const root = tree?.kind === 'object' ? withLinkedGroups(tree, files) : tree;
    if (!root) {
      files.ignore(path, 'Cannot be parsed');
    } else if (
      root.kind === 'object' &&
      (holdsTokens(root) || holdsOnlyPointers(root))
    ) {
      files.use(path, 'tokens');
      roots.push(root);
    }
  }
  if (roots.length === 0) return undefined;

  const documents = roots.map((root) =>
    readLinkedDocument(root, files, report),
  );
  settleGroupReferences(documents);
  const others = dataRoots(input).filter(
    ({ position }) => !files.isUsed(position.file),
  );
  fillBareValues(tokensOf(documents), [...roots, ...others], input);
  const layout = contractLayout(roots, documents, input);
  const ofFiles = layout.layers.flatMap(({ mode, collection }) =>
    mode === undefined ? [] : collection,
  );
  matchThemes(tokensOf(documents), [...new Set(ofFiles)], false, report);
  // Only the collections that our own export marks have Figma's hints.
  const isMarked = layout.collections.some(({ figma }) => figma);
  const marks = { statesModes: isMarked, statesDefaultModes: isMarked };
  const writable = input.trees
    ? undefined
    : ({ format: 'dtcg', feeds: feedsOf(layout.layers) } as const);
  return { label: 'DTCG', ...layout, ...marks, writable };
}
