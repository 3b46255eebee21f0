import { describe, expect, it } from 'vitest';
import { openSession } from '../../figma-session';
import { themed } from '../../token-files';

describe('ensure_collection', () => {
  const ensure = (figma, modes) =>
    figma.client.call('ensure_collection', { name: 'Theme', modes });

  it('creates once, reuses, and adds missing modes', async () => {
    const figma = await openSession();
    const { data } = await ensure(figma, ['Light', 'Dark']);
    expect(data.modes.map(({ name }) => name)).toEqual(['Light', 'Dark']);
    const { writes } = figma.plugin.counts;
    expect(await ensure(figma, ['Light', 'Dark'])).toEqual({
      data: { ...data, reused: true },
    });
    expect(figma.plugin.counts.writes).toBe(writes);
    expect(await ensure(figma, ['Dim'])).toMatchObject({
      data: { collection_id: data.collection_id, added_modes: ['Dim'] },
      warnings: [{ code: 'DEFAULT_MODE_DIFFERS' }],
    });
  });

  it.each([
    ['MODE_LIMIT', ['a', 'b', 'c']],
    ['INVALID_NAME', ['x'.repeat(41)]],
    ['INVALID_PARAMS', ['a', 'a']],
    ['INVALID_PARAMS', []],
  ])('fails with %s and leaves nothing behind', async (code, modes) => {
    const figma = await openSession({ maxModes: 2 });
    await expect(ensure(figma, modes)).rejects.toMatchObject({ code });
    expect(figma.collections()).toEqual([]);
  });

  it('does not guess between two collections of one name', async () => {
    const figma = await openSession();
    figma.addCollection('Theme');
    figma.addCollection('Theme');
    await expect(ensure(figma, ['a'])).rejects.toMatchObject({
      code: 'AMBIGUOUS_COLLECTION',
    });
  });
});

describe('list_variables', () => {
  it('filters and pages', async () => {
    const figma = await openSession();
    const flat = { 'gap.s': 1, 'Gap.m': 2, 'gap.l': 3, other: 4 };
    await figma.push(themed(flat, flat, { 'gap.base': 0 }));
    const collection_id = figma.collection('theme').id;
    const list = async (cursor?) =>
      (
        await figma.client.call('list_variables', {
          collection_id,
          filter: 'GAP',
          limit: 2,
          cursor,
        })
      ).data;
    const first = await list();
    const second = await list(first.next_cursor);
    expect(first.variables[0]).toMatchObject({
      name: 'gap/s',
      values_by_mode: { light: 1, dark: 1 },
    });
    expect([first, second].map((page) => page.variables.length)).toEqual([
      2, 1,
    ]);
    expect(second.next_cursor).toBeUndefined();
    await expect(list('nonsense')).rejects.toMatchObject({
      code: 'INVALID_PARAMS',
    });
  });
});

it.each(['nothing', 'constructor'])(
  'answers the unknown method %s with an error',
  async (method) => {
    const figma = await openSession();
    await expect(figma.client.call(method, {})).rejects.toMatchObject({
      code: 'UNKNOWN_METHOD',
    });
  },
);
