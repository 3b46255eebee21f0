import { describe, expect, it } from 'vitest';
import { openSession, SAME_PLACE } from '../../../figma-session';
import {
  jsonFile,
  nest,
  plain,
  resolver,
  themed,
  typed,
} from '../../../token-files';

const withId = ($value, id) => ({
  $type: 'number',
  $value,
  $extensions: { 'com.figma.variableId': id },
});

describe('pushing again', () => {
  it('makes one collection with two modes, then writes nothing', async () => {
    const figma = await openSession();
    const files = themed({ bg: '#fff' }, { bg: '#111' });
    await figma.push(files);
    const again = await figma.push(files);
    expect(figma.collections().map(({ name }) => name)).toEqual(['theme']);
    expect(figma.values('bg')).toEqual({ light: '#FFFFFF', dark: '#111111' });
    expect(again).toMatchObject({ writes: 0, summary: { unchanged: 1 } });
  });

  it('writes one value and one shard when one of many changes', async () => {
    const figma = await openSession();
    // Long descriptions fill several shards with few tokens.
    const token = (n) => typed('number', n, { $description: 'x'.repeat(2000) });
    const flat = Object.fromEntries(
      Array.from({ length: 50 }, (_, n) => [`n.t${n}`, token(n)]),
    );
    await figma.push(plain(flat));
    const shards = Object.keys(
      figma.collections()[0].sharedPluginData.lockstep,
    );
    expect(shards.length).toBeGreaterThan(3);
    expect(
      (await figma.push(plain({ ...flat, 'n.t7': token(-1) }))).writes,
    ).toBe(2);
  });

  it('adopts hand-made variables, collections and modes by name', async () => {
    const figma = await openSession();
    figma.addCollection('Theme', ['Light', 'Dark']);
    const { id } = figma.addVariable('Theme', 'gap', 'FLOAT', 1, 2);
    const files = themed({ gap: 1 }, { gap: 3 });
    const { rows } = await figma.push(files);
    expect(rows).toMatchObject([
      { status: 'changed', adopted: true, variableId: id },
    ]);
    expect(figma.values('Theme:gap')).toEqual({ Light: '1', Dark: '3' });
    expect((await figma.push(files)).writes).toBe(0);
  });

  it('remembers a collection and modes that were pointed at existing ones', async () => {
    const figma = await openSession();
    const { id, modes } = figma.addCollection('Colours', ['Day', 'Night']);
    const files = themed({ a: 1 }, { a: 2 });
    const collections = new Map([['theme', id]]);
    const [incoming] = (await figma.preview(files, { collections }))
      .collections;
    const chosen = new Map(
      incoming.modes.map(({ key }, n) => [key, modes[n].modeId]),
    );
    await figma.push(files, { collections, modes: chosen });
    expect(figma.values('Colours:a')).toEqual({ Day: '1', Night: '2' });
    expect((await figma.push(files)).writes).toBe(0);
  });
});

describe('renames', () => {
  it('keeps the id of a renamed token', async () => {
    const figma = await openSession();
    await figma.push(plain({ a: 4 }));
    const id = figma.id('a');
    const { summary } = await figma.push(plain({ b: 4 }), { prune: true });
    expect(summary).toMatchObject({ renamed: 1, created: 0, removed: 0 });
    expect(figma.names()).toEqual(['b']);
    expect(figma.id('b')).toBe(id);
  });

  it('keeps every id of a renamed group, also with equal and changed values', async () => {
    const figma = await openSession();
    await figma.push(
      plain({ 'old.s': 1, 'old.m': 1, 'old.x.l': 3, use: '{old.m}' }),
    );
    const ids = ['old/s', 'old/m', 'old/x/l'].map((name) => figma.id(name));
    const { summary } = await figma.push(
      plain({ 'next.s': 1, 'next.m': 1, 'next.x.l': 9, use: '{next.m}' }),
    );
    expect(
      ['next/s', 'next/m', 'next/x/l'].map((name) => figma.id(name)),
    ).toEqual(ids);
    expect(summary).toMatchObject({ renamed: 3, unchanged: 1, created: 0 });
  });

  it('does not take one scale for another that only has the same steps', async () => {
    const figma = await openSession();
    await figma.push(
      plain({ 'red.1': '#f00', 'red.2': '#a00' }),
      {},
      SAME_PLACE,
    );
    const { summary, codes } = await figma.push(
      plain({ 'blue.1': '#00f', 'blue.2': '#00a' }),
      {},
      SAME_PLACE,
    );
    expect(summary).toMatchObject({ renamed: 0, created: 2 });
    expect(codes).toContain('POSSIBLE_RENAME');
  });

  it('follows an alias whose target is renamed with it', async () => {
    const figma = await openSession();
    await figma.push(plain({ 'base.a': 1, 'use.a': '{base.a}' }));
    const { summary } = await figma.push(
      plain({ 'base.b': 1, 'use.c': '{base.b}' }),
    );
    expect(summary).toMatchObject({ renamed: 2, created: 0 });
  });

  it('follows a deprecation note', async () => {
    const figma = await openSession();
    const old = {
      $type: 'number',
      $value: 1,
      $deprecated: 'Use {size.small}.',
    };
    await figma.push(plain({ tiny: old }));
    const id = figma.id('tiny');
    await figma.push(plain({ 'size.small': 2 }));
    expect(figma.id('size/small')).toBe(id);
  });

  it.each(['thrown', 'twin'])(
    'swaps the names of tokens that carry ids (duplicates: %s)',
    async (duplicateNames) => {
      const figma = await openSession({ duplicateNames });
      await figma.push(plain({ a: 1, b: 2 }));
      const [a, b] = [figma.id('a'), figma.id('b')];
      const swapped = plain({ b: withId(1, a), a: withId(2, b) });
      expect((await figma.push(swapped)).summary.renamed).toBe(2);
      expect([figma.id('b'), figma.id('a')]).toEqual([a, b]);
      expect((await figma.push(swapped)).writes).toBe(0);
    },
  );

  it('does not trust ids that come from another file', async () => {
    const other = await openSession();
    await other.push(plain({ a: 1, b: 2 }));
    const files = plain({
      a: withId(1, other.id('b')),
      b: withId(2, other.id('a')),
    });
    const figma = await openSession();
    await figma.push(files);
    expect(figma.id('a')).toBe(other.id('a'));
    expect((await figma.push(files)).writes).toBe(0);
  });

  it('keeps collection and mode ids when a modifier and a context are renamed', async () => {
    const figma = await openSession();
    await figma.push(themed({ a: 1 }, { a: 2 }));
    const { id, modes } = structuredClone(figma.collections()[0]);
    const renamed = resolver(null, {
      colour: { day: { a: 1 }, dark: { a: 2 } },
    });
    await figma.push(renamed);
    expect(figma.collections()).toMatchObject([
      { id, name: 'colour', modes: [{ ...modes[0], name: 'day' }, modes[1]] },
    ]);
    expect((await figma.push(renamed)).writes).toBe(0);
  });

  it('keeps the collection when its file is renamed', async () => {
    const figma = await openSession();
    await figma.push(plain({ a: 1 }));
    const { id } = figma.collections()[0];
    await figma.push([jsonFile('sizes.json', nest({ a: 1 }))]);
    expect(figma.collections()).toMatchObject([{ id, name: 'sizes' }]);
  });

  it('only suggests a rename between unrelated tokens of one value', async () => {
    const figma = await openSession();
    await figma.push(plain({ red: '#f00', 'text.danger': '{red}' }));
    const id = figma.id('text/danger');
    const files = plain({ red: '#f00', 'badge.bg': '{red}' });
    const { rows, summary } = await figma.preview(files);
    const row = rows.find(({ path }) => path === 'badge.bg');
    expect(summary).toMatchObject({ created: 1, renamed: 0 });
    expect(row.candidates).toEqual([{ variableId: id, name: 'text/danger' }]);

    await figma.push(files, { renames: new Map([[row.key, id]]) });
    expect(figma.id('badge/bg')).toBe(id);
  });

  it('lets the user reject a detected rename', async () => {
    const figma = await openSession();
    await figma.push(plain({ a: 4 }));
    const [{ key }] = (await figma.preview(plain({ b: 4 }))).rows;
    await figma.push(plain({ b: 4 }), { renames: new Map([[key, null]]) });
    expect(figma.names()).toEqual(['a', 'b']);
  });

  it('leaves out a token whose name another synced variable was given in Figma', async () => {
    const figma = await openSession();
    await figma.push(plain({ a: 1 }));
    figma.variable('a').name = 'b';
    const { codes, writes } = await figma.push(plain({ a: 1, b: 2 }));
    expect({ codes, writes }).toEqual({ codes: ['NAME_TAKEN'], writes: 0 });
  });
});

describe('moves', () => {
  const flat = themed({ t: 0 }, { t: 0 }, { x: 1, use: '{x}' });
  const moved = themed({ t: 0 }, { t: 0, x: 2 }, { x: 1, use: '{x}' });

  it('shows the first dark value on a layer bound to the old variable', async () => {
    const figma = await openSession();
    await figma.push(flat);
    const bound = figma.id('x');
    figma.variable('x').description = 'By hand';
    await figma.push(moved, { prune: true });
    expect(figma.resolveId(bound, { theme: 'dark' })).toBe(2);
    expect(figma.resolveId(bound, { theme: 'light' })).toBe(1);
    expect(figma.record('base:x')).toMatchObject({
      hiddenFromPublishing: true,
      scopes: [],
    });
    expect(figma.record('theme:x').description).toBe('By hand');
    expect((await figma.push(moved, { prune: true })).writes).toBe(0);
  });

  it('returns to the old variable when the token moves back', async () => {
    const figma = await openSession();
    await figma.push(flat);
    await figma.push(moved);
    await figma.push(flat);
    expect(figma.values('base:x')).toEqual({ Value: '1' });
    expect(figma.record('base:x')).toMatchObject({
      hiddenFromPublishing: false,
      scopes: ['ALL_SCOPES'],
    });
    expect(figma.resolve('theme:x', { theme: 'dark' })).toBe(1);
    expect((await figma.push(flat)).writes).toBe(0);
  });

  it('is a conflict when the old variable was edited in Figma', async () => {
    const figma = await openSession();
    await figma.push(flat);
    figma.edit('x', 7);
    expect((await figma.push(moved)).summary.conflicts).toBe(1);
    expect(figma.resolve('x')).toBe(7);
  });
});

describe('names that differ only by letter case', () => {
  const files = plain({ gap: 1, Gap: 2 });

  it('are two variables where Figma tells them apart', async () => {
    const figma = await openSession({ caseSensitiveNames: true });
    await figma.push(files);
    expect([figma.resolve('gap'), figma.resolve('Gap')]).toEqual([1, 2]);
  });

  it('fail by name, and leave the file as it was, where it does not', async () => {
    const figma = await openSession({
      caseSensitiveNames: false,
      duplicateNames: 'thrown',
    });
    await expect(figma.push(files)).rejects.toMatchObject({
      message: expect.stringMatching(/"gap".*duplicate variable name/i),
      details: { restored: true },
    });
    expect(figma.collections()).toEqual([]);
  });
});
