import { indexFile } from '../../figma/ledger/file-index';
import type { Client, OnProgress } from './client';
import type { Params } from './methods';
import { takeSnapshot } from './take-snapshot';
import type { LayerScan, ScannedLayer } from '../../figma/file/layer';
import { layerIssues } from '../../audit/layers/layer-issues';

/** The sandbox only lists what layers hold; it is judged here, where the engine is fast. */
export async function scanLayers(
  client: Client,
  scope: Params<'scan_layers'>['scope'],
  onProgress?: OnProgress,
): Promise<LayerScan> {
  const scanned: ScannedLayer[] = [];
  const { visited } = await client.call(
    'scan_layers',
    { scope },
    ({ layers = '[]', ...progress }) => {
      scanned.push(...(JSON.parse(layers) as ScannedLayer[]));
      onProgress?.(progress);
    },
  );
  const bound = scanned.flatMap(({ bindings }) =>
    bindings.map((binding) => binding.variableId),
  );
  const snapshot = await takeSnapshot(client, {
    include: [...new Set(bound)],
    onProgress,
  });
  return { visited, issues: layerIssues(scanned, indexFile(snapshot)) };
}
