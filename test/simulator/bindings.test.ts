import { describe, expect, it } from 'vitest';
import { saveFile } from '../../src/simulator/saved-file/rest-file';
import { BLUE, layerFile, RED, SHADOW, solid } from './layer-file';
import { aliasTo } from './theme-file';

const SIDES = ['Top', 'Right', 'Bottom', 'Left'].map(
  (side) => `stroke${side}Weight`,
);
const CORNERS = ['topLeft', 'topRight', 'bottomRight', 'bottomLeft'].map(
  (corner) => `${corner}Radius`,
);
const gradient = (...aliases) => ({
  type: 'GRADIENT_LINEAR',
  gradientTransform: [
    [1, 0, 0],
    [0, 1, 0],
  ],
  gradientStops: aliases.map((color) => ({
    position: 0,
    color: { ...RED, a: 1 },
    boundVariables: { color },
  })),
});

describe('binding a field', () => {
  it.each([
    ['frame', 'itemSpacing', {}, ['itemSpacing']],
    ['box', 'paddingLeft', {}, []],
    ['box', 'fontSize', {}, []],
    ['box', 'cornerRadius', {}, CORNERS],
    ['box', 'strokeWeight', {}, SIDES],
    [
      'box',
      'strokeWeight',
      { strokeWeightBinding: 'single' },
      ['strokeWeight'],
    ],
    ['text', 'strokeWeight', {}, ['strokeWeight']],
  ])('%s.%s with %j reads back as %j', (name, field, behaviour, keys) => {
    const { [name]: node, gap } = layerFile(behaviour);
    node.setBoundVariable(field, gap);
    expect(node.boundVariables).toEqual(
      Object.fromEntries(keys.map((key) => [key, aliasTo(gap)])),
    );
    expect(node[field]).toBe(keys.length > 0 ? 50 : undefined);
  });

  it.each([
    ['cornerRadius', {}, CORNERS],
    ['strokeWeight', {}, []],
    ['width', {}, []],
    ['width', { unbindSize: 'ignored' }, ['width']],
  ])(
    'unbinding %s with %j keeps the value and %j',
    (field, behaviour, keys) => {
      const { box, gap } = layerFile(behaviour);
      box.setBoundVariable(field, gap);
      box.setBoundVariable(field, null);
      expect([box[field], Object.keys(box.boundVariables)]).toEqual([50, keys]);
    },
  );

  it('takes opacity in percent, and gives way to a plain value', () => {
    const { box, gap } = layerFile();
    box.setBoundVariable('opacity', gap);
    expect(box.opacity).toBe(0.5);
    box.opacity = 0.1;
    expect([box.opacity, box.boundVariables]).toEqual([Math.fround(0.1), {}]);
  });
});

it.each([
  [
    "type 'STRING' cannot be bound to 'height'",
    (t) => t.box.setBoundVariable('height', t.family),
  ],
  [
    "type 'FLOAT' cannot be bound to 'characters'",
    (t) => t.text.setBoundVariable('characters', t.gap),
  ],
  [
    'must be set on paints directly',
    (t) => t.box.setBoundVariable('fills', t.ink),
  ],
  ['Invalid enum value', (t) => t.box.setBoundVariable('x', t.gap)],
  ['dynamic-page', (t) => t.box.setBoundVariable('width', t.gap.id)],
  [
    'dynamic-page',
    (t) => t.box.setExplicitVariableModeForCollection(t.theme.id, t.dark),
  ],
  [
    'dynamic-page',
    (t) => t.box.clearExplicitVariableModeForCollection(t.theme.id),
  ],
  [
    'Could not find modeId',
    (t) => t.box.setExplicitVariableModeForCollection(t.theme, 'x'),
  ],
  [
    'only bind variables to solid paints',
    (t) =>
      t.figma.variables.setBoundVariableForPaint(gradient(), 'color', t.ink),
  ],
  [
    'only bind color variables',
    (t) =>
      t.figma.variables.setBoundVariableForPaint(solid(RED), 'color', t.gap),
  ],
  [
    "LAYER_BLUR has no bindable 'spread'",
    (t) =>
      t.figma.variables.setBoundVariableForEffect(
        { type: 'LAYER_BLUR', radius: 1, visible: true },
        'spread',
        t.gap,
      ),
  ],
  ['Unrecognized key', (t) => (t.box.fills = [solid({ ...RED, a: 1 })])],
  ['received NaN', (t) => (t.frame.itemSpacing = NaN)],
])('refuses with "%s" and changes nothing (%#)', (message, act) => {
  const subject = layerFile();
  const before = saveFile(subject.file);
  expect(() => act(subject)).toThrow(message);
  expect(saveFile(subject.file)).toEqual(before);
});

describe('paints and effects', () => {
  it("overwrites a copy's colour and opacity, then follows the layer's mode", () => {
    const { figma, box, ink } = layerFile();
    const paint = { ...solid(BLUE), opacity: 0.25 };
    const bound = figma.variables.setBoundVariableForPaint(paint, 'color', ink);
    expect(paint).toEqual({ ...solid(BLUE), opacity: 0.25 });
    expect(bound).toMatchObject({ color: RED, opacity: 1 });
    box.fills = [paint, bound];
    expect(box.fills[1]).toMatchObject({ color: BLUE, opacity: 0.5 });
    expect(box.boundVariables).toEqual({ fills: [aliasTo(ink)] });
    box.fills = [paint];
    expect(box.boundVariables).toEqual({});
  });

  it('paints a gradient stop white if its alias is bad', () => {
    const { box, ink } = layerFile();
    box.fills = [gradient(aliasTo(ink), aliasTo({ id: 'none' }))];
    expect(box.fills[0].gradientStops.map(({ color }) => color)).toEqual([
      { ...BLUE, a: 0.5 },
      { r: 1, g: 1, b: 1, a: 1 },
    ]);
  });

  it('resets the spread, and clears every binding on null', () => {
    const { figma, box, ink, gap } = layerFile();
    const bind = (...args) =>
      figma.variables.setBoundVariableForEffect(...args);
    box.effects = [bind(bind(SHADOW, 'color', ink), 'offsetY', gap)];
    expect(box.effects).toMatchObject([
      { spread: 0, color: BLUE, offset: { x: 0, y: 50 } },
    ]);
    expect(bind(box.effects[0], 'color', null).boundVariables).toEqual({});
  });
});

describe('modes', () => {
  it('inherits them, and picks one for each collection along a chain', () => {
    const { figma, frame, box, theme, dark, gap } = layerFile();
    const density = figma.variables.createVariableCollection('Density');
    const wide = density.addMode('Wide');
    const inset = figma.variables.createVariable('inset', density, 'FLOAT');
    inset.setValueForMode(wide, aliasTo(gap));
    expect(inset.resolveForConsumer(box).value).toBe(0);
    figma.currentPage.setExplicitVariableModeForCollection(density, wide);
    expect(box.explicitVariableModes).toEqual({});
    expect(box.resolvedVariableModes).toEqual({
      [theme.id]: dark,
      [density.id]: wide,
    });
    expect(inset.resolveForConsumer(box)).toEqual({
      value: 50,
      resolvedType: 'FLOAT',
    });
    frame.clearExplicitVariableModeForCollection(theme);
    expect(inset.resolveForConsumer(box).value).toBe(8);
  });

  it.each([false, true])('lists default modes: %s', (defaultModesResolved) => {
    const { frame, theme, light } = layerFile({ defaultModesResolved });
    frame.clearExplicitVariableModeForCollection(theme);
    expect(frame.resolvedVariableModes).toEqual(
      defaultModesResolved ? { [theme.id]: light } : {},
    );
  });

  it("takes an extension's override", () => {
    const { box, theme, gap } = layerFile();
    const brand = theme.extend('Brand');
    gap.setValueForMode(brand.modes[1].modeId, 3);
    box.setExplicitVariableModeForCollection(brand, brand.modes[1].modeId);
    expect(gap.resolveForConsumer(box).value).toBe(3);
  });
});
