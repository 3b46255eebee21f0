import { describe, expect, it } from 'vitest';
import { BLUE, RED } from '../../figma-session';
import { solid, REASON, scene } from '../../core/audit/scene';

describe('guarded bindings', () => {
  it.each(['gap', 'far'])(
    'refuses %s in a Dark frame, and leaves the layer alone',
    async (label) => {
      const { figma, dark, add, call } = await scene();
      const box = add(add(dark, { type: 'FRAME' }));
      const before = figma.saved();
      await expect(call('set_fill', box, label)).rejects.toMatchObject({
        code: 'MISSING_MODE_VALUES',
        details: { modes: ['dark'] },
      });
      expect(figma.saved()).toEqual(before);
    },
  );

  it.each(['gap', 'far'])(
    'binds %s in a Light frame, and warns of Dark',
    async (label) => {
      const { figma, light, add, call } = await scene();
      const box = add(light);
      expect((await call('set_fill', box, label)).warnings).toMatchObject([
        { code: 'MISSING_MODE_VALUES', modes: ['dark'] },
      ]);
      expect(box.fills[0].boundVariables.color.id).toBe(figma.id(label));
    },
  );

  it('binds a fallback with its reason, only where it falls back', async () => {
    const { light, dark, add, call } = await scene();
    expect(
      (await call('set_stroke', add(dark), 'falls')).warnings,
    ).toMatchObject([{ code: 'FALLBACK_BINDING', fallback_reason: REASON }]);
    expect(
      (await call('set_stroke', add(light), 'falls')).warnings,
    ).toBeUndefined();
  });

  it('warns that a fill no longer comes from its style', async () => {
    const { designer, light, add, call } = await scene();
    const style = designer.createPaintStyle();
    style.paints = [solid(RED)];
    const box = add(light);
    await box.setFillStyleIdAsync(style.id);
    expect((await call('set_fill', box, 'full')).warnings).toMatchObject([
      { code: 'STYLE_DETACHED' },
    ]);
    expect(box.fillStyleId).toBe('');
  });

  it('never blocks on a guess', async () => {
    const { figma, dark, add, call } = await scene();
    figma.addVariable('theme', 'mine', 'COLOR', RED, RED);
    expect(
      (await call('set_fill', add(dark), 'mine')).warnings,
    ).toBeUndefined();
  });

  it("takes an extended collection's override for a value", async () => {
    const { figma, light, add, call } = await scene({
      extendedCollections: true,
    });
    const brand = figma.collection('theme').extend('Brand');
    light.setExplicitVariableModeForCollection(brand, brand.modes[1].modeId);
    await expect(call('set_fill', add(light), 'gap')).rejects.toMatchObject({
      code: 'MISSING_MODE_VALUES',
    });
    figma.variable('gap').setValueForMode(brand.modes[1].modeId, BLUE);
    expect((await call('set_fill', add(light), 'gap')).data.field).toBe(
      'fills',
    );
  });

  it('keeps the other paints, and writes nothing the second time', async () => {
    const { figma, dark, add, call } = await scene();
    const box = add(dark, { fills: [solid(RED), solid(RED)] });
    await call('set_fill', box, 'full', { index: 1 });
    expect(box.fills.map(({ color }) => color)).toEqual([
      solid(RED).color,
      solid(BLUE).color,
    ]);
    await call('bind_variable', box, 'size', { field: 'cornerRadius' });
    const { writes } = figma.plugin.counts;
    expect(
      (await call('set_fill', box, 'full', { index: 1 })).data.reused,
    ).toBe(true);
    expect(
      (await call('bind_variable', box, 'size', { field: 'cornerRadius' })).data
        .reused,
    ).toBe(true);
    expect(figma.plugin.counts.writes).toBe(writes);
  });

  it('loads the fonts that a text needs, and binds each range of mixed fills', async () => {
    const { figma, light, add, call } = await scene();
    const segments = [
      { characters: 'a', fills: [solid(RED)] },
      { characters: 'b', fills: [solid(BLUE)] },
    ];
    const text = add(light, { type: 'TEXT', segments });
    await call('bind_variable', text, 'face', { field: 'fontFamily' });
    await call('bind_variable', text, 'weight', { field: 'fontWeight' });
    await call('set_fill', text, 'full');
    expect(text.fontName).toEqual({ family: 'Roboto', style: 'Bold' });
    expect(text.fills[0].boundVariables.color.id).toBe(figma.id('full'));
    await expect(
      call('bind_variable', text, 'lost', { field: 'fontFamily' }),
    ).rejects.toMatchObject({ code: 'FONT_UNAVAILABLE' });
  });

  it('says what is wrong with a call', async () => {
    const { figma, light, add, call } = await scene();
    const box = add(light);
    const fails = (calling, code) =>
      expect(calling).rejects.toMatchObject({ code });
    await fails(call('set_fill', { id: '0:404' }, 'full'), 'NODE_NOT_FOUND');
    await fails(call('set_fill', box, 'size'), 'INVALID_BINDING');
    await fails(call('set_fill', box, 'full', { index: 3 }), 'INVALID_BINDING');
    await fails(
      call('bind_variable', box, 'size', { field: 'paddingLeft' }),
      'INVALID_BINDING',
    );
    await fails(
      call('bind_variable', box, 'full', { field: 'fills' }),
      'INVALID_PARAMS',
    );
    expect(
      (await call('bind_variable', light, 'size', { field: 'itemSpacing' }))
        .warnings,
    ).toMatchObject([{ code: 'BINDING_UNSEEN' }]);

    const variable_id = figma.id('gap');
    figma.variable('gap').remove();
    await fails(
      figma.client.call('set_fill', { node_id: box.id, variable_id }),
      'VARIABLE_NOT_FOUND',
    );
    await fails(call('set_fill', box, 'far'), 'BROKEN_ALIAS');
    figma.file.readOnly = true;
    await fails(call('set_fill', box, 'full'), 'READ_ONLY');
  });
});
