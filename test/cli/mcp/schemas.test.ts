import { expect, it } from 'vitest';
import { EXAMPLE } from '../run-command';
import { startMcp } from './mcp-client';

/** What the narrowest function-calling APIs take. */
const ACCEPTED =
  'type description properties required items enum default minimum maximum minItems';

function schemasIn(schema) {
  const inner = [...Object.values(schema.properties ?? {}), schema.items];
  return [schema, ...inner.filter(Boolean).flatMap(schemasIn)];
}

it('shows only schemas that strict clients take', async () => {
  const { client } = await startMcp(EXAMPLE);
  const { tools } = await client.listTools();
  const schemas = tools.flatMap(({ inputSchema }) => schemasIn(inputSchema));
  const refused = schemas
    .flatMap(Object.keys)
    .filter((keyword) => !ACCEPTED.split(' ').includes(keyword));
  expect(refused).toEqual([]);
  for (const schema of schemas) {
    expect(schema.type).toBeTypeOf('string');
    if (schema.type === 'array') expect(schema.items).toBeDefined();
    expect(schema.maximum ?? 0).toBeLessThan(2 ** 31);
  }
});

it('still refuses what the left-out keywords forbid', async () => {
  const { client } = await startMcp(EXAMPLE);
  const variable = { collection_id: 'a', name: 'a', type: 'FLOAT' };
  for (const [name, params, cause] of [
    ['ensure_variable', { ...variable, values_by_mode: [1] }, 'values_by_mode'],
    ['ensure_variable', { ...variable, values_by_mode: {}, mode: 1 }, 'mode'],
    ['list_variables', { limti: 1 }, 'limti'],
    ['audit_coverage', { colection_id: 'a' }, 'colection_id'],
    ['set_fill', { node_id: 'a', variable_id: 'a', index: 2 ** 53 }, 'index'],
  ]) {
    const result = await client.callTool({ name, arguments: params });
    expect(result.isError).toBe(true);
    expect(result.content[0].text).toMatch(
      new RegExp(`Invalid arguments.*${cause}`, 's'),
    );
  }
});
