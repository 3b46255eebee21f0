import { describe, expect, it } from 'vitest';
import { setUp, fallback } from './ensuring';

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
