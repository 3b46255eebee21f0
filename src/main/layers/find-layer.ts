import { MethodError } from '../../core/model/findings/method-error';

export async function findLayer(id: string): Promise<SceneNode> {
  const node = await figma.getNodeByIdAsync(id);
  if (node && !node.removed && node.type !== 'DOCUMENT' && node.type !== 'PAGE')
    return node;
  throw new MethodError('NODE_NOT_FOUND', `No layer has the id "${id}".`);
}

/** A property that only some kinds of layer have. It may be `figma.mixed`. */
export function fieldOf(node: SceneNode, field: string): unknown {
  return field in node
    ? (node as unknown as Record<string, unknown>)[field]
    : undefined;
}

export type PaintField = 'fills' | 'strokes';

export function styleIdOf(node: SceneNode, field: PaintField): unknown {
  return fieldOf(node, field === 'fills' ? 'fillStyleId' : 'strokeStyleId');
}
