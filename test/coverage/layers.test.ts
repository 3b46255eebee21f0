import { describe, expect, it } from 'vitest';
import { scanLayers } from '../../src/core/layers/scan-layers';
import { BLUE, openSession, RED } from '../figma-session';
import { themed } from '../token-files';

const solid = ({ r, g, b }) => ({ type: 'SOLID', color: { r, g, b } });
const typed = ($type, $value, $extensions?) => ({ $type, $value, $extensions });
const REASON = 'Print only; fallback to light.';

/** A Light and a Dark frame, and variables with each kind of gap. */
async function scene(behaviour = {}) {
  const figma = await openSession(behaviour);
  await figma.push(
    themed(
      {
        full: '#f00',
        gap: '#0f0',
        falls: typed('color', '#ff0', { lockstep: { fallbackReason: REASON } }),
      },
      { full: '#00f' },
      {
        far: '{gap}',
        size: 8,
        face: typed('fontFamily', 'Roboto'),
        lost: typed('fontFamily', 'Nowhere'),
        weight: typed('fontWeight', 700),
      },
    ),
  );
  const { designer } = figma;
  const [light, dark] = ['Light', 'Dark'].map((name) =>
    designer.addLayer(designer.currentPage, { type: 'FRAME', name, fills: [] }),
  );
  dark.setExplicitVariableModeForCollection(
    figma.collection('theme'),
    designer.modeId('theme', 'dark'),
  );
  const add = (parent, props = {}) =>
    designer.addLayer(parent, {
      type: 'RECTANGLE',
      name: 'Box',
      fills: [],
      ...props,
    });
  const call = (method, node, label, more = {}) =>
    figma.client.call(method, {
      node_id: node.id,
      variable_id: figma.id(label),
      ...more,
    });
  const bound = (label) => [
    designer.variables.setBoundVariableForPaint(
      solid(RED),
      'color',
      figma.variable(label),
    ),
  ];
  return { figma, designer, light, dark, add, call, bound };
}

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

  it('never blocks on a guess', async () => {
    const { figma, dark, add, call } = await scene();
    figma.addVariable('theme', 'mine', 'COLOR', RED, RED);
    expect(
      (await call('set_fill', add(dark), 'mine')).warnings,
    ).toBeUndefined();
  });

  it("takes an extended collection's override for a value", async () => {
    const { figma, light, add, call } = await scene();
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

describe('scanning', () => {
  const summary = ({ issues }) =>
    issues.map(({ kind, layer, label }) => `${kind} ${layer.name} ${label}`);

  it.each(['found', 'null'])(
    'judges each binding in the mode it renders in (deleted are %s)',
    async (deletedVariables) => {
      const { figma, light, dark, add, bound } = await scene({
        deletedVariables,
      });
      figma.addVariable('theme', 'old', 'COLOR');
      add(light, { name: 'Fine', fills: bound('gap') });
      add(dark, { name: 'Falls', strokes: bound('falls') });
      add(dark, { name: 'Gap', fills: bound('far') });
      add(light, { name: 'Old', fills: bound('old') });
      figma.variable('old').remove();
      const scan = await scanLayers(figma.client, 'page');
      expect(summary(scan)).toEqual([
        'missing Gap Fill',
        'deleted Old Fill',
        'fallback Falls Stroke',
      ]);
      expect(scan.issues[0].gap.variableId).toBe(figma.id('gap'));
    },
  );

  it('offers to bind what equals a variable in that mode, and refuses what changed since', async () => {
    const { figma, light, dark, add } = await scene();
    add(light, { name: 'Blue in light', fills: [solid(BLUE)] });
    const card = add(dark, {
      type: 'FRAME',
      name: 'Card',
      fills: [solid(BLUE)],
      layoutMode: 'VERTICAL',
      itemSpacing: 8,
      cornerRadius: 8,
    });
    const segments = [
      { characters: 'ab', fills: [solid(RED)] },
      { characters: 'c', fills: [solid(BLUE)] },
    ];
    add(dark, { type: 'TEXT', name: 'Text', segments });
    const scan = await scanLayers(figma.client, 'page');
    expect(summary(scan)).toEqual([
      'hard-coded Card Fill',
      'hard-coded Card Corner radius',
      'hard-coded Card Gap',
      'hard-coded Text Fill, characters 3 to 3',
    ]);

    card.itemSpacing = 9;
    const offers = scan.issues.map((issue) => issue.offers[0].offer);
    expect(await figma.client.call('bind_layers', { offers })).toMatchObject({
      bound: 3,
      refused: [{ index: 2, error: { code: 'STALE_PLAN' } }],
    });
    expect(card.itemSpacing).toBe(9);
    expect((await scanLayers(figma.client, 'page')).issues).toEqual([]);
  });

  it('looks into instances and styles, and offers to detach neither', async () => {
    const { figma, designer, dark, add, bound } = await scene();
    const instance = add(dark, { type: 'INSTANCE', name: 'Button' });
    add(instance, { name: 'Inside', fills: [solid(BLUE), ...bound('gap')] });
    for (const [name, paints] of [
      ['Plain', [solid(BLUE)]],
      ['Bound', bound('gap')],
    ]) {
      const style = Object.assign(designer.createPaintStyle(), {
        name,
        paints,
      });
      add(dark, { name: 'Styled', fillStyleId: style.id });
    }
    const scan = await scanLayers(figma.client, 'page');
    expect(summary(scan)).toEqual([
      'missing Inside Fill 2',
      'missing Styled Fill',
    ]);
    expect(scan.issues[1].message).toContain('style Bound');
  });

  it('covers the selection, or pages that are not loaded, and selects a layer there', async () => {
    const { figma, designer, light, dark, add } = await scene();
    add(light, { name: 'Near', fills: [solid(RED)] });
    const far = add(designer.addPage('Other'), {
      name: 'Far',
      fills: [solid(RED)],
    });
    designer.currentPage.selection = [dark];
    expect(await scanLayers(figma.client, 'selection')).toEqual({
      visited: 1,
      issues: [],
    });
    expect(summary(await scanLayers(figma.client, 'file'))).toEqual([
      'hard-coded Near Fill',
      'hard-coded Far Fill',
    ]);
    await figma.client.call('select_layer', { node_id: far.id });
    expect(designer.currentPage.selection.map(({ name }) => name)).toEqual([
      'Far',
    ]);
  });

  it('can be cancelled', async () => {
    const { figma, light, add } = await scene();
    for (let n = 0; n < 800; n++) add(light);
    const scanning = scanLayers(
      figma.client,
      'file',
      () => void figma.client.call('cancel', {}),
    );
    await expect(scanning).rejects.toMatchObject({ code: 'CANCELLED' });
  });
});
