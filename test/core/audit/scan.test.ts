import { describe, expect, it, onTestFinished, vi } from 'vitest';
import { CoverageTracer } from '../../../src/core/audit/coverage/coverage-tracer';
import { scanLayers } from '../../../src/core/features/protocol/scan-layers';
import { VariablesApi } from '../../../src/simulator/api/variables-api';
import { BLUE, RED } from '../../figma-session';
import { solid, scene } from './scene';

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

  it('looks each variable up once, however many layers are bound to it', async () => {
    const { figma, dark, add, bound } = await scene();
    for (let n = 0; n < 50; n++) add(dark, { fills: bound('gap') });
    const lookUp = vi.spyOn(VariablesApi.prototype, 'getVariableByIdAsync');
    const resolve = vi.spyOn(CoverageTracer.prototype, 'gapsUnder');
    onTestFinished(() => void vi.restoreAllMocks());
    const { issues } = await scanLayers(figma.client, 'page');
    expect(issues).toHaveLength(50);
    expect(lookUp).toHaveBeenCalledTimes(figma.variables().length);
    expect(resolve).toHaveBeenCalledTimes(1);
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
