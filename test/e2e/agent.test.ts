import { expect, test } from 'vitest';
import { editFile } from '../../src/simulator/api/edit-file';
import { emptyFile } from '../../src/simulator/saved-file/rest-file';
import { EXAMPLE } from '../cli/run-command';
import { startMcp } from '../cli/mcp/mcp-client';
import { button, expectText, openPanel } from './panel';

test('an MCP client ensures a variable twice through the panel, and gets one', async () => {
  const file = emptyFile();
  const { panel } = await openPanel(file);
  const mcp = await startMcp(EXAMPLE);
  const code = await mcp.code();
  const sheet = panel.getByRole('dialog');
  async function enter(text: string) {
    await panel.getByLabel('Pairing code').fill(text);
    await panel.getByLabel('Pairing code').press('Enter');
  }

  await button(panel, 'Connect a coding agent').click();
  await enter(`${code[0]}-0000-0000`);
  await expectText(sheet, 'That is not the code');
  await enter(code.toLowerCase());
  await expectText(sheet, 'Connected');

  const { collection_id } = (
    await mcp.call('ensure_collection', {
      name: 'Theme',
      modes: ['Light', 'Dark'],
    })
  ).data;
  const params = {
    collection_id,
    name: 'text/<b>primary',
    type: 'COLOR',
    values_by_mode: { Light: '#111', Dark: '#eee' },
  };
  const first = await mcp.call('ensure_variable', params);
  expect(await mcp.call('ensure_variable', params)).toEqual({
    data: { ...first.data, reused: true },
  });
  expect(file.variables.size).toBe(1);
  expect(
    (await mcp.call('ensure_variable', { ...params, type: 'FLOAT' })).error
      .code,
  ).toBe('TYPE_CONFLICT');

  const calls = panel
    .getByRole('list', { name: 'Calls' })
    .getByRole('listitem');
  await expectText(calls.nth(0), 'Failed');
  await expectText(calls.nth(1), 'Already so');
  await expectText(calls.nth(2), 'ensure_variable text/<b>primary');
  await button(panel, 'Disconnect').click();
  await expect
    .poll(async () => (await mcp.call('list_variables')).error?.code)
    .toBe('PLUGIN_NOT_CONNECTED');
});

test("an MCP client hears of the sandbox's progress through the panel", async () => {
  const file = emptyFile();
  const { variables } = editFile(file);
  const scale = variables.createVariableCollection('Scale');
  for (let n = 0; n < 800; n++)
    variables.createVariable(`n${n}`, scale, 'FLOAT');
  const { panel } = await openPanel(file);
  const mcp = await startMcp(EXAMPLE);
  await button(panel, 'Connect a coding agent').click();
  await panel.getByLabel('Pairing code').fill(await mcp.code());
  await panel.getByLabel('Pairing code').press('Enter');
  await expectText(panel.getByRole('dialog'), 'Connected');

  const heard = [];
  const { structuredContent } = await mcp.client.callTool(
    { name: 'audit_coverage', arguments: {} },
    undefined,
    { onprogress: (progress) => heard.push(progress) },
  );
  expect(structuredContent.data.collections[0].variable_count).toBe(800);
  expect(heard[0].message).toMatch(/^reading \d+ of \d+$/);
  expect(heard.map(({ progress }) => progress)).toEqual(
    heard.map((_, index) => index + 1),
  );
});
