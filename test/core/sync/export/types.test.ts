import { describe, expect, it } from 'vitest';
import { BLUE, GREEN, openSession, RED } from '../../../figma-session';
import { pinSwitches } from '../../../pin-switches';
import { exportFrom } from './exporting';
import { theme, expectRoundTrip } from './hand-made-file';

describe('types', () => {
  it('infers them from scopes, along aliases', async () => {
    const figma = await theme(['Mode 1']);
    const add = (name, type, value, scopes?) => {
      const variable = figma.addVariable('Theme', name, type, value);
      if (scopes) variable.scopes = scopes;
    };
    add('eight', 'FLOAT', 8);
    add('gap', 'FLOAT', figma.alias('eight'), ['GAP']);
    add('veil', 'FLOAT', 0.5, ['OPACITY']);
    add('weight', 'FLOAT', 600, ['FONT_WEIGHT']);
    add('family', 'STRING', 'Inter', ['FONT_FAMILY']);
    add('line-height', 'FLOAT', 1.5);
    const { json } = await exportFrom(figma);
    expect(json('theme.tokens.json').theme).toMatchObject({
      eight: { $type: 'dimension', $value: { value: 8, unit: 'px' } },
      gap: { $type: 'dimension', $value: '{theme.eight}' },
      veil: { $type: 'number', $value: 0.5 },
      weight: { $type: 'fontWeight', $value: 600 },
      family: { $type: 'fontFamily', $value: 'Inter' },
    });
    await expectRoundTrip(figma);
  });

  it('exports booleans, strings, timings, easings and composed colours', async () => {
    pinSwitches({ motionTypes: true });
    const figma = await theme();
    figma.addVariable('Theme', 'on', 'BOOLEAN', true, false);
    figma.addVariable('Theme', 'text', 'STRING', 'Hi {theme.on}', '');
    figma.addVariable('Theme', 'time', 'TIMING', 0.15, 2);
    const spring = {
      type: 'CUSTOM_SPRING',
      easingFunctionSpring: { bounce: 0.3 },
    };
    figma.addVariable('Theme', 'ease', 'EASING', { type: 'EASE_IN' }, spring);
    figma.addVariable('Theme', 'red', 'COLOR', RED, BLUE);
    figma.addVariable('Theme', 'half', 'FLOAT', 50, 25);
    const [color, opacity] = [figma.alias('red'), figma.alias('half')];
    figma.addVariable(
      'Theme',
      'veil',
      'COLOR',
      { color, opacity: 12 },
      { color: GREEN, opacity },
    );
    const { json } = await exportFrom(figma);
    expect(json('theme.light.tokens.json').theme).toMatchObject({
      on: {
        $type: 'number',
        $value: 1,
        $extensions: { 'com.figma.type': 'boolean' },
      },
      time: { $type: 'duration', $value: { value: 150, unit: 'ms' } },
      veil: { $value: { components: [1, 0, 0], alpha: 0.12 } },
    });
    expect(json('theme.dark.tokens.json').theme.veil.$value.alpha).toBe(0.25);
    await expectRoundTrip(figma);
  });

  it('names the colour space of a P3 document', async () => {
    const figma = await theme(['Mode 1']);
    figma.file.colorProfile = 'DISPLAY_P3';
    figma.addVariable('Theme', 'red', 'COLOR', { r: 1, g: 0.1, b: 0, a: 0.3 });
    expect(
      (await exportFrom(figma)).json('theme.tokens.json').theme.red.$value,
    ).toEqual({
      colorSpace: 'display-p3',
      components: [1, 0.1, 0],
      alpha: 0.3,
    });
    await expectRoundTrip(figma);
  });
});

it('reports a value or a type of an unknown shape', async () => {
  const source = await theme();
  for (const name of ['odd', 'paint', 'fine'])
    source.addVariable('Theme', name, 'COLOR', RED, BLUE);
  const saved = source.saved();
  const [odd, paint] = Object.values(saved.meta.variables);
  odd.valuesByMode[source.modesOf('odd')[1].modeId] = { type: 'HOLOGRAM' };
  paint.resolvedType = 'PAINT';
  Object.values(saved.meta.variables)[2].valuesByMode[
    source.modesOf('odd')[1].modeId
  ] = null;
  const { tokens, findings } = await exportFrom(await openSession({}, saved));
  expect([...tokens.tokens.keys()]).toEqual(['theme.fine', 'theme.odd']);
  expect(findings.map(({ code }) => code)).toEqual(
    Array(4).fill('UNKNOWN_VALUE'),
  );
});
