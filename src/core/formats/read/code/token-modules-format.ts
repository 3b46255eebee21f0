import { rankSources } from '../../../model/config/rank-sources';
import {
  commonFolder,
  isInside,
  siblingPath,
} from '../../../model/data/file-paths';
import { dataFiles } from '../../assemble/data-files';
import type { Format, FormatInput } from '../../assemble/format';
import { isScript, isTailwindConfig, isTopic } from '../../input/code-names';
import { sourceOf, type ObjectNode, type TreeNode } from '../../parse/tree';
import { dtcgFormat } from '../dtcg/dtcg-format';
import type { ObjectValue } from '../javascript/code-value';
import { importPaths, specifiersIn } from '../javascript/import-paths';
import { Modules } from '../javascript/modules';
import { merged } from '../javascript/objects';
import { findConfigs } from '../style-dictionary/find-configs';
import { styleDictionaryFormat } from '../style-dictionary/style-dictionary-format';
import { aliasNode, findAliases, type Use } from './aliases';
import { reportFault } from './code-files';
import { withoutParts, withoutRepeats, type Root } from './exported-roots';
import { likelyScripts, readRoots } from './read-roots';
import { topOf } from './theme-tokens';
import { holdsTokenObjects, surveyOf, withoutGatherers } from './token-objects';
import { reportGaps, ValueTrees, type ValueTree } from './value-trees';

const VALUE_KEY = /\bvalue["']?\s*[:,}]/;

/** Panda and Chakra keep their groups under `tokens` and `semanticTokens`. */
function dictionaryOf(root: Root, isSource: boolean): ObjectValue {
  // Whoever imports a default export does not see its name.
  const isNameless =
    root.name === '' || (root.isDefault && !isTopic(root.name));
  const top = topOf(
    isSource || isNameless ? { ...root, group: undefined } : root,
  );
  const sets = ['tokens', 'semanticTokens'].flatMap(
    (key) => top.members.get(key)?.value ?? [],
  );
  return root.isConfigured && sets.length > 0 ? merged(sets, top.place) : top;
}

/** What is not known and lies in no token may be a whole group. */
function withUnknownGroups(
  tree: ValueTree,
  node: TreeNode = tree.root,
): ValueTree {
  if (
    node.kind !== 'object' ||
    node.members.has('value') ||
    node.members.has('$value')
  )
    return tree;
  for (const [key, member] of node.members) {
    const { unknown: cause } = member.position;
    if (cause) {
      node.members.delete(key);
      tree.gaps.push({
        path: sourceOf(member).pointer.join('.'),
        cause: { kind: 'unknown', ...cause },
      });
    } else withUnknownGroups(tree, member);
  }
  return tree;
}

/** Whether it has a group that code which is not followed fills. */
function hasOpenGroup({ value }: Root): boolean {
  return (
    value.kind === 'object' &&
    [...value.members.values()].some(
      ({ value: group }) => group.kind === 'object' && !!group.gap,
    )
  );
}

function usesIn(file: string, node: TreeNode, keys: string[] = []): Use[] {
  if (node.kind !== 'object') return [];
  const value = node.members.get('$value') ?? node.members.get('value');
  if (value)
    return value.kind === 'scalar' && !node.members.has('unit')
      ? [{ file, path: keys.join('.'), node: value }]
      : [];
  return [...node.members].flatMap(([key, member]) =>
    usesIn(file, member, [...keys, key]),
  );
}

/** The files that a file imports, as far as its text shows. */
function importsOf(file: string, files: FormatInput['files']): string[] {
  return specifiersIn(files.text(file))
    .flatMap((specifier) => importPaths(file, specifier))
    .map((relative) => siblingPath(file, relative))
    .filter((path) => isScript(path) && files.has(path));
}

/** The candidates that a Style Dictionary config takes for tokens. */
function configuredSources(input: FormatInput): Set<string> {
  const { files, candidates } = input;
  const visible = files.paths.filter((path) => !files.reasonToPassOver(path));
  return new Set(
    findConfigs({ files, candidates: visible }).flatMap(
      ({ include, source, folder }) => [
        ...rankSources(
          [...include, ...source],
          folder,
          candidates,
        ).ranks.keys(),
      ],
    ),
  );
}

/** Modules that export what a DTCG or Style Dictionary file would hold. They are read as that file would be. */
export const tokenModulesFormat: Format = {
  id: 'code',
  read(input) {
    const { files, candidates, report } = input;
    const likely = likelyScripts(input);
    const sources = candidates.some(isScript)
      ? configuredSources(input)
      : new Set<string>();
    const modules = Modules.of(files);
    const hasValueKey = (path: string): boolean =>
      VALUE_KEY.test(files.text(path));
    const paths = [
      ...new Set([...likely, ...[...sources].filter(isScript)]),
    ].filter(
      (path) =>
        sources.has(path) ||
        (!isTailwindConfig(path) &&
          (hasValueKey(path) || importsOf(path, files).some(hasValueKey))),
    );
    if (paths.length === 0) return undefined;
    const byFile = readRoots(paths, input);
    const all = [...byFile.values()].flatMap((each) =>
      each instanceof Error ? [] : each,
    );
    // Style Dictionary reads each of its sources, and only the default export.
    const isSource = (root: Root): boolean =>
      sources.has(root.file) && root.isDefault === true;
    const reached = modules.importedBy(sources);
    const exported = all.filter(
      (root) => !reached.has(root.file) && holdsTokenObjects(root),
    );
    const others = withoutGatherers(withoutRepeats(exported)).map((root) => ({
      root,
    }));
    const roots = [
      ...all.filter(isSource),
      ...withoutParts(others, modules.budget).map(({ root }) => root),
    ].filter((root) => holdsTokenObjects(root) || hasOpenGroup(root));
    if (roots.length === 0) return undefined;

    const made = new ValueTrees();
    const own = [...new Set(roots.map(({ file }) => file))];
    const built = own.map((file) => {
      const tops = roots
        .filter((root) => root.file === file)
        .map((root) => {
          const top = dictionaryOf(root, isSource(root));
          const isOneOfSeveral =
            root.mode &&
            roots.some(
              (other) => other.file === file && other.mode !== root.mode,
            );
          return isOneOfSeveral
            ? topOf({ ...root, value: top, group: root.mode })
            : top;
        });
      return withUnknownGroups(
        made.treeOf(merged(tops, { file, line: 1, column: 1 })),
      );
    });
    const trees = new Map<string, ObjectNode>(
      built.map(({ root }) => [root.position.file, root]),
    );
    const uses = [...trees].flatMap(([file, root]) => usesIn(file, root));
    for (const [node, path] of findAliases(uses, made.origins)) {
      const { parent, key } = node.position;
      if (parent?.kind === 'object')
        parent.members.set(key, aliasNode(node, path));
    }

    const isDtcg = roots.some(({ value }) =>
      surveyOf(value).tokens.some(({ members }) => members.has('$value')),
    );
    // A dictionary may have JSON files too, which its references lead into.
    const folder = commonFolder(own);
    const beside = dataFiles(input).filter((path) =>
      sources.size > 0 ? sources.has(path) : isInside(folder, path),
    );
    const reading = (isDtcg ? dtcgFormat : styleDictionaryFormat).read({
      ...input,
      trees,
      candidates: candidates.filter(
        (path) => trees.has(path) || (!isDtcg && beside.includes(path)),
      ),
    });
    if (!reading) return undefined;
    for (const tree of built) reportGaps(tree, report);
    const imported = modules.importedBy([
      ...own,
      ...exported.map(({ file }) => file),
    ]);
    for (const path of candidates)
      if (imported.has(path)) files.use(path, 'tokens');
    for (const [path, result] of byFile) {
      if (!(result instanceof Error)) {
        if (!trees.has(path)) reportOpaque(result.filter(isSource), input);
      } else if (sources.has(path) || hasValueKey(path))
        reportFault(path, result, 'JavaScript or TypeScript', input);
    }
    return { ...reading, label: `${reading.label} in code` };
  },
};

function reportOpaque(
  roots: readonly Root[],
  { files, report }: FormatInput,
): void {
  for (const { file, value } of roots) {
    const cause = value.kind === 'object' ? value.gap : value;
    if (cause?.kind !== 'unknown') continue;
    files.use(file, 'tokens');
    const message = `The tokens of this file cannot be worked out without running the code: ${cause.reason}. Write them out, or give the files that the code builds.`;
    report.loss('NEEDS_RUNNING', message, cause.place);
  }
}
