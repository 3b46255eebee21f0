import assert from 'node:assert/strict';
import { scanLayers } from '../src/core/features/protocol/scan-layers';
import { editFile } from '../src/simulator/api/edit-file';
import { emptyFile } from '../src/simulator/saved-file/rest-file';
import { longestStretch } from './longest-stretch';
import { medians, RUNS, time } from './measure';
import { openSandbox } from './open-sandbox';
import { report, show } from './report';

const VARIABLES = 200;
const PER_FRAME = 50;

/** Frames of rectangles, whose fills are bound and hard-coded in turn. */
function layerFile(layers: number) {
  const file = emptyFile();
  const designer = editFile(file);
  const api = designer.variables;
  const collection = api.createVariableCollection('theme');
  const fills = Array.from({ length: VARIABLES }, (_, index) => {
    const variable = api.createVariable(`ink${index}`, collection, 'COLOR');
    const color = { r: index / VARIABLES, g: 0, b: 0 };
    variable.setValueForMode(collection.defaultModeId, color);
    const paint = { type: 'SOLID', color };
    return [paint, api.setBoundVariableForPaint(paint, 'color', variable)];
  }).flat();

  let frame;
  for (let index = 0; index < layers; index++) {
    if (index % PER_FRAME === 0) {
      frame = designer.addLayer(designer.currentPage, { type: 'FRAME' });
    } else {
      const fill = fills[index % fills.length];
      designer.addLayer(frame, { type: 'RECTANGLE', fills: [fill] });
    }
  }
  return file;
}

async function scanOf(layers: number) {
  const file = layerFile(layers);
  return medians(
    async () => {
      const { plugin, client } = await openSandbox(file);
      let ms = 0;
      const longest = await longestStretch(plugin, async () => {
        ms = await time(async () => {
          assert.equal((await scanLayers(client, 'page')).visited, layers);
        });
      });
      const { reads } = plugin.counts;

      let asked = 0;
      const cancelled = scanLayers(client, 'page', ({ done }) => {
        if (asked || done < 1000) return;
        asked = performance.now();
        void client.call('cancel', {});
      });
      await assert.rejects(cancelled, /Cancelled/);
      const cancel = performance.now() - asked;
      plugin.close();
      return { ms, longest, reads, cancel };
    },
    Math.min(RUNS, 3),
  );
}

const small = await scanOf(10_000);
const large = await scanOf(100_000);
report('100,000 layers against 10,000: time', {
  value: large.ms / small.ms,
  unit: 'times',
  atMost: 12,
  detail: `${show(large.ms)} ms against ${show(small.ms)}`,
});
report('100,000 layers against 10,000: API reads', {
  value: large.reads / small.reads,
  unit: 'times',
  atMost: 10,
  detail: `${show(large.reads)} against ${show(small.reads)}`,
});
report('100,000 layers: longest stretch', {
  value: large.longest,
  unit: 'ms',
  atMost: 50,
});
report('100,000 layers: from Cancel to stopping', {
  value: large.cancel,
  unit: 'ms',
  atMost: 100,
});
