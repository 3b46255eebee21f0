import type { Node } from '@babel/types';
import { rankSources } from '../../../model/config/rank-sources';
import {
  baseName,
  extensionOf,
  folderOf,
} from '../../../model/data/file-paths';
import type { FormatInput } from '../../assemble/format';
import type { FileSet } from '../../input/file-set';
import { isScript, mayBeBuildConfig } from '../../input/code-names';
import { parseText } from '../../parse/parse-text';
import { Report } from '../../parse/report';
import { plainOf } from '../../parse/tree';
import type { CodeValue } from '../javascript/code-value';
import { evaluate } from '../javascript/expressions';
import { guarded, Modules } from '../javascript/modules';
import type { Scope } from '../javascript/scope';
import { nameOf, nodesIn } from '../javascript/syntax';

/** What a Style Dictionary build says about the files around it. */
export interface BuildConfig {
  file: string;
  /** Where the build is run, which the globs and paths start from. */
  folder: string;
  /** In order. `source` overrides `include`. */
  include: string[];
  source: string[];
  /** False if a glob is left out, or has a `*` for what only the running script knows, such as a brand. */
  isExact: boolean;
  buildPaths: string[];
  /** What its transforms take a size with no unit for. Absent if they do not say, or disagree. */
  bareSize?: 'rem' | 'px';
}

type Data = Record<string, unknown>;

/** Stands for what is not known, in a text or in its place. */
const HOLE = '\0';

const SAYS_REM =
  /^(css|scss|less|js|android|compose|ios(-swift)?(-separate)?|flutter(-separate)?|size\/(rem(To\w+)?|(compose|swift|flutter)\/remTo\w+))$/;
const SAYS_PX = /^(web|tokens-studio|(ts\/)?size\/(px|pxToRem|sp|dp))$/;

/** The configs among the candidates, in JSON or in code. One file may hold several. */
export function findConfigs({
  candidates,
  files,
}: Pick<FormatInput, 'candidates' | 'files'>): BuildConfig[] {
  return candidates
    .filter(mayBeBuildConfig)
    .flatMap((file) =>
      dataIn(file, files).flatMap((data) => configOf(file, data, files) ?? []),
    );
}

function dataIn(file: string, files: FileSet): unknown[] {
  const text = files.text(file);
  if (!/\b(source|include)\b/.test(text) || !text.includes('platforms'))
    return [];
  if (!isScript(file)) {
    if (!extensionOf(file).startsWith('json')) return [];
    const tree = parseText(file, text, new Report());
    return tree ? [plainOf(tree)] : [];
  }
  const code = Modules.of(files).file(file);
  if (code instanceof Error) return [];
  // A script often makes its config in a function, once for each brand.
  const found = guarded(file, () =>
    nodesIn(code.program)
      .filter(isConfig)
      .map((node) => dataOfNode(node, code.scope)),
  );
  return found instanceof Error ? [] : found;
}

function isConfig(node: Node): boolean {
  if (node.type !== 'ObjectExpression') return false;
  const keys = node.properties.map((each) => 'key' in each && nameOf(each.key));
  return (
    keys.includes('platforms') &&
    (keys.includes('source') || keys.includes('include'))
  );
}

/** Unlike `evaluate`, this keeps the known parts of a text. */
function dataOfNode(node: Node | null, scope: Scope): unknown {
  const textOf = (part: Node): string => {
    const data = dataOfNode(part, scope);
    return typeof data === 'string' ? data : HOLE;
  };
  switch (node?.type) {
    case undefined:
      return HOLE;
    case 'TemplateLiteral':
      return node.quasis
        .map(({ value }, index) => {
          const next = node.expressions[index];
          return `${value.cooked}${next ? textOf(next) : ''}`;
        })
        .join('');
    case 'BinaryExpression':
      return textOf(node.left) + textOf(node.right);
    case 'SpreadElement':
      return dataOfNode(node.argument, scope);
    case 'ArrayExpression':
      return node.elements.flatMap((each) => dataOfNode(each, scope));
    case 'ObjectExpression':
      return Object.fromEntries(
        node.properties.flatMap((each) =>
          each.type === 'ObjectProperty'
            ? [[nameOf(each.key), dataOfNode(each.value, scope)]]
            : [],
        ),
      );
    case 'MemberExpression': {
      // `transformGroups.css` is Style Dictionary's own name for "css".
      const isGroup = nameOf(node.object) === 'transformGroups';
      return isGroup ? nameOf(node) : dataOf(evaluate(node, scope));
    }
    default:
      return dataOf(evaluate(node as Node, scope));
  }
}

/** As deep as a platform's transforms lie. */
function dataOf(value: CodeValue, depth = 3): unknown {
  if (value.kind === 'scalar') return value.value;
  if (depth > 0 && value.kind === 'array') {
    const items = value.items.map((item) => dataOf(item, 0));
    return value.gap ? [...items, HOLE] : items;
  }
  if (depth === 0 || value.kind !== 'object') return HOLE;
  return Object.fromEntries(
    Array.from(value.members, ([key, member]) => [
      key,
      dataOf(member.value, depth - 1),
    ]),
  );
}

function isData(value: unknown): value is Data {
  return typeof value === 'object' && value !== null;
}

function textsIn(value: unknown): string[] {
  return [value].flat().filter((each) => typeof each === 'string');
}

/** A path that starts with what is not known could be anywhere. */
function globsIn(value: unknown): string[] {
  return textsIn(value)
    .filter((glob) => glob !== '' && !glob.startsWith(HOLE))
    .map((glob) => glob.replaceAll(HOLE, '*').replace(/^\.\//, ''));
}

function configOf(
  file: string,
  data: unknown,
  files: FileSet,
): BuildConfig | undefined {
  if (!isData(data) || data.platforms === undefined) return undefined;
  const written = textsIn([data.include, data.source].flat());
  if (written.length === 0) return undefined;
  const platforms = isData(data.platforms)
    ? Object.values(data.platforms).filter(isData)
    : [];
  const transforms = platforms.flatMap(({ transformGroup, transforms }) =>
    textsIn([transformGroup, transforms].flat()),
  );
  const isRem = transforms.some((name) => SAYS_REM.test(name));
  const isPx = transforms.some((name) => SAYS_PX.test(name));
  const config: BuildConfig = {
    file,
    folder: workingFolder(file, globsIn(written), files),
    include: globsIn(data.include),
    source: globsIn(data.source),
    isExact: !written.some((glob) => glob.includes(HOLE)),
    buildPaths: [
      ...new Set(platforms.flatMap(({ buildPath }) => globsIn(buildPath))),
    ],
  };
  if (isRem !== isPx) config.bareSize = isRem ? 'rem' : 'px';
  return config;
}

/** A script in `scripts/` is run from its package: the nearest folder from which a glob finds a file. */
function workingFolder(file: string, globs: string[], files: FileSet): string {
  for (let folder = folderOf(file); ; folder = folderOf(folder)) {
    if (rankSources(globs, folder, files.paths).ranks.size > 0) return folder;
    const isPackage = files.has(`${folder}/package.json`);
    if (isPackage || baseName(folder) === folder) return folderOf(file);
  }
}
