import { describe, expect, it } from 'vitest';
import { BLUE, RED } from '../../figma-session';
import { setUp, sha256 } from './ensuring';

describe('creating and reusing', () => {
  it('creates once, then reuses with no write', async () => {
    const { figma, collection, ensure } = await setUp();
    const first = await ensure();
    expect(first.data).toEqual({
      variable_id: figma.id('Text/Primary'),
      name: 'Text/Primary',
      type: 'COLOR',
      collection_id: collection.id,
      mode_coverage: ['Light', 'Dark'],
      mode_coverage_required: 'all',
      idempotency_key: sha256(
        `${collection.id}|Text/Primary|COLOR|{"Dark":"#EEE","Light":"#111"}`,
      ),
    });
    expect(figma.values('Text/Primary')).toEqual({
      Light: '#111111',
      Dark: '#EEEEEE',
    });
    expect(await ensure()).toEqual({
      data: { ...first.data, reused: true },
      codes: [],
      writes: 0,
    });
  });

  it('creates one variable when two calls arrive at once', async () => {
    const { figma, ensure } = await setUp(undefined, {
      duplicateNames: 'twin',
    });
    const replies = await Promise.all([ensure(), ensure()]);
    expect(replies.map(({ data }) => data.reused)).toEqual([undefined, true]);
    expect(figma.names()).toHaveLength(1);
  });

  it('writes only what differs, and keeps a mode that is left out', async () => {
    const { figma, ensure } = await setUp();
    await ensure();
    const reply = await ensure({ values_by_mode: { Dark: '#fff' } });
    expect(reply).toMatchObject({
      data: { updated_modes: ['Dark'], mode_coverage: ['Light', 'Dark'] },
      codes: [],
      writes: 2,
    });
    expect(figma.values('Text/Primary').Light).toBe('#111111');
  });

  it('reuses a hand-made variable with the same values, with no write', async () => {
    const { figma, ensure } = await setUp();
    figma.addVariable('Theme', 'Text/Primary', 'COLOR', RED, RED);
    const reply = await ensure({
      values_by_mode: { Light: '#f00', Dark: '#f00' },
    });
    expect(reply).toMatchObject({
      data: { reused: true },
      codes: [],
      writes: 0,
    });
  });

  it('warns with the old value when it replaces an edit made in Figma', async () => {
    const { figma, ensure } = await setUp();
    await ensure();
    figma.edit('Text/Primary', RED, 'Dark');
    expect((await ensure()).warnings).toMatchObject([
      { code: 'OVERWROTE_FIGMA_EDIT', mode: 'Dark', old_value: RED },
    ]);
  });

  it('creates beside a namesake in another collection, and warns once', async () => {
    const { figma, ensure } = await setUp();
    figma.addCollection('Other');
    figma.addVariable('Other', 'Text/Primary', 'COLOR');
    expect((await ensure()).codes).toEqual([
      'NAME_EXISTS_OUTSIDE_TARGET_COLLECTION',
    ]);
    expect((await ensure()).codes).toEqual([]);
    expect(figma.names()).toHaveLength(2);
  });

  it('makes a new variable when the old one was deleted', async () => {
    const { figma, ensure } = await setUp();
    const first = await ensure();
    figma.variable('Text/Primary').remove();
    expect((await ensure()).data.variable_id).not.toBe(first.data.variable_id);
  });

  it('takes mode ids, RGBA, aliases and composed colours', async () => {
    const { figma, collection, ensure } = await setUp(['Light', 'Dark', 'Dim']);
    figma.addVariable('Theme', 'blue', 'COLOR', BLUE, BLUE, BLUE);
    const blue = figma.alias('blue');
    const values_by_mode = {
      [collection.modes[0].modeId]: { r: 1, g: 0, b: 0, a: 0.2 },
      Dark: blue,
      Dim: { color: blue, opacity: 40 },
    };
    await ensure({ values_by_mode });
    expect(figma.values('Text/Primary')).toEqual({
      Light: '#FF0000 20%',
      Dark: '{blue}',
      Dim: '{blue} at 40%',
    });
    expect((await ensure({ values_by_mode })).writes).toBe(0);
  });

  it.each([
    ['FLOAT', 1.2, '1.2'],
    ['STRING', '', ''],
    ['BOOLEAN', false, 'false'],
    ['TIMING', 0.3, '0.3'],
    ['EASING', { type: 'EASE_IN' }, 'ease in'],
    ['COLOR', 'rgba(255, 0, 0, 0.5)', '#FF0000 50%'],
  ])('is idempotent for a %s', async (type, value, shown) => {
    const { figma, ensure } = await setUp(['Only'], { motionTypes: true });
    await ensure({ type, values_by_mode: { Only: value } });
    expect(figma.values('Text/Primary')).toEqual({ Only: shown });
    expect(
      (await ensure({ type, values_by_mode: { Only: value } })).writes,
    ).toBe(0);
  });

  it('converts hex to the profile of a P3 document', async () => {
    const { figma, ensure } = await setUp(['Only']);
    figma.file.colorProfile = 'DISPLAY_P3';
    await ensure({ values_by_mode: { Only: '#f00' } });
    expect(figma.resolve('Text/Primary').r).toBeCloseTo(0.9175, 3);
  });
});

describe('the idempotency key', () => {
  it('sorts keys as text at every depth, and hashes UTF-8', async () => {
    const { collection, ensure } = await setUp(['9', '10']);
    const { data } = await ensure({
      name: 'größe 😀',
      values_by_mode: { 9: RED, 10: '#000' },
    });
    const json = '{"10":"#000","9":{"a":1,"b":0,"g":0,"r":1}}';
    expect(data.idempotency_key).toBe(
      sha256(`${collection.id}|größe 😀|COLOR|${json}`),
    );
  });

  it('makes the call strict', async () => {
    const { figma, ensure } = await setUp();
    const { idempotency_key } = (await ensure()).data;
    expect((await ensure({ idempotency_key })).data.reused).toBe(true);
    figma.edit('Text/Primary', RED);
    await expect(ensure({ idempotency_key })).rejects.toMatchObject({
      code: 'STALE_VARIABLE_FINGERPRINT',
    });
    expect(figma.resolve('Text/Primary')).toEqual(RED);
  });
});
