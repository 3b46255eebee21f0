import { indexFile } from '../../figma/ledger/file-index';
import type { Client, OnProgress } from './client';
import type { Params } from './methods';
import { takeSnapshot } from './take-snapshot';
import type { LayerScan, ScannedLayer } from '../../figma/file/layer';
import { layerIssues } from '../../audit/layers/layer-issues';

type Scope = Params<'scan_layers'>['scope'];

async function listLayers(
  client: Client,
  scope: Scope,
  onProgress?: OnProgress,
): Promise<{ scanned: ScannedLayer[]; visited: number }> {
  const scanned: ScannedLayer[] = [];
  const { visited } = await client.call(
    'scan_layers',
    { scope },
    ({ layers = '[]', ...progress }) => {
      scanned.push(...(JSON.parse(layers) as ScannedLayer[]));
      onProgress?.(progress);
    },
  );
  return { scanned, visited };
}

/** By variable id, how many layers of the whole file are bound to it, by themselves or through a style. */
export async function countLayers(
  client: Client,
): Promise<Map<string, number>> {
  const counts = new Map<string, number>();
  for (const { bindings } of (await listLayers(client, 'file')).scanned) {
    for (const id of new Set(bindings.map(({ variableId }) => variableId)))
      counts.set(id, (counts.get(id) ?? 0) + 1);
  }
  return counts;
}

/** The sandbox only lists what layers hold; it is judged here, where the engine is fast. */
export async function scanLayers(
  client: Client,
  scope: Scope,
  onProgress?: OnProgress,
): Promise<LayerScan> {
  const { scanned, visited } = await listLayers(client, scope, onProgress);
  const bound = scanned.flatMap(({ bindings }) =>
    bindings.map((binding) => binding.variableId),
  );
  const snapshot = await takeSnapshot(client, {
    include: [...new Set(bound)],
    onProgress,
  });
  return { visited, issues: layerIssues(scanned, indexFile(snapshot)) };
}
