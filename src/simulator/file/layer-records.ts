import type { VariableAlias } from '@figma/plugin-typings/plugin-api-standalone';
import type { PluginDataRecord } from './records';

export const LAYER_TYPES = [
  'FRAME',
  'GROUP',
  'COMPONENT',
  'INSTANCE',
  'RECTANGLE',
  'ELLIPSE',
  'TEXT',
] as const;

export const STYLE_TYPES = ['PAINT', 'TEXT', 'EFFECT'] as const;

export type LayerType = (typeof LAYER_TYPES)[number];
export type NodeType = LayerType | 'PAGE';
export type StyleType = (typeof STYLE_TYPES)[number];

/**
 * The fields that were set, under their plugin API names. Replaced and never
 * changed in place, so that one history entry takes back a whole edit.
 */
export interface Fields {
  readonly [field: string]: unknown;
  /** One alias for each field. Paints and effects carry their own. */
  readonly boundVariables?: Readonly<Record<string, VariableAlias>>;
  readonly explicitVariableModes?: Readonly<Record<string, string>>;
  /** Only in text whose ranges differ. Each holds all its own range fields. */
  readonly segments?: readonly Fields[];
}

/** A page or a layer. */
export interface NodeRecord extends PluginDataRecord {
  id: string;
  type: NodeType;
  fields: Fields;
  parent?: NodeRecord;
  children: NodeRecord[];
  removed: boolean;
}

export interface StyleRecord extends PluginDataRecord {
  id: string;
  key: string;
  type: StyleType;
  fields: Fields;
  remote: boolean;
  deleted: boolean;
}

/** What a variable can be bound to. */
export type Consumer = NodeRecord | StyleRecord;

export function isNode(consumer: Consumer): consumer is NodeRecord {
  return 'children' in consumer;
}

export function newNode(
  id: string,
  type: NodeType,
  fields: Fields,
  parent?: NodeRecord,
): NodeRecord {
  return {
    id,
    type,
    fields,
    parent,
    children: [],
    removed: false,
    pluginData: {},
    sharedPluginData: {},
  };
}

/** The node and what contains it, nearest first and its page last. */
export function ancestry(node: NodeRecord | undefined): NodeRecord[] {
  const chain: NodeRecord[] = [];
  for (let ancestor = node; ancestor; ancestor = ancestor.parent)
    chain.push(ancestor);
  return chain;
}

/** The nodes and all that they contain, parents first. */
export function* subtrees(nodes: readonly NodeRecord[]): Generator<NodeRecord> {
  const pending = nodes.toReversed();
  for (let node = pending.pop(); node; node = pending.pop()) {
    yield node;
    for (const child of node.children.toReversed()) pending.push(child);
  }
}
