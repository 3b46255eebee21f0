import { describe, expect, it } from 'vitest';
import { teamInSync } from '../../features/drift/team';
import { exportFrom } from '../../sync/export/exporting';
import { openSession } from '../../../figma-session';
import { plain } from '../../../token-files';
import { body, layer, live, pushed, shadow } from './composites';

async function exported(figma, name, options) {
  const { texts } = await exportFrom(figma, 'dtcg', options);
  let found;
  for (const text of Object.values(texts)) {
    JSON.parse(text, (key, value) => {
      if (key === name && value.$value) found = value.$value;
      return value;
    });
  }
  return found;
}

describe('a line height that Figma keeps as a ratio', () => {
  const withHeight = (lineHeight) => plain({ text: body({ lineHeight }) });

  it('is no edit, no finding and no conflict', async () => {
    const team = await teamInSync(withHeight(1.5));
    for (const height of [1.2, 1.05, 2.16, 4 / 3, 1.17]) {
      team.files = withHeight(height);
      const { styleSummary, codes } = await team.figma.push(team.files);
      expect([styleSummary.updated, codes]).toEqual([1, []]);
      expect(await team.lines()).toEqual([]);
      expect(await exported(team.figma, 'text')).toMatchObject({
        lineHeight: height,
      });
    }
  });

  it('is exported as the designer typed it', async () => {
    const figma = await openSession();
    const style = figma.designer.createTextStyle();
    style.name = 'text';
    style.lineHeight = { unit: 'PERCENT', value: 120 };
    const value = await exported(figma, 'text', { handMadeStyles: true });
    expect(value.lineHeight).toBe(1.2);
  });
});

describe('a blur that Figma clamps', () => {
  const withBlur = (blur) => plain({ glow: shadow(layer({ blur })) });

  it('gives one finding, and no drift or conflict', async () => {
    const team = await teamInSync(withBlur('4px'));
    for (const blur of ['300px', '400px']) {
      team.files = withBlur(blur);
      expect((await team.figma.push(team.files)).styleSummary.updated).toBe(1);
      const again = await team.figma.push(team.files);
      expect(again.writes).toBe(0);
      expect(again.findings).toMatchObject([
        {
          code: 'VALUE_ADJUSTED',
          path: 'glow',
          message: expect.stringContaining(`250 for ${parseInt(blur)}`),
        },
      ]);
      expect(await team.lines()).toEqual([]);
    }
    await team.figma.push(withBlur('250px'));
    expect(await team.figma.push(withBlur('250px'))).toMatchObject({
      writes: 0,
      findings: [],
    });
  });

  it.each([
    ['removes a shadow', ([red]) => [red], [500]],
    ['reverses the shadows', ([red, black]) => [black, red], [500, 300]],
    [
      'adds a shadow',
      (all) => [{ ...all[0], spread: 9, radius: 3 }, ...all],
      [300, 500, 3],
    ],
  ])('stays with its own shadow when a designer %s', async (_, edit, blurs) => {
    const layers = [
      layer({ blur: '300px' }),
      layer({ blur: '500px', color: '#f00' }),
    ];
    const figma = await pushed(plain({ glow: shadow(...layers) }));
    const { findings } = await figma.preview(
      plain({ glow: shadow(...layers) }),
    );
    expect(findings[0].message).toMatch(/250 for 300.*250 for 500/);
    const style = await live(figma, 'glow');
    style.effects = edit(style.effects);
    const shadows = [await exported(figma, 'glow')].flat();
    expect(shadows.map(({ blur }) => blur.value)).toEqual(blurs);
  });

  it('is reported when it comes from a variable', async () => {
    const figma = await openSession();
    const glow = shadow(layer({ blur: '{wide}' }));
    const { findings } = await figma.push(plain({ wide: '400px', glow }));
    expect(findings).toMatchObject([{ code: 'VALUE_ADJUSTED', path: 'glow' }]);
  });

  it('stays as asked when a designer edits another part', async () => {
    const team = await teamInSync(withBlur('300px'));
    const style = await live(team.figma, 'glow');
    style.effects = [{ ...style.effects[0], spread: 7 }];
    expect(await team.lines()).toEqual(['changed-in-figma glow']);
    expect(await exported(team.figma, 'glow')).toMatchObject({
      blur: { value: 300 },
      spread: { value: 7 },
    });
  });
});

describe('a drop shadow', () => {
  const [near, far] = [layer(), layer({ offsetY: '9px' })];
  const behind = async (figma) =>
    (await live(figma, 'lift')).effects.map((at) => at.showShadowBehindNode);

  it('does not show through a translucent fill', async () => {
    const inner = layer({ inset: true });
    const figma = await pushed(plain({ lift: shadow(near, inner) }));
    expect(await behind(figma)).toEqual([undefined, false]);
  });

  it.each([
    ['it changes', [layer({ blur: '8px' }), far], [false, true]],
    [
      'a layer comes before it',
      [layer({ blur: '1px' }), near, far],
      [false, true, false],
    ],
    ['the layers swap', [far, near], [true, false]],
    ['it goes', [far], [false]],
    [
      'it becomes an inner one',
      [layer({ inset: true }), far],
      [false, undefined],
    ],
  ])("keeps a designer's choice when %s", async (_when, layers, wanted) => {
    const figma = await pushed(plain({ lift: shadow(near, far) }));
    const style = await live(figma, 'lift');
    const [bottom, top] = style.effects;
    style.effects = [bottom, { ...top, showShadowBehindNode: true }];
    const push = await figma.push(plain({ lift: shadow(...layers) }));
    expect(push.styleSummary).toMatchObject({ updated: 1, conflicts: 0 });
    expect(await behind(figma)).toEqual(wanted);
  });
});
