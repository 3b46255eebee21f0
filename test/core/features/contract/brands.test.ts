import { expect, it } from 'vitest';
import { checkFiles } from '../../../../src/core/features/contract/check-files';
import { readTokens } from '../../../../src/core/formats/read/read-tokens';
import { openSession } from '../../../figma-session';
import { jsonFile, nest } from '../../../token-files';

const files = (sources, sun = {}) => [
  jsonFile('t/lockstep.config.json', {
    sources,
    brands: { sea: ['sea/*.json'], sun: ['sun/*.json'] },
  }),
  jsonFile('t/base/a.json', nest({ radius: 2, button: '{brand}' })),
  jsonFile('t/sea/a.json', nest({ brand: '#00f' })),
  jsonFile('t/sun/a.json', nest({ brand: '#ff0', radius: 8, ...sun })),
];

it.each([[['base']], [['**']]])(
  'changes values in place and keeps every id, with the sources %j',
  async (sources) => {
    const figma = await openSession();
    await figma.push(files(sources));
    const ids = figma.variables().map(({ id }) => id);
    expect([figma.values('brand').Value, figma.resolve('radius')]).toEqual([
      '#0000FF',
      2,
    ]);

    const { summary, findings } = await figma.push(
      files(sources),
      { prune: true },
      { brand: 'sun' },
    );
    expect(findings).toEqual([]);
    expect(summary).toMatchObject({ created: 0, removed: 0, updated: 2 });
    expect(figma.variables().map(({ id }) => id)).toEqual(ids);
    expect([figma.values('brand').Value, figma.resolve('radius')]).toEqual([
      '#FFFF00',
      8,
    ]);
  },
);

it('lists the brands when given an unknown one, and reads nothing', () => {
  const { findings, tokens } = readTokens(files(['base']), { brand: 'moon' });
  expect(findings).toMatchObject([
    { code: 'UNKNOWN_BRAND', message: expect.stringContaining('sea, sun') },
  ]);
  expect(tokens.tokens.size).toBe(0);
});

it('says in which brand a fault is', () => {
  const input = files(['base'], { radius: '{nothing}' });
  expect(
    checkFiles(input, readTokens(input), { everyBrand: true }),
  ).toMatchObject([
    {
      code: 'BROKEN_REFERENCE',
      message: expect.stringContaining('(Brand: sun.)'),
    },
  ]);
});
