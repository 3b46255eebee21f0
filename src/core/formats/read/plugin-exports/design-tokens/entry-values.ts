import { scaled, withoutNoise } from '../../../../model/data/decimals';
import { readableType } from '../../../assemble/token-types';
import {
  childOf,
  scalarAt,
  stringOf,
  type TreeNode,
} from '../../../parse/tree';
import { curlyPath } from '../../../values/reference-syntax';
import { membersOf } from '../../figma/figma-export';
import { propertyOf } from '../exported/keyed-tokens';
import {
  figmaNumber,
  itemsOf,
  listAt,
  objectAt,
  withUnit,
} from '../exported/made-nodes';
import type { ExportedToken, PluginExport } from '../exported/plugin-export';
import {
  BLUR_NOT_KEPT,
  shadowOf,
  textStyleOf,
  type ShadowLayer,
} from '../exported/style-values';
import {
  categoryOf,
  isToken,
  layersOf,
  markOf,
  typeNameOf,
  type Entry,
} from './find-entries';

/** One token that an entry gives. */
export interface EntryValue extends Pick<
  ExportedToken,
  'type' | 'leansToLength'
> {
  value: TreeNode;
  /** Its name within the entry, if that gives several. */
  part?: string;
}

/** The "original" format's categories, as the standard format's types. */
const KINDS = new Map([
  ['font', 'custom-fontStyle'],
  ['effect', 'custom-shadow'],
  ['gradient', 'custom-gradient'],
  ['grid', 'custom-grid'],
  ['spacing', 'custom-spacing'],
  ['radius', 'custom-radius'],
  ['border', 'custom-stroke'],
  ['motion', 'custom-transition'],
  ['opacity', 'custom-opacity'],
]);

/** A part of a style. The "original" format wraps each as `{ value, type, unit }`. */
function partOf(
  style: TreeNode | undefined,
  ...keys: string[]
): TreeNode | undefined {
  const part = keys.map((key) => childOf(style, key)).find(Boolean);
  const value = childOf(part, 'value') ?? part;
  const isPercent = stringOf(childOf(part, 'unit')) === 'percent';
  return value && isPercent ? withUnit(value, '%') : value;
}

function bodyOf(node: TreeNode): TreeNode {
  return propertyOf(node, 'value') ?? node;
}

function shadowLayer(node: TreeNode): ShadowLayer | [] {
  const effect = bodyOf(node);
  const type = stringOf(partOf(effect, 'shadowType', 'type'));
  if (!type?.endsWith('Shadow')) return [];
  const offset = childOf(effect, 'offset');
  return {
    node: effect,
    inset: type === 'innerShadow',
    color: partOf(effect, 'color'),
    offsetX: partOf(effect, 'offsetX') ?? partOf(offset, 'x'),
    offsetY: partOf(effect, 'offsetY') ?? partOf(offset, 'y'),
    blur: partOf(effect, 'radius'),
    spread: partOf(effect, 'spread'),
  };
}

/** The plugin's rotation is the angle of CSS, for a gradient that is not skewed. */
function gradient(style: TreeNode): EntryValue[] {
  if (stringOf(partOf(style, 'gradientType')) !== 'linear') return [];
  const list = childOf(style, 'stops');
  const stops = [...itemsOf(list), ...membersOf(list).map(([, stop]) => stop)];
  const opacity = figmaNumber(partOf(style, 'opacity')) ?? 1;
  const items = stops.map((stop) => {
    const color = stringOf(partOf(stop, 'color')) ?? '';
    const position = figmaNumber(partOf(stop, 'position'));
    const faded =
      opacity === 1
        ? color
        : color.replace(
            /[\d.]+(?=\)$)/,
            (alpha) => `${scaled(Number(alpha), opacity)}`,
          );
    return position === undefined
      ? faded
      : `${faded} ${scaled(position, 100)}%`;
  });
  const angle = withoutNoise(figmaNumber(partOf(style, 'rotation')) ?? 180);
  const text = `linear-gradient(${angle}deg, ${items.join(', ')})`;
  return [{ type: 'gradient', value: scalarAt(style, text) }];
}

/** One length if all sides agree, and else one for each. */
function sides(style: TreeNode, keys: readonly string[]): EntryValue[] {
  const all = keys.map((part): EntryValue => {
    const value = partOf(childOf(style, 'radii') ?? style, part) ?? style;
    return { type: 'dimension', value, part };
  });
  const [first] = all;
  const isEven = new Set(all.map(({ value }) => figmaNumber(value))).size === 1;
  return first && isEven ? [{ ...first, part: undefined }] : all;
}

function border(style: TreeNode): EntryValue[] {
  const pattern = partOf(style, 'dashPattern');
  const dashes = (
    stringOf(pattern)?.split(',').map(Number) ??
    itemsOf(pattern).map(figmaNumber)
  ).map((length) => scalarAt(style, `${length}px`));
  const cap = stringOf(partOf(style, 'lineCap', 'strokeCap'));
  const dashed = objectAt(style, {
    dashArray: listAt(style, dashes),
    lineCap: cap === 'round' || cap === 'square' ? cap : 'butt',
  });
  const value = objectAt(style, {
    color: partOf(style, 'color', 'stroke'),
    width: withUnit(partOf(style, 'weight', 'strokeWeight'), 'px'),
    style: dashes.some((dash) => dash.value !== '0px') ? dashed : 'solid',
  });
  return [{ type: 'border', value }];
}

function transition(style: TreeNode): EntryValue[] {
  const curve = ['x1', 'y1', 'x2', 'y2']
    .flatMap(
      (key) => figmaNumber(partOf(childOf(style, 'easingFunction'), key)) ?? [],
    )
    .map((number) => scalarAt(style, number));
  if (curve.length < 4) return [];
  const value = objectAt(style, {
    duration: withUnit(partOf(style, 'duration'), 's'),
    delay: '0s',
    timingFunction: listAt(style, curve),
  });
  return [{ type: 'transition', value }];
}

function plainValue(node: TreeNode, value: TreeNode): EntryValue {
  const stated = propertyOf(node, 'type');
  const type = stated && readableType(stated);
  const unit = stringOf(childOf(node, 'unit'));
  if (unit === 'pixel') return { type: 'dimension', value };
  if (unit !== undefined)
    return { value: withUnit(value, unit === 'percent' ? '%' : unit) };
  const isNumber =
    (type === 'dimension' || type === 'number') &&
    (figmaNumber(value) ?? curlyPath(value)) !== undefined;
  return isNumber
    ? { type: 'float', value, leansToLength: type === 'dimension' }
    : { type, value };
}

function kindOf(node: TreeNode): string | undefined {
  if (childOf(node, 'gradientType')) return 'custom-gradient';
  const key = categoryOf(node) ?? stringOf(childOf(markOf(node), 'exportKey'));
  if (isToken(node))
    return key === 'opacity' ? 'custom-opacity' : typeNameOf(node);
  return KINDS.get(key ?? '') ?? layersOf(node).map(typeNameOf).find(Boolean);
}

function effects({ keys, node }: Entry, into: PluginExport): EntryValue[] {
  const several = isToken(node) ? [] : layersOf(node);
  const all = several.length > 0 ? several : [node];
  const layers = all.flatMap(shadowLayer);
  if (layers.length === 0) return [];
  if (layers.length < all.length) into.notKept(BLUR_NOT_KEPT, node, keys);
  return [{ type: 'shadow', value: shadowOf(node, layers) }];
}

/** The tokens that an entry gives: none if no token can hold it. */
export function entryValues(entry: Entry, into: PluginExport): EntryValue[] {
  const { keys, node } = entry;
  const [kind, body] = [kindOf(node), bodyOf(node)];
  if (kind?.startsWith('custom-') && curlyPath(body) !== undefined)
    return [{ value: body }];
  if (kind === 'custom-shadow') return effects(entry, into);
  if (kind === 'custom-grid') return [];
  if (!isToken(node) && layersOf(node).length > 0) {
    const message =
      'No token can hold the several fills of this style, so each is a token of its own. Stack them in Figma.';
    into.notKept(message, node, keys);
    return layersOf(node).flatMap((layer, index) => {
      const own = { keys: [...keys, String(index)], node: layer };
      const values = entryValues(own, into);
      if (values.length === 0) into.leaveOut(layer, own.keys);
      return values.map((value) => ({ ...value, part: String(index) }));
    });
  }
  switch (kind) {
    case 'custom-fontStyle': {
      const value = textStyleOf(body, (key) => partOf(body, key), keys, into);
      return [{ type: 'typography', value }];
    }
    case 'custom-gradient':
      return gradient(body);
    case 'custom-spacing':
      return sides(body, ['top', 'right', 'bottom', 'left']);
    case 'custom-radius':
      return sides(body, ['topLeft', 'topRight', 'bottomRight', 'bottomLeft']);
    case 'custom-stroke':
      return border(body);
    case 'custom-transition':
      return transition(body);
    case 'custom-opacity':
      return [{ type: 'opacity', value: body }];
    default:
      return [plainValue(node, body)];
  }
}
