import { subtrees, type NodeRecord } from '../file/layer-records';
import type { SimulatedFile } from '../file/simulated-file';
import { nodeValue } from '../rules/node-fields';
import { drawPage } from './drawing';
import type { LayerRow, Layers } from './layer-protocol';

export function buildLayers(file: SimulatedFile): Layers {
  const { pages, currentPage } = file.canvas;
  const depths = new Map<NodeRecord | undefined, number>();
  const rows: LayerRow[] = [];
  for (const node of subtrees(currentPage.children)) {
    const depth = (depths.get(node.parent) ?? -1) + 1;
    depths.set(node, depth);
    rows.push({
      id: node.id,
      name: String(node.fields.name),
      type: node.type,
      depth,
      visible: nodeValue({ file, node }, 'visible') === true,
      modes: modeNames(file, node),
    });
  }
  return {
    pages: pages.map(({ id, fields }) => ({ id, name: String(fields.name) })),
    pageId: currentPage.id,
    rows,
    ...drawPage(file, currentPage),
  };
}

function modeNames(file: SimulatedFile, { fields }: NodeRecord): string[] {
  return Object.entries(fields.explicitVariableModes ?? {}).flatMap(
    ([id, wanted]) =>
      file.collections.get(id)?.modes.find(({ modeId }) => modeId === wanted)
        ?.name ?? [],
  );
}
