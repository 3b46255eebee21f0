import { describe, expect, it } from 'vitest';
import { textFile } from '../../../../src/core/formats/input/input-file';
import { openSession, RED } from '../../../figma-session';
import { jsonFile, nest, plain, themed } from '../../../token-files';

async function synced(flat) {
  const figma = await openSession();
  await figma.push(plain(flat));
  return figma;
}

describe('edits made in Figma', () => {
  it('keeps a value and a name that only Figma changed', async () => {
    const figma = await synced({ a: 1, b: 2 });
    figma.edit('a', 5);
    figma.variable('b').name = 'bee';
    const { rows, writes } = await figma.push(plain({ a: 1, b: 2 }));
    expect(rows.map(({ status }) => status)).toEqual(['kept', 'kept']);
    expect(writes).toBe(0);
  });

  it('merges changes to different modes of one variable', async () => {
    const figma = await openSession();
    await figma.push(themed({ a: 1 }, { a: 2 }));
    figma.edit('a', 20, 'dark');
    await figma.push(themed({ a: 10 }, { a: 2 }));
    expect(figma.values('a')).toEqual({ light: '10', dark: '20' });
  });

  it.each([
    ['repo', 2, 'unchanged'],
    ['figma', 3, 'kept'],
  ])(
    'holds a conflict until the side %s is picked',
    async (side, value, status) => {
      const figma = await synced({ a: 1 });
      figma.edit('a', 3);
      const held = await figma.push(plain({ a: 2 }));
      expect(held).toMatchObject({ writes: 0, summary: { conflicts: 1 } });
      expect(held.rows[0].cells[1]).toMatchObject({
        base: 1,
        repo: 2,
        figma: 3,
      });

      await figma.settle(plain({ a: 2 }), side);
      expect(figma.resolve('a')).toBe(value);
      expect(await figma.push(plain({ a: 2 }))).toMatchObject({
        writes: 0,
        rows: [{ status }],
      });
    },
  );

  it('holds the conflict over a collection that both sides renamed, push after push', async () => {
    const figma = await synced({ a: 1 });
    figma.collection('tokens').name = 'Mine';
    const renamed = [jsonFile('sizes.json', nest({ a: 1 }))];
    expect((await figma.push(renamed)).codes).toEqual(['CONFLICT']);
    expect((await figma.push(renamed)).codes).toEqual(['CONFLICT']);
    expect(figma.collections()).toMatchObject([{ name: 'Mine' }]);
  });

  it('moves only the base when both changed alike', async () => {
    const figma = await synced({ a: 1 });
    figma.edit('a', 2);
    const { steps } = await figma.push(plain({ a: 2 }));
    expect(steps.map(({ op }) => op)).toEqual(['set-data']);
    expect((await figma.push(plain({ a: 1 }))).summary).toMatchObject({
      updated: 1,
      conflicts: 0,
    });
  });

  it.each(['found', 'null'])(
    'keeps a deletion until the repo changes (deleted are %s)',
    async (deletedVariables) => {
      const figma = await openSession({ deletedVariables });
      await figma.push(plain({ a: 1, b: '{a}' }));
      figma.variable('a').remove();
      expect((await figma.push(plain({ a: 1, b: '{a}' }))).writes).toBe(0);
      const changed = plain({ a: 2, b: '{a}' });
      expect((await figma.push(changed)).summary.conflicts).toBe(1);
      await figma.settle(changed, 'repo');
      expect(figma.resolve('b')).toBe(2);
      expect((await figma.push(changed)).writes).toBe(0);
    },
  );

  it('does not revert what ensure_variable wrote', async () => {
    const figma = await synced({ a: 1 });
    const call = { collection_id: figma.collections()[0].id, type: 'FLOAT' };
    await figma.client.call('ensure_variable', {
      ...call,
      name: 'a',
      values_by_mode: { Value: 7 },
    });
    await figma.client.call('ensure_variable', {
      ...call,
      name: 'b',
      values_by_mode: { Value: 8 },
    });
    const { rows } = await figma.push(plain({ a: 1, b: 2 }), { prune: true });
    expect(rows.map(({ status }) => status)).toEqual(['kept', 'conflict']);
    expect([figma.resolve('a'), figma.resolve('b')]).toEqual([7, 8]);
  });
});

describe('a colour that was picked in Figma', () => {
  /** Each channel in steps of 1/255, as hex counts them. */
  const picked = ({ r = 17, g = 17, b = 17, a = 255 }) => ({
    r: r / 255,
    g: g / 255,
    b: b / 255,
    a: a / 255,
  });

  it.each([
    { r: 18, g: 18, b: 18 },
    { r: 17.6 },
    { g: 16.4 },
    { b: 17.6 },
    { a: 254.4 },
  ])(
    'is an edit where it no longer rounds to #111111: %j',
    async (channels) => {
      const figma = await synced({ ink: '#111111', gap: 1 });
      figma.edit('ink', picked(channels));
      for (const next of [{ ink: '#333333', gap: 1 }, { gap: 1 }]) {
        expect(await figma.push(plain(next), { prune: true })).toMatchObject({
          writes: 0,
          codes: ['CONFLICT'],
        });
      }
    },
  );

  it('is no edit where it still rounds to the synced hex', async () => {
    const figma = await synced({ ink: '#111111', gap: 1 });
    figma.edit('ink', picked({ r: 17.4, g: 16.6 }));
    const removal = await figma.preview(plain({ gap: 1 }), { prune: true });
    expect(removal.summary).toMatchObject({ removed: 1, conflicts: 0 });
    await figma.push(plain({ ink: '#333333', gap: 1 }));
    expect(figma.values('ink').Value).toBe('#333333');
  });
});

describe('a retype', () => {
  it('is a conflict, and removes nothing', async () => {
    const figma = await synced({ a: 1 });
    const { summary, writes } = await figma.push(plain({ a: '#f00' }), {
      prune: true,
    });
    expect({ conflicts: summary.conflicts, writes }).toEqual({
      conflicts: 1,
      writes: 0,
    });
  });

  it('keeps the old variable under another name when the repo wins', async () => {
    const figma = await synced({ a: 1 });
    const id = figma.id('a');
    await figma.settle(plain({ a: '#f00' }), 'repo');
    expect(figma.resolve('a')).toEqual(RED);
    expect(figma.id('a (replaced)')).toBe(id);
    expect(
      (await figma.push(plain({ a: '#f00' }), { prune: true })).writes,
    ).toBe(0);
  });
});

describe('removals', () => {
  it('offers only what was synced, and removes it only on request', async () => {
    const figma = await synced({ a: 1, b: 2 });
    figma.addVariable('tokens', 'z', 'FLOAT', 3);
    const { rows, writes } = await figma.push(plain({ b: 2 }));
    expect(rows.filter(({ status }) => status === 'removed')).toMatchObject([
      { name: 'a', ticked: false },
    ]);
    expect(writes).toBe(0);
    expect(
      (await figma.push(plain({ b: 2 }), { prune: true })).summary.removed,
    ).toBe(1);
    expect(figma.names()).toEqual(['b', 'z']);
    expect((await figma.push(plain({ b: 2 }), { prune: true })).writes).toBe(0);
  });

  it('says that a variable is kept though its token is gone', async () => {
    const figma = await synced({ a: 1, b: 2 });
    expect((await figma.push(plain({ b: 2 }))).findings).toMatchObject([
      { code: 'TOKEN_REMOVED', severity: 'info', path: 'a' },
    ]);
    expect((await figma.push(plain({ b: 2 }), { prune: true })).codes).toEqual(
      [],
    );
  });

  it('leaves other collections alone', async () => {
    const figma = await synced({ a: 1 });
    await figma.push([jsonFile('more.json', nest({ b: 2 }))], { prune: true });
    expect(figma.names()).toEqual(['a', 'b']);
  });

  it('is a conflict when Figma changed the variable', async () => {
    const figma = await synced({ a: 1, b: 2 });
    figma.edit('a', 9);
    expect(
      (await figma.push(plain({ b: 2 }), { prune: true })).summary.conflicts,
    ).toBe(1);
    await figma.settle(plain({ b: 2 }), 'figma');
    expect(
      (await figma.push(plain({ b: 2 }), { prune: true })).rows,
    ).toHaveLength(1);
    expect(figma.resolve('a')).toBe(9);
  });

  it('is a conflict when Figma only renamed the variable', async () => {
    const figma = await synced({ a: 1, b: 2 });
    figma.variable('a').name = 'mine';
    const { codes } = await figma.push(plain({ b: 2 }), { prune: true });
    expect(codes).toEqual(['CONFLICT']);
    expect(figma.names()).toEqual(['mine', 'b']);
  });

  it('keeps what a hand-made variable still aliases', async () => {
    const figma = await synced({ a: 1, m: '{a}', b: 2 });
    figma.addVariable('tokens', 'z', 'FLOAT', figma.alias('m'));
    const { codes } = await figma.push(plain({ b: 2 }), { prune: true });
    expect(codes).toEqual(['STILL_REFERENCED', 'STILL_REFERENCED']);
    expect(figma.names()).toHaveLength(4);
  });

  it('never takes a typo or an unparsed file for a removal', async () => {
    const figma = await openSession();
    const first = jsonFile('t/a.json', nest({ a: '#000' }));
    await figma.push([first, jsonFile('t/b.json', nest({ b: 1 }))]);
    const typo = jsonFile('t/a.json', nest({ a: '#00' }));
    const { writes } = await figma.push(
      [typo, textFile('t/b.json', '{"b": {"$value"')],
      { prune: true },
    );
    expect(writes).toBe(0);
  });
});

describe('damaged files', () => {
  it('holds back changes to existing variables while a file cannot be parsed', async () => {
    const figma = await openSession();
    const file = (a) => jsonFile('t/a.json', nest({ a }));
    await figma.push([file(1), jsonFile('t/b.json', nest({ b: 1 }))]);
    const { codes } = await figma.push([
      file(2),
      textFile('t/b.json', '{"b": {"$value"'),
    ]);
    expect(codes).toEqual(['SYNTAX_ERROR', 'INCOMPLETE_INPUT']);
    expect(figma.resolve('a')).toBe(1);
  });

  it('ignores a variable whose collection is gone, and values of modes that are', async () => {
    const saved = (await synced({ a: 1 })).saved();
    const [variable] = Object.values(saved.meta.variables);
    variable.valuesByMode['9:9'] = 5;
    saved.meta.variables['VariableID:8:8'] = {
      ...variable,
      id: 'VariableID:8:8',
      name: 'b',
      variableCollectionId: 'VariableCollectionId:7:7',
    };
    const figma = await openSession({}, saved);
    const { summary, findings } = await figma.push(plain({ a: 2, b: 3 }));
    expect(findings).toEqual([]);
    expect(summary).toMatchObject({ updated: 1, created: 1 });
    expect((await figma.push(plain({ a: 2, b: 3 }))).writes).toBe(0);
  });
});
