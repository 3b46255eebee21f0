import { expect, it } from 'vitest';
import { textFile } from '../../../src/core/formats/input/input-file';
import { workspace } from '../run-command';
import { themed } from '../../token-files';
import { startMcp } from './mcp-client';

const gap = {
  $type: 'dimension',
  $value: '0.5rem',
  $description: 'Between related controls',
};
const files = (dark = '{base.white}') =>
  themed(
    { 'semantic.ink': '{base.black}' },
    { 'semantic.ink': dark },
    { 'base.black': '#111111', 'base.white': '#ffffff', 'base.gap': gap },
  );

it('lists ensure_variable first, with the schema that the sandbox uses', async () => {
  const { client } = await startMcp(workspace(files()).folder);
  const { tools } = await client.listTools();
  expect(tools).toHaveLength(12);
  expect(tools[0]).toMatchObject({
    name: 'ensure_variable',
    inputSchema: {
      required: ['collection_id', 'name', 'type', 'values_by_mode'],
    },
  });
});

it('answers from the files alone', async () => {
  const { client, call } = await startMcp(workspace(files()).folder);
  const { contents } = await client.readResource({ uri: 'design://tokens' });
  expect(JSON.parse(contents[0].text).tokens).toContainEqual({
    path: 'semantic.ink',
    type: 'color',
    value: '#111111',
    modes: { dark: '#ffffff' },
  });
  expect(await call('search_tokens', { query: 'related' })).toMatchObject({
    total: 1,
    tokens: [{ path: 'base.gap' }],
  });
  expect(
    await call('resolve_token', { path: 'semantic.ink', modes: ['Dark'] }),
  ).toMatchObject({ value: '#ffffff', chain: ['semantic.ink', 'base.white'] });

  const nearest = async (value) =>
    (await call('nearest_token', { value })).tokens.map(({ path }) => path);
  expect(await nearest('#121212')).toEqual([
    'semantic.ink',
    'base.black',
    'base.white',
  ]);
  expect((await call('nearest_token', { value: '9px' })).tokens).toMatchObject([
    { path: 'base.gap', distance: 1 },
  ]);
  expect(await call('check_contract')).toEqual({
    total: 0,
    errors: 0,
    findings: [],
  });

  expect(
    (await call('resolve_token', { path: 'semantic.inc' })).error.message,
  ).toContain('Did you mean semantic.ink?');
  expect(
    (await call('resolve_token', { path: 'base.gap', modes: ['dim'] })).error
      .message,
  ).toContain('light, dark');
  expect((await call('nearest_token', { value: 'large' })).error.code).toBe(
    'INVALID_PARAMS',
  );
});

it('reads the files afresh, and says where one is broken', async () => {
  const { folder, write } = workspace(files());
  const { call } = await startMcp(folder);
  const dark = () =>
    call('resolve_token', { path: 'semantic.ink', modes: ['dark'] });
  expect((await dark()).value).toBe('#ffffff');
  write(files('#eeeeee'));
  expect((await dark()).value).toBe('#eeeeee');
  write([textFile('tokens.resolver.json', '{"resolutionOrder": [')]);
  expect((await dark()).error).toMatchObject({
    code: 'TOKENS_UNREADABLE',
    message: expect.stringContaining('tokens.resolver.json:1'),
  });
  expect((await call('check_contract')).findings[0].code).toBe('SYNTAX_ERROR');
});
