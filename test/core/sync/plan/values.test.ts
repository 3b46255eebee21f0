import { describe, expect, it } from 'vitest';
import { textFile } from '../../../../src/core/formats/input/input-file';
import { openSession } from '../../../figma-session';
import { jsonFile, plain, typed } from '../../../token-files';

describe('values', () => {
  it.each([
    ['a rem length', typed('dimension', { value: 1.5, unit: 'rem' }), '24'],
    ['zero of any unit', typed('dimension', '0em'), '0'],
    ['a number that float32 rounds', typed('number', 33.6), '33.6'],
    [
      'alpha beside a hex',
      typed('color', {
        colorSpace: 'srgb',
        components: [1, 0, 0],
        alpha: 0.5,
        hex: '#ff0000',
      }),
      '#FF0000 50%',
    ],
    [
      'hsl',
      typed('color', { colorSpace: 'hsl', components: [120, 100, 25] }),
      '#008000',
    ],
    [
      'oklch',
      typed('color', {
        colorSpace: 'oklch',
        components: [0.62796, 0.25768, 29.234],
      }),
      '#FF0000',
    ],
    ['a weight name', typed('fontWeight', 'bold'), '700'],
    [
      'a font stack',
      typed('fontFamily', ['system-ui', 'Inter', 'serif']),
      'Inter',
    ],
    ['a duration', typed('duration', '250ms'), '0.25'],
    ['a curve', typed('cubicBezier', [0.2, 0, 0.1, 1]), '0.2, 0, 0.1, 1'],
    ['a boolean', typed('boolean', true), 'true'],
  ])('pushes %s once', async (_name, token, shown) => {
    const figma = await openSession({ motionTypes: true });
    expect((await figma.push(plain({ token }))).findings).toEqual([]);
    expect(figma.values('token')).toEqual({ Value: shown });
    expect((await figma.push(plain({ token }))).writes).toBe(0);
  });

  it('uses the rem base of the config', async () => {
    const figma = await openSession();
    await figma.push([
      ...plain({ a: '2rem' }),
      jsonFile('lockstep.config.json', { remBase: 10 }),
    ]);
    expect(figma.resolve('a')).toBe(20);
  });

  it('converts to the profile of a P3 document', async () => {
    const figma = await openSession();
    figma.file.colorProfile = 'DISPLAY_P3';
    await figma.push(plain({ red: '#ff0000' }));
    const { r, g, b } = figma.resolve('red');
    expect([r, g, b].map((each) => each.toFixed(3))).toEqual([
      '0.917',
      '0.200',
      '0.139',
    ]);
  });

  it('maps a wide colour into an sRGB document, and says so', async () => {
    const figma = await openSession();
    const vivid = typed('color', {
      colorSpace: 'display-p3',
      components: [0, 1, 0],
    });
    expect((await figma.push(plain({ vivid }))).codes).toEqual([
      'GAMUT_MAPPED',
    ]);
    expect(figma.resolve('vivid').g).toBeGreaterThan(0.95);
  });

  it('scales a whole alias chain of opacities, and no other number', async () => {
    const figma = await openSession();
    await figma.push(
      plain({
        faint: 0.07,
        'veil.opacity': '{faint}',
        ratio: 0.5,
        'old.opacity': 40,
      }),
    );
    const names = ['faint', 'veil/opacity', 'ratio', 'old/opacity'];
    expect(names.map((name) => figma.resolve(name))).toEqual([7, 7, 0.5, 40]);
  });

  it('keeps a unitless line height out of the pickers', async () => {
    const figma = await openSession();
    await figma.push(
      plain({ 'lineHeight.body': 1.5, 'lineHeight.fixed': '24px' }),
    );
    expect(figma.record('lineHeight/body').scopes).toEqual([]);
    expect(figma.record('lineHeight/fixed').scopes).toEqual(['ALL_SCOPES']);
  });

  it('gives a key with a dot a legal name', async () => {
    const figma = await openSession();
    const files = [
      jsonFile('t.json', {
        space: { '0.5': typed('dimension', '2px') },
        pad: { $value: '{space.0.5}' },
      }),
    ];
    await figma.push(files);
    expect(figma.values('pad')).toEqual({ Value: '{space/0_5}' });
    expect((await figma.push(files)).writes).toBe(0);
  });

  it('takes names such as __proto__ as ordinary names', async () => {
    const figma = await openSession();
    const text =
      '{"__proto__": {"$type": "number", "constructor": {"$value": 1}}}';
    await figma.push([textFile('t.json', text)]);
    expect(figma.names()).toEqual(['__proto__/constructor']);
  });
});
