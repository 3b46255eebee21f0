import { expect, it, vi } from 'vitest';
import { SAMPLE_FACTS } from '../../../src/core/features/self-check/facts/sample-facts';
import { runSelfCheck } from '../../../src/core/features/self-check/run-self-check';
import {
  loadFile,
  saveFile,
} from '../../../src/simulator/saved-file/rest-file';
import type { SimulatedFile } from '../../../src/simulator/file/simulated-file';
import { cancellableClient } from '../../../src/ui/sandbox/cancellable-client';
import { runs } from '../../property-runs';
import {
  contentOf,
  openSelfCheck,
  selfCheck,
  USUAL,
  usersFile,
} from './checking';

const BASE = 'lockstep-self-check-base';
/** As few writes as a run can make that still pushes the whole sample. */
const FEW_WRITES = { ...USUAL, maxVariables: 16, maxModes: 2 };

/** Every n-th number from 1 to `total`, about `count` of them, or more with `PROPERTY_FACTOR`. */
function spread(total: number, count: number, offset = 0) {
  const step = Math.max(1, Math.floor(total / runs(count).numRuns));
  return Array.from(
    { length: Math.ceil((total - (offset % step)) / step) },
    (_, n) => 1 + (offset % step) + n * step,
  );
}

/** Runs the self-check, and closes the plugin once the sample is in the file. */
async function closeAfterPush(file: SimulatedFile) {
  const { plugin, run } = await openSelfCheck(file);
  await new Promise<void>((resolve) => {
    void run({
      onStage({ label, done }) {
        if (label !== 'Pushing a sample' || done !== 2) return;
        plugin.close();
        resolve();
      },
    });
  });
}

it('leaves the file as it was, and blames no rule on Figma, whichever write fails', async () => {
  const { file } = await usersFile(FEW_WRITES);
  const before = contentOf(file);
  const { plugin, run } = await openSelfCheck(file);
  const undisturbed = await run();
  const total = plugin.counts.writes;
  const ofProbes = (unusual: object) =>
    Object.entries(unusual).filter(([id]) => !(id in SAMPLE_FACTS));
  // The last writes are the clean-up's own.
  for (const n of [...spread(total, 10), total - 8, total - 3, total]) {
    plugin.failWrite(n, 'Could not write "Secret card"');
    const { cleanUp, unusual, report } = await run();
    expect(contentOf(file), `write ${n}`).toBe(before);
    expect(cleanUp, `write ${n}`).toMatchObject({ left: 0 });
    expect(ofProbes(unusual), `write ${n}`).toEqual(
      ofProbes(undisturbed.unusual),
    );
    expect(report).not.toMatch(/secret/i);
  }
});

it('cleans up after a cancel at any point, and keeps what it had found', async () => {
  const { file } = await usersFile(FEW_WRITES);
  const before = contentOf(file);
  const { plugin, client } = await openSelfCheck(file);
  plugin.setClock(() => plugin.counts.writes * 4);
  let messages = 0;
  plugin.subscribe(() => messages++);
  await runSelfCheck(client);
  const total = messages;

  let cancelled = 0;
  for (const n of spread(total, 6)) {
    const cancellable = cancellableClient(client);
    messages = 0;
    const stop = plugin.subscribe(() => messages === n && cancellable.cancel());
    const { stoppedBy, cleanUp, observations } = await runSelfCheck(client, {
      cancellable,
    });
    stop();
    if (stoppedBy === 'CANCELLED') cancelled++;
    expect(JSON.stringify(observations)).not.toContain('Cancelled');
    if (n > total / 2) expect(observations).toHaveProperty('duplicateNames');
    expect(cleanUp, `message ${n}`).toMatchObject({ left: 0 });
    expect(contentOf(file), `message ${n}`).toBe(before);
  }
  expect(cancelled).toBeGreaterThan(3);
});

it('removes on the next run what closing the plugin left, at any point', async () => {
  const { file } = await usersFile(FEW_WRITES);
  const before = contentOf(file);
  // What the file holds whenever Figma has its thread back, and so could close the plugin.
  const states = new Set<string>();
  const { plugin, run } = await openSelfCheck(file);
  plugin.setClock(() => plugin.counts.writes * 1000);
  plugin.onRun = () => void states.add(JSON.stringify(saveFile(file)));
  await run();
  const halfway = [...states].filter((text) => text.includes('self_check'));
  expect(halfway.some((text) => text.includes('"isExtension":true'))).toBe(
    true,
  );
  expect(
    halfway.some((text) => text.includes('lockstep-self-check/body')),
  ).toBe(true);

  for (const n of spread(halfway.length, 20)) {
    const text = halfway[n - 1];
    const reopened = loadFile(JSON.parse(text), FEW_WRITES);
    reopened.clientStorage.set('token', 'secret');
    const next = await openSelfCheck(reopened);
    expect(await next.client.call('remove_scratch', {})).toMatchObject({
      left: 0,
    });
    next.plugin.close();
    expect(JSON.parse(contentOf(reopened))).toEqual(JSON.parse(before));
  }
});

it('finds layers that could not be removed again, from another page', async () => {
  const { file, designer } = await usersFile();
  const page = designer.addPage('Other');
  const before = contentOf(file);
  const removal = vi.spyOn(file.canvas, 'removeNode').mockImplementation(() => {
    throw new Error('Refused');
  });
  expect((await selfCheck(file)).report).toContain('Clean-up incomplete.');
  removal.mockRestore();

  await designer.setCurrentPageAsync(page);
  const { client } = await openSelfCheck(file);
  expect(await client.call('remove_scratch', {})).toMatchObject({ left: 0 });
  expect(contentOf(file)).toBe(before);
});

it("takes a copy of a scratch collection for the user's own", async () => {
  const { file, designer } = await usersFile();
  await closeAfterPush(file);
  const copy = designer.duplicateCollection(designer.collection(BASE), BASE);
  const variableIds = copy.variableIds;
  const { leftovers, report, cleanUp } = await selfCheck(file);
  expect(leftovers).toBeGreaterThan(0);
  expect(report).toContain(`an earlier run, removed first: ${leftovers}.`);
  expect(cleanUp).toMatchObject({ left: 0 });
  expect(designer.collection(BASE).id).toBe(copy.id);
  expect(copy.variableIds).toEqual(variableIds);
});

it.each([
  [
    'added a variable to',
    (designer) =>
      designer.variables.createVariable(
        'mine',
        designer.collection(BASE),
        'FLOAT',
      ),
  ],
  ['extended', (designer) => designer.collection(BASE).extend('Mine')],
])(
  'keeps a scratch collection that someone has %s, and says so',
  async (_, buildOn) => {
    const { file, designer } = await usersFile();
    await closeAfterPush(file);
    buildOn(designer);
    const { id } = designer.collection(BASE);
    const kept = JSON.stringify(file.variablesOf(file.collections.get(id)));
    const { cleanUp, report, unusual } = await selfCheck(file);
    expect(cleanUp).toMatchObject({ left: 1, inUse: 1 });
    expect(report).toContain(
      'Clean-up incomplete. Scratch items still in the file: 1.',
    );
    expect(Object.values(unusual)).not.toContain('failed');
    expect(JSON.stringify(file.variablesOf(file.collections.get(id)))).toBe(
      kept,
    );
  },
);

it('says that clean-up is incomplete when edit access is lost, and finishes later', async () => {
  const { file } = await usersFile();
  const before = contentOf(file);
  const { run } = await openSelfCheck(file);
  const { report } = await run({
    onStage: ({ label }) => (file.readOnly = label === 'Cleaning up'),
  });
  expect(report).toContain('Clean-up incomplete.');
  file.readOnly = false;
  expect((await selfCheck(file)).report).toContain('Clean-up verified.');
  expect(contentOf(file)).toBe(before);
});
