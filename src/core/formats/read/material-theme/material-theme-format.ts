import { UNNAMED_MODE } from '../../../model/tokens/token-set';
import type { Format } from '../../assemble/format';
import {
  childOf,
  keySourceOf,
  nodeAt,
  stringOf,
  type TreeNode,
} from '../../parse/tree';
import { membersOf } from '../figma/figma-export';
import { readExport } from '../plugin-exports/exported/export-reading';
import { itemsOf } from '../plugin-exports/exported/made-nodes';
import {
  rootsMatching,
  type ExportedToken,
  type Plugin,
  type PluginExport,
} from '../plugin-exports/exported/plugin-export';
import { textStyleOf } from '../plugin-exports/exported/style-values';
import { detailsOf } from '../plugin-exports/exported/variable-details';

/** What the export says about itself. */
const NOTES = ['description', 'name', 'version', '$schema'];

/** Where its text styles name a part otherwise than CSS. */
const TEXT_KEYS = new Map([
  ['fontFamily', 'fontFamilyName'],
  ['fontStyle', 'fontFamilyStyle'],
]);

function isTheme(root: TreeNode): boolean {
  const hasRoles = membersOf(childOf(root, 'schemes')).some(([, scheme]) =>
    stringOf(childOf(scheme, 'primary'))?.startsWith('#'),
  );
  const marks = ['seed', 'coreColors', 'palettes', 'extendedColors'];
  return hasRoles && marks.some((key) => childOf(root, key));
}

/** Each value under a node, with the keys that lead to it. A text style is one value. */
function leavesOf(node: TreeNode, keys: string[]): [string[], TreeNode][] {
  if (node.kind !== 'object' || node.members.has('fontSize'))
    return [[keys, node]];
  return [...node.members].flatMap(([key, member]) =>
    leavesOf(member, [...keys, key]),
  );
}

function addSchemes(schemes: TreeNode, into: PluginExport): void {
  const roles = new Map<string, ExportedToken>();
  const collection = into.collection({
    name: 'Schemes',
    prefix: 'schemes',
    modes: membersOf(schemes)
      .map(([mode]) => mode)
      .sort((a, b) => Number(b === 'light') - Number(a === 'light')),
    node: schemes,
  });
  for (const [mode, scheme] of membersOf(schemes)) {
    for (const [segments, node] of leavesOf(scheme, ['schemes'])) {
      const key = JSON.stringify(segments);
      const token = roles.get(key) ?? {
        collection,
        segments,
        node,
        type: 'color',
        values: new Map(),
        details: {},
      };
      roles.set(key, token);
      token.values.set(mode, node);
    }
  }
  for (const token of roles.values()) into.tokens.push(token);
}

function addModeless(
  segments: string[],
  node: TreeNode,
  into: PluginExport,
  description?: TreeNode,
): void {
  const isText = childOf(node, 'fontSize') !== undefined;
  const partOf = (key: string): TreeNode | undefined =>
    childOf(node, key) ?? childOf(node, TEXT_KEYS.get(key) ?? key);
  const value = isText ? textStyleOf(node, partOf, segments, into) : node;
  const [name, prefix] = isText
    ? ['Typography', 'styles']
    : ['Palettes', 'palettes'];
  const modes = [UNNAMED_MODE];
  const isColor = segments[0] === 'palettes' || stringOf(node)?.startsWith('#');
  into.tokens.push({
    collection: into.collection({ name, prefix, modes, node }),
    segments,
    node,
    type: (isText && 'typography') || (isColor ? 'color' : undefined),
    values: new Map([[UNNAMED_MODE, value]]),
    details: detailsOf({ description }, into.report),
  });
}

function addExtendedColors(list: TreeNode, into: PluginExport): void {
  for (const item of itemsOf(list)) {
    const name = stringOf(childOf(item, 'name'));
    const color = childOf(item, 'color') ?? childOf(item, 'value');
    if (name === undefined || !color) {
      const message =
        'This extended colour is not read, because it lacks a "name" or a "color". Give it both.';
      into.report.loss('MISSING_TOKEN_VALUE', message, keySourceOf(item));
      continue;
    }
    const description = nodeAt(item, ['description']);
    addModeless([list.position.key, name], color, into, description);
  }
}

const themeBuilder: Plugin = {
  label: 'Material Theme Builder export',
  find: (input) => rootsMatching(/"schemes"\s*:/, input).filter(isTheme),
  read(roots, into) {
    for (const [key, section] of roots.flatMap(membersOf)) {
      if (key === 'schemes') addSchemes(section, into);
      else if (section.kind === 'array') addExtendedColors(section, into);
      else if (!NOTES.includes(key)) {
        for (const [segments, node] of leavesOf(section, [key]))
          addModeless(segments, node, into);
      }
    }
  },
};

export const materialThemeFormat: Format = {
  id: 'material-theme',
  read: (input) => readExport(themeBuilder, input),
};
