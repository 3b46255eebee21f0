import { describe, expect, it } from 'vitest';
import { openSession } from '../../figma-session';
import { plain, themed } from '../../token-files';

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
});

it('does not remove a variable that was given a description after the preview', async () => {
  const figma = await openSession();
  await figma.push(plain({ a: 1, b: 2 }));
  const plan = await figma.preview(plain({ a: 1 }), { prune: true });
  figma.variable('b').description = 'Still in use';
  await expect(figma.apply(plan)).rejects.toMatchObject({ code: 'STALE_PLAN' });
  expect(figma.names()).toEqual(['a', 'b']);
});
