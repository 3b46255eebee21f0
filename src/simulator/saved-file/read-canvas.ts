import { z } from 'zod';
import { holdsLayers } from '../rules/fields';
import {
  LAYER_TYPES,
  newNode,
  STYLE_TYPES,
  type NodeRecord,
} from '../file/layer-records';
import { readNodeFields, readStyleFields } from './read-fields';
import { pluginData, type ParsedCanvas } from './rest-schema';
import type { SimulatedFile } from '../file/simulated-file';

const node = {
  ...pluginData,
  id: z.string().optional(),
  children: z.array(z.unknown()).default([]),
};
const pageSchema = z.looseObject({
  ...node,
  type: z.literal('PAGE').default('PAGE'),
});
const layerSchema = z.looseObject({ ...node, type: z.enum(LAYER_TYPES) });
const styleSchema = z.looseObject({
  ...pluginData,
  id: z.string().optional(),
  key: z.string().optional(),
  type: z.enum(STYLE_TYPES),
  remote: z.boolean().default(false),
  deletedButReferenced: z.boolean().default(false),
});

/** Fills a new file with the pages, styles and fonts that were written. */
export function readCanvas(file: SimulatedFile, parsed: ParsedCanvas): void {
  const { nodes = [], styles = [], fonts } = parsed;
  const { canvas } = file;
  canvas.fonts = fonts ?? canvas.fonts;
  for (const [index, style] of styles.entries()) {
    at(`styles[${index}]`, () => readStyle(file, style));
  }
  if (nodes.length === 0) return;
  canvas.pages.length = 0;
  canvas.nodes.clear();
  for (const [index, page] of nodes.entries()) {
    readNode(file, page, `nodes[${index}]`);
  }
}

function readNode(
  file: SimulatedFile,
  input: unknown,
  path: string,
  parent?: NodeRecord,
): void {
  const [record, children] = at(path, () => {
    const parsed = (parent ? layerSchema : pageSchema).parse(input);
    const { id, type, children, pluginData, sharedPluginData, ...rest } =
      parsed;
    if (id !== undefined && file.canvas.nodes.has(id)) {
      throw new Error(`The id ${id} is used twice`);
    }
    if (children.length > 0 && !holdsLayers(type)) {
      throw new Error(`A ${type} has no children`);
    }
    const fields = readNodeFields(type, rest);
    const created = newNode(id ?? file.freshId(), type, fields, parent);
    Object.assign(created.pluginData, pluginData);
    Object.assign(created.sharedPluginData, sharedPluginData);
    return [created, children] as const;
  });
  file.canvas.adoptNode(record);
  for (const [index, child] of children.entries()) {
    readNode(file, child, `${path}.children[${index}]`, record);
  }
}

function readStyle(file: SimulatedFile, input: unknown): void {
  const fresh = file.freshStyleId();
  const {
    type,
    key = fresh.key,
    id = fresh.id,
    remote,
    deletedButReferenced: deleted,
    pluginData = {},
    sharedPluginData = {},
    ...rest
  } = styleSchema.parse(input);
  if (file.canvas.styles.has(id)) throw new Error(`The id ${id} is used twice`);
  file.canvas.adoptStyle({
    id,
    key,
    type,
    remote,
    deleted,
    pluginData,
    sharedPluginData,
    fields: readStyleFields(type, rest),
  });
}

function at<T>(path: string, read: () => T): T {
  try {
    return read();
  } catch (cause) {
    const [issue] = cause instanceof z.ZodError ? cause.issues : [];
    const place = [path, ...(issue?.path ?? [])].join('.');
    const problem = issue?.message ?? (cause as Error).message;
    throw new Error(`The Figma file is not valid.\n  ${place}: ${problem}`, {
      cause,
    });
  }
}
