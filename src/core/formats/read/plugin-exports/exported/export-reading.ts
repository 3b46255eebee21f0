import { feedsOf } from '../../../assemble/writable';
import { derivedName, settlePaths } from '../../../../model/tokens/token-paths';
import { UNNAMED_MODE } from '../../../../model/tokens/token-set';
import { assemble } from '../../../assemble/assemble';
import type {
  Declaration,
  Details,
  Written,
} from '../../../assemble/declaration';
import type { FormatInput, FormatReading } from '../../../assemble/format';

import {
  plainOf,
  scalarAt,
  stringOf,
  type TreeNode,
} from '../../../parse/tree';
import type { ReadableType } from '../../../values/composite-parts';
import { UNTYPED } from '../../untyped/untyped-dialect';
import { chainTypes } from './chain-types';
import { exportLayout, type Member } from './export-layout';
import { propertyOf } from './keyed-tokens';
import { figmaNumber, withUnit } from './made-nodes';
import { PluginExport, type ExportedToken, type Plugin } from './plugin-export';

type Paths = (token: ExportedToken) => readonly string[];

/** One path for each variable, though several files may define it. */
function pathsOf(tokens: readonly ExportedToken[]): Paths {
  const identity = ({ collection, name, segments }: ExportedToken): string =>
    JSON.stringify([collection?.name, name ?? segments]);
  const paths = settlePaths(
    new Map(tokens.map((token) => [identity(token), token.segments])),
  );
  return (token) => paths.get(identity(token)) ?? token.segments;
}

/** The value, with each alias in it spelt as a reference to its target's path. */
function linked(node: TreeNode, given: PluginExport, pathOf: Paths): TreeNode {
  const target = given.aliases.get(node);
  if (target) return scalarAt(node, `{${pathOf(target).join('.')}}`);
  const link = (part: TreeNode): TreeNode => linked(part, given, pathOf);
  if (node.kind === 'scalar') return node;
  if (node.kind === 'array') return { ...node, items: node.items.map(link) };
  const members = new Map<string, TreeNode>();
  for (const [key, member] of node.members) members.set(key, link(member));
  return { ...node, members };
}

/** In a text variable, braces around anything less than all of it are plain text. */
function literalOf(node: TreeNode, type: ReadableType | undefined): Written {
  const text = stringOf(node) ?? '';
  if (type === 'string' && text.includes('{') && !/^\{[^{}]*\}$/.test(text)) {
    const restore = () => ({ kind: 'string', value: text }) as const;
    return { value: scalarAt(node, ''), restore };
  }
  if (type === 'dimension') return { value: withUnit(node, 'px') };
  const isNumeric = type === 'number' || type === 'fontWeight';
  const number = isNumeric ? figmaNumber(node) : undefined;
  return { value: number === undefined ? node : scalarAt(node, number) };
}

function hinted(
  token: ExportedToken,
  segments: readonly string[],
  type: ReadableType | undefined,
): Details {
  const { name, collection, details } = token;
  const figma = { ...details.figma };
  if (name !== undefined && name !== derivedName(segments, collection?.prefix))
    figma.name = name;
  // Only an opacity is exported on another scale than Figma's own.
  if (type === 'number') figma.percent = token.type === 'opacity';
  return Object.keys(figma).length > 0 ? { ...details, figma } : details;
}

/** No plugin writes this, but teams add it. */
function deprecationOf(node: TreeNode): boolean | string | undefined {
  const flag = propertyOf(node, 'deprecated');
  return stringOf(flag) ?? (flag && plainOf(flag) === true);
}

function membersIn(given: PluginExport): Member[] {
  const pathOf = pathsOf(given.tokens);
  const types = chainTypes(given);
  const declare = (token: ExportedToken): Declaration => {
    const { node, unreadable, values } = token;
    const [segments, type] = [pathOf(token), types.get(token)];
    const modes = new Map<string, Written>();
    for (const [mode, value] of values) {
      const written = literalOf(linked(value, given, pathOf), type);
      modes.set(mode, { ...written, names: segments });
    }
    // A style may be stored in a collection, and is then the same in all its modes.
    const isModeless =
      values.size === 1 &&
      values.has(UNNAMED_MODE) &&
      !token.collection?.modes.includes(UNNAMED_MODE);
    return {
      path: segments.join('.'),
      segments,
      node,
      type: type && scalarAt(node, type),
      ...(isModeless ? { written: modes.get(UNNAMED_MODE) } : { modes }),
      unreadable,
      deprecated: deprecationOf(node),
      details: hinted(token, segments, type),
    };
  };
  return given.tokens.map((token) => ({
    collection: token.collection,
    declaration: declare(token),
  }));
}

/** Reads those of the candidates that the plugin wrote. */
export function readExport(
  plugin: Plugin,
  input: FormatInput,
): FormatReading | undefined {
  const { files, config, report } = input;
  const roots = plugin.find(input);
  if (roots.length === 0) return undefined;
  for (const { position } of roots) files.use(position.file, 'tokens');
  const given = new PluginExport(report);
  plugin.read(roots, given);

  const { collections, layers } = exportLayout(membersIn(given), input);
  const tokens = assemble(layers, UNTYPED, config, report);
  const statesModes = collections.some(({ figma }) => figma);
  return {
    label: plugin.label,
    writable: plugin.isEditable?.(roots)
      ? { format: 'dtcg', feeds: feedsOf(layers) }
      : undefined,
    tokens: { collections, tokens, incomplete: report.incomplete },
    statesModes,
    statesDefaultModes: statesModes && !given.doubtsDefaults,
  };
}
