import { describe, expect, it } from 'vitest';
import { saveFile } from '../../src/simulator/saved-file/rest-file';
import {
  BLUE,
  BOLD,
  layerFile,
  RED,
  REGULAR,
  SHADOW,
  solid,
} from './layer-file';
import { aliasTo } from './theme-file';

describe('text', () => {
  it('is mixed where its ranges differ', () => {
    const { figma, text } = layerFile();
    expect([text.characters, text.fontSize, text.fills, text.fontName]).toEqual(
      ['abcd', 12, figma.mixed, figma.mixed],
    );
    expect(text.getRangeAllFontNames(0, 4)).toEqual([REGULAR, BOLD]);
    expect(text.getRangeFills(2, 4)).toMatchObject([solid(BLUE)]);
    expect(() => text.getRangeFills(0, 5)).toThrow('Range outside');
  });

  it('splits at a filled range, and joins what is alike', async () => {
    const { text, inked, ink, loadInter } = layerFile();
    await loadInter();
    text.setRangeFills(1, 3, [inked]);
    expect(
      text.getStyledTextSegments(['fills', 'fillStyleId', 'boundVariables']),
    ).toMatchObject([
      { characters: 'a', start: 0, end: 1, fillStyleId: '' },
      {
        characters: 'bc',
        fills: [{ opacity: 0.5, boundVariables: { color: aliasTo(ink) } }],
      },
      { characters: 'd', start: 3, end: 4 },
    ]);
    text.fills = [solid(RED)];
    expect(text.getStyledTextSegments(['fills'])).toHaveLength(1);
  });

  it('lists the aliases of text fields, and snaps a weight', async () => {
    const { figma, layer, gap, dark, loadInter } = layerFile();
    const text = layer({ type: 'TEXT', characters: 'a' });
    await loadInter();
    gap.setValueForMode(dark, 680);
    text.setBoundVariable('fontWeight', gap);
    text.setBoundVariable('lineHeight', gap);
    expect([text.fontName, text.fontWeight, text.lineHeight]).toEqual([
      BOLD,
      700,
      { value: 680, unit: 'PIXELS' },
    ]);
    expect(text.boundVariables).toEqual({
      fontWeight: [aliasTo(gap)],
      lineHeight: [aliasTo(gap)],
    });
    const font = { family: 'Gone', style: 'Regular' };
    expect(layer({ type: 'TEXT', fontName: font }).hasMissingFont).toBe(true);
    await expect(figma.loadFontAsync(font)).rejects.toThrow(
      'could not be loaded',
    );
  });
});

describe('fonts', () => {
  it.each([
    ['characters', (t) => (t.text.characters = 'x')],
    ['a size', (t) => (t.text.fontSize = 20)],
    ['a binding', (t) => t.text.setBoundVariable('fontSize', t.gap)],
    ['the fills of a range', (t) => t.text.setRangeFills(0, 1, [])],
    ["a style's size", (t) => (t.figma.createTextStyle().fontSize = 20)],
  ])('must be loaded to set %s', async (_, act) => {
    const subject = layerFile();
    expect(() => act(subject)).toThrow(
      'Cannot write to node with unloaded font "Inter Regular"',
    );
    await subject.loadInter();
    act(subject);
  });

  it.each([
    ['setValueForMode', (t) => t.family.setValueForMode(t.dark, 'Roboto')],
    [
      'setExplicitVariableModeForCollection',
      (t) => t.frame.setExplicitVariableModeForCollection(t.theme, t.light),
    ],
  ])('%s needs each face that results', async (method, act) => {
    const subject = layerFile();
    const { figma, file, text, add, dark, family, loadInter } = subject;
    const body = add('body', 'STRING');
    for (const mode of [subject.light, dark])
      body.setValueForMode(mode, aliasTo(family));
    await loadInter();
    text.setBoundVariable('fontFamily', body);
    await figma.loadFontAsync({ family: 'Roboto', style: 'Regular' });
    const before = saveFile(file);
    expect(() => act(subject)).toThrow(
      `in ${method}: unloaded font "Roboto Bold"`,
    );
    expect(saveFile(file)).toEqual(before);
    await figma.loadFontAsync({ family: 'Roboto', style: 'Bold' });
    act(subject);
    expect(text.getRangeAllFontNames(0, 1)[0].family).toBe('Roboto');
  });
});

describe('styles', () => {
  it("resolves in the layer's mode until paints are assigned", async () => {
    const { figma, box, inked, ink } = layerFile();
    const style = figma.createPaintStyle();
    style.paints = [inked];
    await box.setFillStyleIdAsync(style.id);
    expect([style.paints[0].color, box.fills[0].color]).toEqual([RED, BLUE]);
    expect(style.boundVariables).toEqual({ paints: [aliasTo(ink)] });
    box.fills = [...box.fills];
    expect([box.fillStyleId, box.fills[0].color]).toEqual(['', BLUE]);
  });

  it.each(['alias', 'list'])(
    'binds a size with no font loaded, read as %s',
    async (textStyleBindings) => {
      const { figma, text, gap, family, loadInter } = layerFile({
        textStyleBindings,
      });
      const style = figma.createTextStyle();
      style.setBoundVariable('fontSize', gap);
      const alias = aliasTo(gap);
      expect(style.boundVariables).toEqual({
        fontSize: textStyleBindings === 'list' ? [alias] : alias,
      });
      await loadInter();
      expect(() => style.setBoundVariable('fontFamily', family)).toThrow(
        'unloaded font "Roboto Regular"',
      );
      await text.setTextStyleIdAsync(style.id);
      expect([style.fontSize, text.fontSize, text.fontName]).toEqual([
        8,
        50,
        REGULAR,
      ]);
    },
  );

  it('keeps float32, and is removed softly', async () => {
    const { figma, file } = layerFile();
    const style = figma.createEffectStyle();
    style.effects = [{ ...SHADOW, radius: 1.2 }];
    expect(style.effects[0].radius).toBe(Math.fround(1.2));
    expect(await figma.getLocalEffectStylesAsync()).toEqual([style]);
    style.remove();
    expect(await figma.getLocalEffectStylesAsync()).toEqual([]);
    expect(await figma.getStyleByIdAsync(style.id)).toBe(style);
    expect(saveFile(file).styles).toBeUndefined();
  });
});
