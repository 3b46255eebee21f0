import assert from 'node:assert/strict';
import { applySteps } from '../src/core/features/protocol/apply-steps';
import { editFile } from '../src/simulator/api/edit-file';
import { emptyFile } from '../src/simulator/saved-file/rest-file';
import { longestStretch } from './longest-stretch';
import { medians } from './measure';
import { openSandbox, preview, push } from './open-sandbox';
import { report } from './report';
import { MODES, PER_COLLECTION, tokenLibrary } from './token-library';

const size = Number(process.env.BENCH_VARIABLES ?? PER_COLLECTION);
const files = tokenLibrary(size);
const edited = tokenLibrary(size, size);

const figures = await medians<string>(async () => {
  const file = emptyFile();
  const sandbox = await openSandbox(file);
  const { plugin, client } = sandbox;
  const stretches = { 'Loading the bundle': plugin.longestRunMs };
  const measure = async (name: string, work: () => Promise<unknown>) => {
    stretches[name] = await longestStretch(plugin, work);
  };

  await measure('First push', () => push(sandbox, files));
  await measure('The same push again', () => push(sandbox, files));
  await measure('A push that fails and is taken back', async () => {
    const { steps } = await preview(sandbox, edited);
    plugin.failWrite(steps.length);
    await assert.rejects(applySteps(client, steps), /as it was/);
  });
  await measure('A push that changes every variable', () =>
    push(sandbox, edited),
  );

  const designer = editFile(file);
  const collection = designer.collection('theme0');
  const [id] = collection.variableIds;
  const { name } = designer.variableById(id);
  const layer = designer.addLayer(designer.currentPage, { type: 'FRAME' });
  await measure('ensure_variable', () =>
    client.call('ensure_variable', {
      collection_id: collection.id,
      name,
      type: 'COLOR',
      values_by_mode: Object.fromEntries(MODES.map((at) => [at, '#0066cc'])),
    }),
  );
  await measure('list_variables', () => client.call('list_variables', {}));
  await measure('set_fill', () =>
    client.call('set_fill', { node_id: layer.id, variable_id: id }),
  );
  await measure('audit_coverage', () => client.call('audit_coverage', {}));
  plugin.close();
  return stretches;
});

for (const [work, value] of Object.entries(figures)) {
  report(work, { value, unit: 'ms', atMost: 50 });
}
