import { isDeepStrictEqual } from 'node:util';
import type { FontName } from '@figma/plugin-typings/plugin-api-standalone';
import { STYLE_LINKS } from '../rules/style-links';
import { firstPage, USUAL_FONTS, type Canvas } from '../file/canvas';
import {
  subtrees,
  type Fields,
  type NodeRecord,
  type StyleRecord,
} from '../file/layer-records';
import { writePluginData } from './write-records';

export interface SavedCanvas {
  nodes?: Fields[];
  styles?: Fields[];
  fonts?: readonly FontName[];
}

/** Leaves out whatever is as in a new file. */
export function writeCanvas(canvas: Canvas): SavedCanvas {
  const { fonts } = canvas;
  const nodes = canvas.pages.map(writeNode);
  const styles = stylesInUse(canvas).map(writeStyle);
  return {
    ...(!isDeepStrictEqual(nodes, [writeNode(firstPage())]) && { nodes }),
    ...(styles.length > 0 && { styles }),
    ...(!isDeepStrictEqual(fonts, USUAL_FONTS) && { fonts }),
  };
}

/** All but the deleted styles that no layer has. */
export function stylesInUse(canvas: Canvas): StyleRecord[] {
  const linked = new Set<unknown>();
  const links = Object.keys(STYLE_LINKS);
  for (const { fields } of subtrees(canvas.pages)) {
    for (const part of [fields, ...(fields.segments ?? [])]) {
      for (const link of links) linked.add(part[link]);
    }
  }
  return [...canvas.styles.values()].filter(
    ({ id, deleted }) => !deleted || linked.has(id),
  );
}

function writeNode(node: NodeRecord): Fields {
  const { id, type, children } = node;
  return {
    id,
    type,
    ...writeFields(node.fields),
    ...writePluginData(node),
    ...(children.length > 0 && { children: children.map(writeNode) }),
  };
}

function writeStyle(style: StyleRecord): Fields {
  const { id, key, type, remote, deleted } = style;
  return {
    id,
    key,
    type,
    ...writeFields(style.fields),
    ...(remote && { remote }),
    ...(deleted && { deletedButReferenced: true }),
    ...writePluginData(style),
  };
}

function writeFields(fields: Fields): Fields {
  const { boundVariables, explicitVariableModes, segments, ...rest } = fields;
  const isFilled = (map = {}): boolean => Object.keys(map).length > 0;
  return {
    ...rest,
    ...(isFilled(boundVariables) && { boundVariables }),
    ...(isFilled(explicitVariableModes) && { explicitVariableModes }),
    ...(segments && { segments: segments.map(writeFields) }),
  };
}
