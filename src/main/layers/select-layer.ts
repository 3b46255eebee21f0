import type { Params } from '../../core/features/protocol/methods';
import { findLayer } from './find-layer';

export async function selectLayer({
  node_id,
}: Params<'select_layer'>): Promise<null> {
  const layer = await findLayer(node_id);
  let page = layer.parent;
  while (page && page.type !== 'PAGE') page = page.parent;
  if (page && page.id !== figma.currentPage.id)
    await figma.setCurrentPageAsync(page);
  figma.currentPage.selection = [layer];
  figma.viewport.scrollAndZoomIntoView([layer]);
  return null;
}
