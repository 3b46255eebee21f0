import { describe, expect, it } from 'vitest';
import { readTokens } from '../../../../src/core/formats/read/read-tokens';
import { teamInSync } from '../../features/drift/team';
import { exportFrom, meaningOf } from '../../sync/export/exporting';
import { openSession } from '../../../figma-session';
import { plain, themed, typed } from '../../../token-files';
import {
  body,
  DOWN,
  gradient,
  live,
  pushed,
  restyle,
  studio,
  UP,
} from './composites';

const css = (lead, color = '#f00') =>
  typed('gradient', `linear-gradient(${lead}, ${color}, #00f)`);
const turned = (direction) => ({
  ...gradient('#f00'),
  $extensions: { lockstep: { style: { direction } } },
});
const paintOf = async (figma, name = 'sky') =>
  (await live(figma, name)).paints[0];

/** How far along the stops each corner lies: top left, top right, bottom left, bottom right. */
function corners({ gradientTransform: [[right, down, start]] }) {
  return [0, right, down, right + down].map(
    (step) => Number((start + step).toFixed(3)) + 0,
  );
}

describe('a push', () => {
  it.each([
    ['', [0, 0, 1, 1]],
    ['90deg, ', [0, 1, 0, 1]],
    ['to left, ', [1, 0, 1, 0]],
    ['0turn, ', [1, 1, 0, 0]],
    ['to right top, ', [0.5, 1, 0, 0.5]],
    ['120deg, ', [0, 0.634, 0.366, 1]],
  ])(
    'turns linear-gradient(%s…) as a browser does, and exports it so',
    async (lead, want) => {
      const files = studio({
        sky: ['color', `linear-gradient(${lead}#f00, #00f)`],
      });
      const figma = await pushed(files);
      expect(corners(await paintOf(figma))).toEqual(want);
      const valuesOf = (input) =>
        meaningOf(readTokens(input).tokens.tokens.get('sky')).values;
      expect(valuesOf((await exportFrom(figma)).files)).toEqual(
        valuesOf(files),
      );
    },
  );

  it('runs a list of stops from left to right, also once it loses its direction', async () => {
    const figma = await pushed(plain({ sky: turned('to bottom') }));
    expect((await paintOf(figma)).gradientTransform).toEqual(DOWN);
    await figma.push(plain({ sky: gradient('#f00') }));
    expect(corners(await paintOf(figma))).toEqual([0, 1, 0, 1]);
  });

  it('keeps the direction of a gradient whose colour varies by mode', async () => {
    const files = themed(
      { sky: css('to top') },
      { sky: css('to top', '#0f0') },
    );
    const figma = await pushed(files);
    expect((await paintOf(figma)).gradientTransform).toEqual(UP);
    const { tokens } = await exportFrom(figma);
    expect(meaningOf(tokens.tokens.get('sky'))).toEqual(
      meaningOf(readTokens(files).tokens.tokens.get('sky')),
    );
  });

  it("keeps a designer's direction through a change of colour, and makes a conflict of two", async () => {
    const figma = await pushed(plain({ sky: css('45deg') }));
    await restyle(figma, 'sky', { gradientTransform: UP });
    await figma.push(plain({ sky: css('45deg', '#0f0') }));
    expect(await paintOf(figma)).toMatchObject({
      gradientTransform: UP,
      gradientStops: [{ color: { g: 1 } }, {}],
    });
    const { styleSummary } = await figma.push(
      plain({ sky: css('10deg', '#0f0') }),
    );
    expect(styleSummary.conflicts).toBe(1);
  });

  it('leaves a list of stops the shape that a designer gave it, and says that an export lacks it', async () => {
    const team = await teamInSync(plain({ sky: gradient('#f00') }));
    await restyle(team.figma, 'sky', { type: 'GRADIENT_RADIAL' });
    expect(await team.lines()).toEqual([]);
    await team.figma.push(plain({ sky: gradient('#0f0') }));
    expect(await paintOf(team.figma)).toMatchObject({
      type: 'GRADIENT_RADIAL',
      gradientStops: [{ color: { g: 1 } }, {}],
    });
    expect((await exportFrom(team.figma)).findings).toMatchObject([
      { message: expect.stringContaining('radial') },
    ]);
  });
});

it.each([
  ['a list of stops', gradient('#f00'), turned('0deg')],
  ['a marker', turned('45deg'), turned('0deg')],
  [
    'CSS',
    css('45deg', '{red}'),
    typed('gradient', 'linear-gradient(0deg, {red} 0%, #0000ff 100%)'),
  ],
])('proposes a new direction to %s', async (_, before, after) => {
  const team = await teamInSync(plain({ red: '#f00', sky: before }));
  await restyle(team.figma, 'sky', { gradientTransform: UP });
  expect(await team.lines()).toEqual(['changed-in-figma sky']);
  expect((await team.propose()).refused).toEqual([]);
  team.merge();
  expect(JSON.parse(team.text()).sky).toEqual(after);
  expect(await team.lines()).toEqual([]);
});

it('exports the direction of a hand-made gradient', async () => {
  const figma = await openSession();
  const { gradientStops } = await paintOf(
    await pushed(plain({ sky: gradient('#f00') })),
  );
  const gradientTransform = [
    [0.5, 0.5, 0],
    [-0.5, 0.5, 0.5],
  ];
  Object.assign(figma.designer.createPaintStyle(), {
    name: 'Sky',
    paints: [{ type: 'GRADIENT_LINEAR', gradientTransform, gradientStops }],
  });
  const { files, texts } = await exportFrom(figma, 'dtcg', {
    handMadeStyles: true,
  });
  expect(Object.values(texts).join()).toContain(
    '"direction": "to bottom right"',
  );
  expect(await paintOf(await pushed(files), 'Sky')).toMatchObject({
    gradientTransform,
  });
});

it('takes a direction and a case back when a push fails', async () => {
  const figma = await pushed(plain({ sky: css('45deg'), text: body() }));
  const files = plain({
    sky: css('10deg'),
    text: body({ fontStyle: 'italic', textCase: 'uppercase' }),
  });
  const look = async () => {
    const { fontName, textCase } = await live(figma, 'text');
    return [await paintOf(figma), fontName, textCase];
  };
  const before = await look();
  const plan = await figma.preview(files);
  for (let write = 1; write <= 7; write++) {
    figma.plugin.failWrite(write);
    await expect(figma.apply(plan)).rejects.toMatchObject({
      details: { restored: true },
    });
    expect(await look()).toEqual(before);
  }
});
