import { expect, test } from 'vitest';
import { loadFile } from '../../src/simulator/saved-file/rest-file';
import { EXAMPLE } from '../cli/run-command';
import { startMcp } from '../cli/mcp/mcp-client';
import {
  button,
  dropFiles,
  expectText,
  numbers,
  openPanel,
  push,
  summary,
  type Panel,
} from './panel';

/** Worse than any background tab: no timer fires, and no frame is drawn. */
function hide(panel: Panel) {
  return panel.locator('html').evaluate(() => {
    Object.defineProperty(document, 'hidden', { value: true });
    window.setTimeout = window.requestAnimationFrame = (() => 0) as never;
    document.dispatchEvent(new Event('visibilitychange'));
  });
}

/** So many variables that the panel compares two reads in slices. */
function largeFile() {
  const variables = Array.from({ length: 4100 }, (_, n) => [
    `v${n}`,
    {
      name: `v${n}`,
      variableCollectionId: 'c',
      resolvedType: 'FLOAT',
      valuesByMode: { m: n },
    },
  ]);
  return loadFile({
    variableCollections: {
      c: { name: 'Large', modes: [{ modeId: 'm', name: 'Value' }] },
    },
    variables: Object.fromEntries(variables),
  });
}

test('tokens are loaded and pushed in a hidden panel, without a timer', async () => {
  const { panel, values } = await openPanel(largeFile());
  await hide(panel);
  for (const gap of [4, 8]) {
    await dropFiles(panel, numbers({ gap }));
    await expectText(summary(panel), gap === 4 ? '1 new' : '1 changed');
    await push(panel);
    expect(values('gap')).toEqual([gap]);
  }
});

test("an agent's call passes through a hidden panel, without a timer", async () => {
  const { panel, designer } = await openPanel();
  const mcp = await startMcp(EXAMPLE);
  await button(panel, 'Connect a coding agent').click();
  await panel.getByLabel('Pairing code').fill(await mcp.code());
  await panel.getByLabel('Pairing code').press('Enter');
  await expectText(panel.getByRole('dialog'), 'Connected');
  await hide(panel);
  const { data } = await mcp.call('ensure_collection', {
    name: 'Theme',
    modes: ['Light'],
  });
  expect(data.collection_id).toBe(designer.collection('Theme').id);
});
