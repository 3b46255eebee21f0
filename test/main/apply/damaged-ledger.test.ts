import { describe, expect, it } from 'vitest';
import { openSession } from '../../figma-session';
import { plain } from '../../token-files';
import { PRUNE } from './mixed-push';

/** `a` is then edited in Figma, `b` changed in the repo, and `c` dropped from it. */
async function damaged(key: string, damage: (text: string) => string) {
  const figma = await openSession();
  await figma.push(plain({ a: 1, b: 2, c: 3, d: 4 }));
  const collection = figma.collection('tokens');
  const stored = () => collection.getSharedPluginData('lockstep', key);
  const text = damage(stored());
  collection.setSharedPluginData('lockstep', key, text);
  figma.edit('a', 5);
  const ids = figma.variables().map(({ id }) => id);
  return { figma, stored, text, ids, files: plain({ a: 1, b: 20, d: 4 }) };
}

const DAMAGE = [
  ['cut short', (text: string) => text.slice(0, text.length / 2)],
  ['of another shape', () => '{"v":1,"entries":[7],"modes":7}'],
  ['not an object', () => 'null'],
] as const;

describe.each(DAMAGE)('a record that is %s', (_name, damage) => {
  it('as a shard: is reported, and neither it nor Figma is overwritten unasked', async () => {
    const { figma, stored, text, ids, files } = await damaged(
      'ledger.0',
      damage,
    );
    const { codes, summary } = await figma.push(files, PRUNE);
    expect(codes).toContain('DAMAGED_RECORD');
    expect(summary).toMatchObject({ conflicts: 2, created: 0, removed: 0 });
    expect(stored()).toBe(text);
    expect(ids.map((id) => figma.resolveId(id))).toEqual([5, 2, 3, 4]);

    await figma.settle(files, 'repo', { repair: true });
    expect(figma.variables().map(({ id }) => id)).toEqual(ids);
    expect(ids.map((id) => figma.resolveId(id))).toEqual([1, 20, 3, 4]);
    expect(await figma.push(files)).toMatchObject({ writes: 0, codes: [] });
  });

  it('as the header: is reported and left, while the entries still tell who changed what', async () => {
    const { figma, stored, text, files } = await damaged('ledger', damage);
    expect((await figma.push(files, PRUNE)).codes).toContain('DAMAGED_RECORD');
    expect(stored()).toBe(text);
    expect(figma.names().map((name) => figma.resolve(name))).toEqual([
      5, 20, 4,
    ]);

    await figma.push(files, { repair: true });
    const { writes, codes } = await figma.push(files);
    expect(writes).toBe(0);
    expect(codes).not.toContain('DAMAGED_RECORD');
  });
});

it.each(['ledger', 'ledger.0'])(
  'writes nothing to a collection whose %s is from a newer Lockstep',
  async (key) => {
    const { figma, files } = await damaged(key, () => '{"v":2}');
    const { codes, writes } = await figma.push(files, {
      ...PRUNE,
      repair: true,
    });
    expect(codes).toContain('NEWER_RECORD');
    expect(writes).toBe(0);
  },
);

it('shows variables as adopted when their shard is deleted, and removes none', async () => {
  const { figma, ids, files } = await damaged('ledger.0', () => '');
  const { rows } = await figma.push(files, PRUNE);
  expect(rows).toMatchObject([
    { name: 'a', adopted: true, status: 'changed' },
    { name: 'b', adopted: true, status: 'changed' },
    { name: 'd', adopted: true, status: 'unchanged' },
  ]);
  expect(figma.variables().map(({ id }) => id)).toEqual(ids);
  expect((await figma.push(files, PRUNE)).writes).toBe(0);
});

it('still tells who changed what when the header is deleted', async () => {
  const { figma, files } = await damaged('ledger', () => '');
  await figma.push(files, PRUNE);
  expect(figma.names().map((name) => figma.resolve(name))).toEqual([5, 20, 4]);
  expect((await figma.push(files, PRUNE)).writes).toBe(0);
});

it('refuses ensure_variable in a collection that a newer Lockstep synced', async () => {
  const { figma } = await damaged('ledger', () => '{"v":2}');
  const before = figma.saved();
  await expect(
    figma.client.call('ensure_variable', {
      collection_id: figma.collection('tokens').id,
      name: 'b',
      type: 'FLOAT',
      values_by_mode: { Value: 7 },
    }),
  ).rejects.toMatchObject({ code: 'DAMAGED_RECORD' });
  expect(figma.saved()).toEqual(before);
});
