import { describe, expect, it } from 'vitest';
import { pinSwitches } from '../../../pin-switches';
import { exportFrom } from './exporting';
import { theme, expectRoundTrip } from './hand-made-file';

describe('paths', () => {
  it('gives a plain variable a path under its collection, and no $extensions', async () => {
    const figma = await theme(['Mode 1']);
    figma.addVariable('Theme', 'gap/small', 'FLOAT', 33.6);
    const { json } = await exportFrom(figma);
    expect(json('theme.tokens.json')).toEqual({
      theme: { gap: { small: { $type: 'number', $value: 33.6 } } },
    });
    await expectRoundTrip(figma);
  });

  it('keeps letters of any script, and never merges two names', async () => {
    pinSwitches({ caseSensitiveNames: true });
    const figma = await theme(['Mode 1']);
    const names = [
      'Text Color',
      'text-color',
      'text color',
      'Größe/大',
      '!!!',
      '???',
    ];
    names.forEach((name, n) => figma.addVariable('Theme', name, 'FLOAT', n));
    const { tokens } = await exportFrom(figma);
    expect(
      [...tokens.tokens.values()].map((at) => [at.path, at.figma.name]),
    ).toEqual([
      ['theme._', '!!!'],
      ['theme._-2', '???'],
      ['theme.größe.大', 'Größe/大'],
      ['theme.text-color', undefined],
      ['theme.text-color-2', 'Text Color'],
      ['theme.text-color-3', 'text color'],
    ]);
    await expectRoundTrip(figma);
  });

  it('writes a name that is also a group as $root, with the same bytes in either order', async () => {
    const texts = [];
    for (const names of [
      ['border', 'border/soft'],
      ['border/soft', 'border'],
    ]) {
      const figma = await theme(['Mode 1']);
      for (const name of names)
        figma.addVariable('Theme', name, 'FLOAT', name.length);
      figma.addVariable('Theme', 'use', 'FLOAT', figma.alias('border'));
      texts.push((await exportFrom(figma)).texts);
      await expectRoundTrip(figma);
    }
    expect(texts[1]).toEqual(texts[0]);
    expect(JSON.parse(texts[0]['theme.tokens.json']).theme).toMatchObject({
      border: { $root: { $value: 6 }, soft: { $value: 11 } },
      use: { $value: '{theme.border.$root}' },
    });
  });

  it('keeps collections and modes that share a name apart, and an empty collection', async () => {
    const figma = await theme(['Dark', 'Dark']);
    figma.addVariable('Theme', 'a', 'FLOAT', 1, 2);
    const twin = figma.addCollection('Twin');
    figma.addVariable('Twin', 'b', 'FLOAT', 3);
    twin.name = 'Theme';
    figma.addCollection('Empty').hiddenFromPublishing = true;
    await expectRoundTrip(figma);
  });
});
