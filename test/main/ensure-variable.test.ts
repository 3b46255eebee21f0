import { createHash } from 'node:crypto';
import { describe, expect, it } from 'vitest';
import { BLUE, openSession, RED } from '../figma-session';

async function setUp(modes = ['Light', 'Dark'], behaviour = {}) {
  const figma = await openSession(behaviour);
  const collection = figma.addCollection('Theme', modes);
  async function ensure(params = {}) {
    const before = figma.plugin.counts.writes;
    const reply = await figma.client.call('ensure_variable', {
      collection_id: collection.id,
      name: 'Text/Primary',
      type: 'COLOR',
      values_by_mode: { Light: '#111', Dark: '#EEE' },
      ...params,
    });
    const codes = (reply.warnings ?? []).map(({ code }) => code);
    return { ...reply, codes, writes: figma.plugin.counts.writes - before };
  }
  return { figma, collection, ensure };
}

const sha256 = (text) => createHash('sha256').update(text).digest('hex');
const fallback = (fallback_reason) => ({
  mode_coverage_required: 'opt-in-fallback',
  fallback_reason,
});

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
    const { figma, ensure } = await setUp(['Only']);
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

describe('coverage', () => {
  it.each(['Light', 'Dark'])(
    'copies the only given mode, %s, and warns',
    async (mode) => {
      const { figma, ensure } = await setUp();
      const reply = await ensure({ values_by_mode: { [mode]: '#123456' } });
      expect(reply).toMatchObject({
        data: { mode_coverage: [mode] },
        codes: ['MISSING_MODE_VALUES'],
      });
      expect(figma.values('Text/Primary')).toEqual({
        Light: '#123456',
        Dark: '#123456',
      });
      expect(
        (await ensure({ values_by_mode: { [mode]: '#123456' } })).writes,
      ).toBe(0);
    },
  );

  it('follows the named mode, and keeps the reason when the plugin closes', async () => {
    const { figma, ensure } = await setUp(['Desktop', 'Desktop XL', 'Mobile']);
    const reason = 'Wide only; Fallback To desktop xl in Mobile mode.';
    const call = (wide) => ({
      type: 'FLOAT',
      values_by_mode: { Desktop: 1, 'Desktop XL': wide },
      ...fallback(reason),
    });
    expect((await ensure(call(2))).codes).toEqual([]);
    await figma.reopen();
    expect((await ensure(call(2))).writes).toBe(0);
    await ensure(call(3));
    expect(figma.values('Text/Primary').Mobile).toBe('3');
    const { data } = await figma.client.call('list_variables', {});
    expect(data.variables).toMatchObject([
      { mode_coverage_required: 'opt-in-fallback', fallback_reason: reason },
    ]);
  });

  it('stops following once a designer gives the mode a value', async () => {
    const { figma, ensure } = await setUp();
    const call = (Light) => ({
      type: 'FLOAT',
      values_by_mode: { Light },
      ...fallback('fallback to Light'),
    });
    await ensure(call(1));
    figma.edit('Text/Primary', 7, 'Dark');
    expect((await ensure(call(1))).writes).toBe(0);
    expect((await ensure(call(2))).data.mode_coverage).toEqual([
      'Light',
      'Dark',
    ]);
    expect(figma.values('Text/Primary')).toEqual({ Light: '2', Dark: '7' });
  });
});

describe('errors come before any write', () => {
  const light = (value) => ({ values_by_mode: { Light: value } });

  it.each([
    ['COLLECTION_NOT_FOUND', { collection_id: 'Theme' }],
    ['UNKNOWN_MODE', { values_by_mode: { Light: '#000', Dusk: '#000' } }],
    ['AMBIGUOUS_MODE', { values_by_mode: { Twin: '#000' } }],
    ['INVALID_VALUE', light('#12')],
    ['INVALID_VALUE', light({ r: 255, g: 0, b: 0 })],
    ['INVALID_VALUE', light(null)],
    ['INVALID_VALUE', { type: 'FLOAT', ...light('4') }],
    ['INVALID_VALUE', { type: 'FLOAT', ...light(NaN) }],
    ['INVALID_VALUE', light({ type: 'VARIABLE_ALIAS', id: 'VariableID:0:0' })],
    ['INVALID_NAME', { name: 'space/0.5' }],
    ['INVALID_NAME', { name: 'a//b' }],
    ['INVALID_NAME', { name: '' }],
    ['INVALID_PARAMS', { type: 'colour' }],
    ['INVALID_PARAMS', { values_by_mode: {} }],
    ['INVALID_PARAMS', { fallbackReason: 'misspelt' }],
    ['INVALID_IDEMPOTENCY_KEY', { idempotency_key: 'auto' }],
    ['INVALID_FALLBACK_REASON', { ...light('#000'), ...fallback(undefined) }],
    [
      'INVALID_FALLBACK_REASON',
      { ...light('#000'), ...fallback('same as Light') },
    ],
    [
      'INVALID_FALLBACK_REASON',
      { ...light('#000'), ...fallback('fallback to Dark') },
    ],
    [
      'INVALID_FALLBACK_REASON',
      { ...light('#000'), ...fallback('fallback to Lighter') },
    ],
    ['INVALID_FALLBACK_REASON', { fallback_reason: 'fallback to Light' }],
    ['TYPE_CONFLICT', { name: 'gap' }],
    ['SAME_COLLECTION_NAME_DUPLICATE', { name: 'twin' }],
  ])('%s for %j', async (code, params) => {
    const { figma, ensure } = await setUp(['Light', 'Dark', 'Twin', 'Twin'], {
      duplicateNames: 'twin',
    });
    figma.addVariable('Theme', 'gap', 'FLOAT');
    figma.addVariable('Theme', 'twin', 'COLOR');
    figma.addVariable('Theme', 'twin', 'COLOR');
    await expect(ensure(params)).rejects.toMatchObject({ code });
    expect(figma.plugin.counts.writes).toBe(0);
  });

  it('refuses an alias of another type, to a deleted variable, or in a loop', async () => {
    const { figma, ensure } = await setUp();
    await ensure();
    figma.addVariable('Theme', 'gap', 'FLOAT');
    figma.addVariable('Theme', 'back', 'COLOR', figma.alias('Text/Primary'));
    figma.addVariable('Theme', 'gone', 'COLOR');
    const aliases = ['gap', 'back', 'gone', 'Text/Primary'].map((name) =>
      figma.alias(name),
    );
    figma.variable('gone').remove();
    for (const alias of aliases) {
      await expect(ensure(light(alias))).rejects.toMatchObject({
        code: 'INVALID_VALUE',
      });
    }
  });

  it('says that a file is read-only', async () => {
    const { figma, ensure } = await setUp();
    figma.file.readOnly = true;
    await expect(ensure()).rejects.toMatchObject({ code: 'READ_ONLY' });
    expect(figma.names()).toEqual([]);
  });
});
