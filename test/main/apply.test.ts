import { describe, expect, it } from 'vitest';
import { applySteps } from '../../src/core/protocol/apply-steps';
import { openSession } from '../figma-session';
import { plain, themed } from '../token-files';

const many = (count, offset = 0) =>
  Object.fromEntries(
    Array.from({ length: count }, (_, n) => [`t${n}`, n + offset]),
  );

describe('a push that cannot finish', () => {
  it('reports a failed 50th write and leaves the file as it was', async () => {
    const figma = await openSession();
    await figma.push(plain(many(30)));
    const before = figma.saved();
    const plan = await figma.preview(plain(many(60, 1)));
    figma.plugin.failWrite(50, 'the disk is on fire');
    await expect(figma.apply(plan)).rejects.toMatchObject({
      code: 'WRITE_FAILED',
      message: expect.stringContaining('the disk is on fire'),
      details: { restored: true },
    });
    expect(figma.saved()).toEqual(before);
  });

  it('restores the file on cancel', async () => {
    const figma = await openSession();
    const before = figma.saved();
    const { steps } = await figma.preview(plain(many(900)));
    const applying = applySteps(figma.client, steps, ({ phase }) => {
      if (phase === 'writing') void figma.client.call('cancel', {});
    });
    await expect(applying).rejects.toMatchObject({
      code: 'CANCELLED',
      details: { restored: true },
    });
    expect(figma.plugin.counts.writes).toBeGreaterThan(0);
    expect(figma.saved()).toEqual(before);
  });

  it('says what was done once a removal is made, and the next push finishes', async () => {
    const figma = await openSession();
    await figma.push(plain({ a: 1, b: 2, c: 3 }));
    const plan = await figma.preview(plain({ c: 3 }), { prune: true });
    figma.plugin.failWrite(2);
    await expect(figma.apply(plan)).rejects.toMatchObject({
      details: { restored: false, removed: 1 },
    });
    await figma.push(plain({ c: 3 }), { prune: true });
    expect(figma.names()).toEqual(['c']);
  });

  it('is finished by the next push when the plugin is closed halfway', async () => {
    const figma = await openSession();
    await figma.push(plain(many(400)));
    const files = plain(many(700, 1));
    const { steps } = await figma.preview(files);
    await new Promise((closed) => {
      void applySteps(figma.client, steps, ({ phase, done }) => {
        if (phase === 'writing' && done > 420) closed(figma.plugin.close());
      });
    });
    expect(figma.names().length).toBeLessThan(700);
    await figma.reopen();
    expect((await figma.push(files)).summary.conflicts).toBe(0);
    expect(figma.names()).toHaveLength(700);
    expect((await figma.push(files)).writes).toBe(0);
  });
});

describe('a stale plan', () => {
  it.each([
    ['a value is edited', (figma) => figma.edit('a', 9)],
    ['the variable is deleted', (figma) => figma.variable('a').remove()],
    ['an alias target is deleted', (figma) => figma.variable('base').remove()],
    [
      'the new name is taken',
      (figma) => figma.addVariable('theme', 'fresh', 'FLOAT'),
    ],
    [
      'a mode is deleted',
      (figma) =>
        figma.collection('theme').removeMode(figma.modesOf('a')[1].modeId),
    ],
    [
      'the collection is deleted',
      (figma) => figma.collection('theme').remove(),
    ],
    [
      'a colleague pushes',
      (figma) => figma.push(themed({ a: 1, base: 5 }, { a: 1, base: 5 })),
    ],
  ])('writes nothing when %s', async (_name, interfere) => {
    const figma = await openSession({ duplicateNames: 'twin' });
    await figma.push(themed({ a: 1, base: 0 }, { a: 1, base: 0 }));
    const next = { a: 2, base: 0, fresh: '{base}' };
    const plan = await figma.preview(themed(next, next));
    await interfere(figma);
    const { writes } = figma.plugin.counts;
    await expect(figma.apply(plan)).rejects.toMatchObject({
      code: 'STALE_PLAN',
    });
    expect(figma.plugin.counts.writes).toBe(writes);
  });

  it('keeps edits made between slices, and takes the rest back', async () => {
    const figma = await openSession();
    await figma.push(plain(many(600)));
    const { steps } = await figma.preview(plain(many(600, 1000)));
    const applying = applySteps(figma.client, steps, ({ phase }) => {
      if (phase !== 'writing') return;
      figma.edit('t0', -1);
      figma.edit('t599', -2);
    });
    await expect(applying).rejects.toMatchObject({ code: 'STALE_PLAN' });
    expect(['t0', 't1', 't599'].map((name) => figma.resolve(name))).toEqual([
      -1, 1, -2,
    ]);
  });
});

it('is one undo step, which takes the ledger back too', async () => {
  const figma = await openSession();
  await figma.push(plain({ a: 1 }));
  const before = figma.saved();
  await figma.push(plain({ ...many(600), a: 2 }));
  expect(figma.plugin.undoSteps).toBe(2);
  figma.designer.undo();
  expect(figma.saved()).toEqual(before);
});

it.each([
  ['variables', { a: 1, b: 3 }],
  ['only the ledger', { a: 2 }],
])(
  'says that a file is read-only, when %s would change',
  async (_name, flat) => {
    const figma = await openSession();
    await figma.push(plain({ a: 1 }));
    figma.edit('a', 2);
    figma.file.readOnly = true;
    const before = figma.saved();
    await expect(figma.push(plain(flat))).rejects.toMatchObject({
      code: 'READ_ONLY',
    });
    expect(figma.saved()).toEqual(before);
  },
);
