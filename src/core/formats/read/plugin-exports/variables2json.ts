import * as z from 'zod/mini';
import { childOf, nodeAt, stringOf, type TreeNode } from '../../parse/tree';
import { checked } from '../figma/figma-export';
import { colorOf, itemsOf, withUnit } from './exported/made-nodes';
import { NamedVariables } from './exported/named-variables';
import {
  rootsMatching,
  type ExportedCollection,
  type Plugin,
  type PluginExport,
} from './exported/plugin-export';
import { BLUR_NOT_KEPT, shadowOf, textStyleOf } from './exported/style-values';
import { segmentsFor, variableTypeOf } from './exported/variable-details';

const list = z.array(z.unknown());
const collectionSchema = z.object({ name: z.string(), modes: list });
const modeSchema = z.object({ name: z.string(), variables: list });
const variableSchema = z.object({
  name: z.string(),
  type: z.enum([
    'color',
    'number',
    'string',
    'boolean',
    'typography',
    'effect',
    'grid',
  ]),
  value: z.nonoptional(z.unknown()),
});

function isExport(root: TreeNode): boolean {
  return itemsOf(childOf(root, 'collections'))
    .flatMap((collection) => itemsOf(childOf(collection, 'modes')))
    .flatMap((mode) => itemsOf(childOf(mode, 'variables')))
    .some(
      (variable) => childOf(variable, 'value') && childOf(variable, 'type'),
    );
}

function textPart(style: TreeNode, key: string): TreeNode | undefined {
  // The plugin gives the face's whole name, such as "Bold Italic", as the weight.
  if (key === 'fontWeight') return undefined;
  const part = childOf(style, key === 'fontStyle' ? 'fontWeight' : key);
  const isPercent = stringOf(childOf(style, `${key}Unit`)) === 'PERCENT';
  return part && isPercent ? withUnit(part, '%') : part;
}

/** Undefined for a style with no shadow. */
function effectValue(
  style: TreeNode,
  segments: readonly string[],
  into: PluginExport,
): TreeNode | undefined {
  const effects = itemsOf(childOf(style, 'effects'));
  const layers = effects.flatMap((node) => {
    const [type, color] = [childOf(node, 'type'), childOf(node, 'color')];
    if (!stringOf(type)?.endsWith('SHADOW')) return [];
    return {
      node,
      inset: stringOf(type) === 'INNER_SHADOW',
      color: color && colorOf(color, 255),
      offsetX: nodeAt(node, ['offset', 'x']),
      offsetY: nodeAt(node, ['offset', 'y']),
      blur: childOf(node, 'radius'),
      spread: childOf(node, 'spread'),
    };
  });
  if (layers.length === 0) return undefined;
  if (layers.length < effects.length)
    into.notKept(BLUR_NOT_KEPT, style, segments);
  return shadowOf(style, layers);
}

function addVariable(
  node: TreeNode,
  [collectionName, mode]: [string, string],
  home: () => ExportedCollection,
  variables: NamedVariables,
  into: PluginExport,
): void {
  const subject = `A variable of ${collectionName}`;
  const data = checked(variableSchema, node, subject, into.report);
  const given = childOf(node, 'value');
  if (!data || !given) return;
  const { name } = data;
  const segments = segmentsFor(collectionName, name);
  let value: TreeNode | undefined = given;
  if (data.type === 'color') value = colorOf(given, 255);
  if (data.type === 'effect') value = effectValue(given, segments, into);
  if (data.type === 'typography')
    value = textStyleOf(given, (key) => textPart(given, key), segments, into);
  if (!value || data.type === 'grid') return into.leaveOut(node, segments);

  const styleType = data.type === 'effect' ? 'shadow' : 'typography';
  const type = variableTypeOf(data.type) ?? styleType;
  const collection = home();
  const token = variables.token({ collection, name, node, type, details: {} });
  token.values.set(mode, value);
  const target = stringOf(childOf(given, 'name'));
  if (target === undefined) return;
  const set = stringOf(childOf(given, 'collection'));
  variables.alias({ token, mode, node: given, collection: set, name: target });
}

/** `{ collections: [{ name, modes: [{ name, variables }] }] }`, with styles as collections. */
export const variables2json: Plugin = {
  label: 'variables2json export',
  find: (input) => rootsMatching(/"collections"\s*:/, input).filter(isExport),
  read(roots, into) {
    const { report } = into;
    const variables = new NamedVariables(into);
    const sets = roots.flatMap((root) => itemsOf(childOf(root, 'collections')));
    for (const set of sets) {
      const name = checked(collectionSchema, set, 'A collection', report)?.name;
      if (name === undefined) continue;
      for (const each of itemsOf(childOf(set, 'modes'))) {
        const mode = checked(modeSchema, each, `A mode of ${name}`, report);
        if (!mode) continue;
        const nodes = itemsOf(childOf(each, 'variables'));
        // The plugin lists styles in a further mode, even of a real collection.
        const areStyles = nodes.every(
          (node) => !variableTypeOf(stringOf(childOf(node, 'type'))),
        );
        const isFurther = each !== nodeAt(set, ['modes', '0']);
        const label = areStyles && isFurther ? `${name} styles` : name;
        const home = (): ExportedCollection =>
          variables.collection(label, mode.name, set);
        for (const node of nodes)
          addVariable(node, [label, mode.name], home, variables, into);
      }
    }
    variables.link();
  },
};
