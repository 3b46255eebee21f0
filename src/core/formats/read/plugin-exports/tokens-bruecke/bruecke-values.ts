import { scaled } from '../../../../model/data/decimals';
import { readableType } from '../../../assemble/token-types';
import {
  childOf,
  plainOf,
  scalarAt,
  stringOf,
  type TreeNode,
} from '../../../parse/tree';
import { measureIn } from '../../../values/measures';
import { curlyPath } from '../../../values/reference-syntax';
import { AS_WRITTEN } from '../../../values/value-context';
import { propertyOf } from '../exported/keyed-tokens';
import { colorOf, itemsOf, listAt, objectAt } from '../exported/made-nodes';
import type {
  ExportedToken,
  ExportedType,
  PluginExport,
} from '../exported/plugin-export';
import { shadowOf, textStyleOf } from '../exported/style-values';

/** What the plugin writes for an alias whose target it cannot find. */
const MISSING = '#missing#';

function colorIn(node: TreeNode): TreeNode | undefined {
  const color = childOf(node, 'color');
  return color && colorOf(color, 255);
}

function shadowValue(node: TreeNode): TreeNode {
  const layers = node.kind === 'array' ? node.items : [node];
  if (layers.some(({ kind }) => kind !== 'object')) return node;
  return shadowOf(
    node,
    layers.map((layer) => {
      const inset = childOf(layer, 'inset');
      return {
        node: layer,
        inset: inset !== undefined && plainOf(inset) === true,
        color: colorIn(layer),
        offsetX: childOf(layer, 'offsetX'),
        offsetY: childOf(layer, 'offsetY'),
        blur: childOf(layer, 'blur'),
        spread: childOf(layer, 'spread'),
      };
    }),
  );
}

function gradientValue(node: TreeNode): TreeNode {
  const stops = itemsOf(node).map((stop) =>
    objectAt(stop, {
      color: colorIn(stop),
      position: childOf(stop, 'position'),
    }),
  );
  return stops.length > 0 ? listAt(node, stops) : node;
}

/** The plugin writes a number as pixels, unless its one scope is a weight or an opacity. */
function typeOf(
  token: TreeNode,
  literals: readonly TreeNode[],
): ExportedType | undefined {
  const stated = propertyOf(token, 'type');
  const type = stated && readableType(stated);
  const measures = literals.map((node) => measureIn(node, AS_WRITTEN));
  const allIn = (...units: string[]): boolean =>
    measures.every((measure) => measure && units.includes(measure.unit));
  const [scope, other] = itemsOf(childOf(token, 'scopes')).map(stringOf);
  const isOpacity = scope === 'OPACITY' && other === undefined;
  if (type === 'string') return isOpacity && allIn('%') ? 'opacity' : type;
  if (type === 'fontWeight') return allIn('') ? type : 'string';
  if (type === 'dimension') return allIn('', 'px') ? 'float' : type;
  if (type !== 'number') return type;
  const areFractions = measures.every((measure) => (measure?.value ?? 2) <= 1);
  return areFractions && (isOpacity || !scope) ? 'opacity' : 'float';
}

/** A token's type and values as the evaluator takes them. Undefined if no token can hold them. */
export function brueckeValue(
  token: TreeNode,
  written: readonly [string, TreeNode][],
  segments: readonly string[],
  into: PluginExport,
):
  | Pick<ExportedToken, 'type' | 'values' | 'leansToLength' | 'unreadable'>
  | undefined {
  const stated = stringOf(propertyOf(token, 'type'));
  if (stated === 'grid' || stated === 'blur') return undefined;
  const nodes = written.map(([, node]) => node);
  const lost = nodes.find((node) => stringOf(node) === MISSING);
  if (lost) {
    const message =
      'This aliased a variable that the plugin could not find. Give it a value in Figma, and export again.';
    const path = segments.join('.');
    into.report.error('BROKEN_REFERENCE', message, lost.position, path);
  }
  const literals = nodes.filter((node) => curlyPath(node) === undefined);
  const type = typeOf(token, literals);

  const valueOf = (node: TreeNode): TreeNode => {
    if (type === 'color') return colorOf(node, 255);
    if (type === 'shadow') return shadowValue(node);
    if (type === 'gradient') return gradientValue(node);
    if (type === 'typography' && node.kind === 'object')
      return textStyleOf(node, (key) => childOf(node, key), segments, into);
    const isNumber = type === 'float' || type === 'opacity';
    const measure = isNumber ? measureIn(node, AS_WRITTEN) : undefined;
    if (!measure) return node;
    const { value, unit } = measure;
    return scalarAt(node, unit === '%' ? scaled(value, 0.01) : value);
  };
  return {
    type,
    values: new Map(written.map(([mode, node]) => [mode, valueOf(node)])),
    leansToLength: stated === 'dimension',
    unreadable: lost !== undefined,
  };
}
