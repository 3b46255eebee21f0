import { it } from 'vitest';
import { workspace } from '../../cli/run-command';
import { scene } from '../../core/audit/scene';
import { openSession, RED } from '../../figma-session';
import { startMcp } from '../../cli/mcp/mcp-client';
import { answersTo, directly, resourcesOf } from '../call-views';
import { tokenFiles } from '../file-views';
import { everyKind, REASON } from './inputs';
import { writeFixture } from './write-fixture';

const callsOf = (byName: Record<string, object[]>) =>
  Object.entries(byName).flatMap(([name, all]) =>
    all.map((params) => ({ name, params })),
  );

it('records the public methods', async () => {
  const { figma, light, dark, add } = await scene();
  figma.addVariable('theme', 'by-hand/text', 'COLOR', RED, RED);
  const [inLight, inDark] = [add(light).id, add(dark).id];
  const collection_id = figma.collection('theme').id;
  const variable = (name, values_by_mode, more = {}) => ({
    collection_id,
    name,
    type: 'FLOAT',
    values_by_mode,
    ...more,
  });
  const bind = (node_id, label, more = {}) => ({
    node_id,
    variable_id: figma.id(label),
    ...more,
  });
  const falls = { mode_coverage_required: 'opt-in-fallback' };
  const both = variable('new', { light: 1, dark: 2 });
  const file = figma.saved();
  const { idempotency_key } = (await figma.client.call('ensure_variable', both))
    .data;

  const calls = callsOf({
    list_variables: [
      {},
      { collection_id, filter: 'FA' },
      { limit: 2 },
      { limit: 2, cursor: figma.id('face') },
      { collection_id: 'none' },
      { limit: 0 },
    ],
    audit_coverage: [{}, { collection_id }],
    bind_variable: [
      bind(inLight, 'size', { field: 'width' }),
      bind(inLight, 'size', { field: 'width' }),
      bind(light.id, 'size', { field: 'itemSpacing' }),
      bind(inLight, 'full', { field: 'width' }),
      bind('0:999', 'size', { field: 'width' }),
      { node_id: inLight, field: 'width', variable_id: 'none' },
    ],
    set_fill: [
      bind(inLight, 'gap'),
      bind(inDark, 'gap'),
      bind(inDark, 'falls', { index: 0 }),
    ],
    set_stroke: [bind(inDark, 'full'), bind(inDark, 'full', { index: 1 })],
    ensure_variable: [
      both,
      { ...both, idempotency_key },
      variable('new', { dark: 3 }),
      { ...both, idempotency_key },
      { ...both, idempotency_key: 'wrong' },
      variable('size', { light: figma.alias('size') }),
      variable('print', { light: 1 }, { ...falls, fallback_reason: REASON }),
      variable('print', { light: 1 }, falls),
      variable('by-hand/text', { dark: '#00f' }, { type: 'COLOR' }),
      variable('full', { light: 1 }),
      variable('a.b', { light: 1 }),
      variable('other', { dim: 1 }),
      variable('other', { light: 'one' }),
      variable('other', [1]),
    ],
    ensure_collection: [
      { name: 'Density', modes: ['Roomy', 'Compact'] },
      { name: 'theme', modes: ['dark', 'light', 'dim'] },
      { name: 'Empty', modes: [] },
    ],
  });
  const call = directly(await openSession({}, file));
  writeFixture('methods', { calls: await answersTo(calls, call, file), file });
});

it('records the MCP server', async () => {
  const inputs = everyKind();
  const { client, call } = await startMcp(workspace(tokenFiles(inputs)).folder);
  const tools = (await client.listTools()).tools.map(
    ({ name, inputSchema, annotations }) => ({
      name,
      inputSchema,
      annotations,
    }),
  );
  const calls = callsOf({
    search_tokens: [{ query: 'space' }, { query: '', type: 'color', limit: 2 }],
    resolve_token: [
      { path: 'space.old' },
      { path: 'unfinished', modes: ['theme:dark'] },
      { path: 'nowhere' },
    ],
    nearest_token: [
      { value: '#fe0000' },
      { value: '9px', modes: ['dark'], limit: 1 },
    ],
    check_contract: [{}, { limit: 1 }],
    list_variables: [{}],
  });
  writeFixture('mcp', {
    inputs,
    tools,
    resources: await resourcesOf(client),
    calls: await answersTo(calls, call),
  });
});
