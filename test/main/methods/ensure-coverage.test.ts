import { describe, expect, it } from 'vitest';
import { setUp, fallback } from './ensuring';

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
