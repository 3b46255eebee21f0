import { describe, expect, it } from 'vitest';
import { BLUE, openSession } from '../../../figma-session';
import { plain, resolver, themed } from '../../../token-files';

describe('aliases', () => {
  it.each(['ignored', 'thrown'])(
    'turns an alias around (cycles are %s)',
    async (cycles) => {
      const figma = await openSession({ cycles });
      await figma.push(plain({ a: '#f00', b: '{a}' }));
      await figma.push(plain({ a: '{b}', b: '#00f' }));
      expect(figma.values('a')).toEqual({ Value: '{b}' });
      expect(figma.resolve('a')).toEqual(BLUE);
    },
  );

  it('counts a new target as one update', async () => {
    const figma = await openSession();
    const space = { 'space.0': '0px', 'space.16': '16px' };
    await figma.push(plain({ ...space, pad: '{space.16}' }));
    const { summary } = await figma.push(plain({ ...space, pad: '{space.0}' }));
    expect(summary).toMatchObject({ updated: 1, unchanged: 2 });
    expect(figma.values('pad')).toEqual({ Value: '{space/0}' });
  });

  it('aliases a variable that only an enabled library has, and keeps the alias', async () => {
    const library = await openSession();
    await library.push(plain({ blue: '#00f' }));
    const figma = await openSession(
      {},
      { variables: {}, libraries: [library.saved()] },
    );
    await figma.push(plain({ bg: '{blue}' }));
    expect(figma.values('bg')).toEqual({ Value: '{blue}' });
    expect(figma.resolve('bg')).toEqual(BLUE);
    expect(figma.names()).toEqual(['bg']);
    expect((await figma.push(plain({ bg: '{blue}' }))).writes).toBe(0);
  });

  it('aliases a hand-made variable, unless several fit', async () => {
    const figma = await openSession();
    figma.addCollection('Brand');
    figma.addVariable('Brand', 'Blue/Deep Sea', 'COLOR', BLUE);
    await figma.push(plain({ bg: '{blue.deep-sea}' }));
    expect(figma.resolve('bg')).toEqual(BLUE);
    figma.addCollection('Other');
    figma.addVariable('Other', 'Blue/Deep Sea', 'COLOR', BLUE);
    expect((await figma.push(plain({ bg: '{blue.deep-sea}' }))).codes).toEqual([
      'AMBIGUOUS_REFERENCE',
    ]);
    expect(
      (await figma.push(plain({ bg: '{brand.blue.deep-sea}' }))).codes,
    ).toEqual([]);
  });

  it('resolves tokens that alias each other in different modes', async () => {
    const figma = await openSession();
    const files = themed({ a: '{b}', b: 1 }, { a: 2, b: '{a}' });
    expect((await figma.push(files)).codes).toEqual(['ALIAS_INLINED']);
    for (const name of ['a', 'b']) {
      expect(figma.resolve(name, { theme: 'light' })).toBe(1);
      expect(figma.resolve(name, { theme: 'dark' })).toBe(2);
    }
    expect((await figma.push(files)).writes).toBe(0);
  });

  it('does not close a loop with an alias made in Figma', async () => {
    const figma = await openSession();
    await figma.push(plain({ a: 1, b: 2 }));
    figma.edit('b', figma.alias('a'));
    const { codes, writes } = await figma.push(plain({ a: '{b}', b: 2 }));
    expect({ codes, writes }).toEqual({ codes: ['ALIAS_CYCLE'], writes: 0 });
  });

  it('resolves a token that varies with two modifiers in every combination', async () => {
    const figma = await openSession();
    const files = resolver(
      { x: 1 },
      {
        theme: { light: {}, dark: { x: 2 } },
        size: { normal: {}, large: { x: 3 } },
      },
    );
    await figma.push(files);
    const got = ['light', 'dark'].flatMap((theme) =>
      ['normal', 'large'].map((size) =>
        figma.resolve('size:x', { theme, size }),
      ),
    );
    expect(got).toEqual([1, 3, 2, 3]);
    expect(figma.record('theme:_lockstep/x')).toMatchObject({
      hiddenFromPublishing: true,
      scopes: [],
    });
    expect((await figma.push(files)).writes).toBe(0);
  });
});
