import { expect, it } from 'vitest';
import { findDrift } from '../../../../src/core/features/drift/find-drift';
import { prepareProposal } from '../../../../src/core/features/drift/propose';
import { takeSnapshot } from '../../../../src/core/features/protocol/take-snapshot';
import {
  correctionsOf,
  withModes,
} from '../../../../src/core/features/understanding/corrections';
import { BLUE, openSession, RED } from '../../../figma-session';
import { jsonFile, numbered } from '../../../token-files';
import { folderOf, load, push } from './load';

const THEMES = {
  'light.json': { page: '#ff0000', gap: 1 },
  'dark.json': { page: '#0000ff', gap: 2 },
};
const RENAMED = {
  modeFiles: { Look: { Night: ['dark.json'], Day: ['light.json'] } },
  defaultModes: { Look: 'Night' },
};
const GROUPS = {
  'color.light.page': '#ff0000',
  'color.light.ink': '#0000ff',
  'color.dark.page': '#0000ff',
  'color.dark.ink': '#ff0000',
};

async function corrected(files, settings) {
  const figma = await openSession();
  await (await load(figma, files)).pushCorrected(settings);
  return figma;
}

it.each([
  ['the same folder', folderOf(THEMES)],
  ['a folder of another name', folderOf(THEMES, 'copy')],
  ['the folder above', folderOf(THEMES, 'repo/src/tokens')],
])('reads %s as it was corrected, and writes nothing', async (_, files) => {
  const figma = await corrected(folderOf(THEMES), RENAMED);
  expect(figma.values('gap')).toEqual({ Night: '2', Day: '1' });
  const again = await load(figma, files);
  expect(again.offer).toBeUndefined();
  expect(await again.push()).toMatchObject({ writes: 0, codes: [] });
});

it('finds the chosen folder from above, and from inside', async () => {
  const repo = [
    ...folderOf({ 'a.json': numbered(30) }, 'repo/tokens'),
    ...folderOf({ 'b.json': { mine: 1 } }, 'repo/app/theme'),
  ];
  const figma = await corrected(repo, { sources: ['app/theme'] });
  expect(figma.names()).toEqual(['mine']);
  expect((await push(figma, repo)).writes).toBe(0);
  const inside = folderOf({ 'b.json': { mine: 1 } }, 'theme');
  expect(await push(figma, inside)).toMatchObject({ writes: 0, codes: [] });
  expect(JSON.stringify(figma.saved())).not.toContain('repo/');
});

it('lets a config in the input win', async () => {
  const figma = await corrected(folderOf(THEMES), RENAMED);
  const modeFiles = { Look: { Moon: ['dark.json'], Sun: ['light.json'] } };
  await push(figma, [
    ...folderOf(THEMES),
    jsonFile('tokens/lockstep.config.json', { modeFiles }),
  ]);
  expect(figma.values('gap')).toEqual({ Moon: '2', Sun: '1' });
});

it('does not read another source with the settings of the first', async () => {
  const figma = await corrected(folderOf(THEMES), RENAMED);
  const other = { 'light.json': { pad: 7 }, 'dark.json': { pad: 8 } };
  await push(figma, folderOf(other, 'other'));
  expect(figma.values('pad')).toEqual({ light: '7', dark: '8' });
});

it('takes a file that arrives later for a further mode', async () => {
  const figma = await corrected(folderOf(THEMES), RENAMED);
  const dim = { page: '#00ff00', gap: 3 };
  await push(figma, folderOf({ ...THEMES, 'dim.json': dim }));
  expect(figma.values('gap')).toEqual({ Night: '2', Day: '1', dim: '3' });
});

it('takes a group that arrives later for a mode, and lets one go', async () => {
  const sizes = (names: string[]) =>
    folderOf({
      'a.json': Object.fromEntries(
        names.flatMap((name, n) => [
          [`size.${name}.gap`, n + 1],
          [`size.${name}.pad`, n + 5],
        ]),
      ),
    });
  const modes = { oak: ['size.oak'], elm: ['size.elm'] };
  const figma = await corrected(sizes(['oak', 'elm']), {
    modeGroups: { Wood: modes },
  });
  await push(figma, sizes(['oak', 'elm', 'ash']));
  expect(figma.values('size/gap')).toEqual({ oak: '1', elm: '2', ash: '3' });

  const fewer = await load(figma, sizes(['oak', 'elm']));
  expect((await fewer.push({ prune: true })).codes).toEqual([]);
  expect(figma.values('size/gap')).toEqual({ oak: '1', elm: '2' });
});

it('updates one mode from its file alone, and keeps the settings', async () => {
  const figma = await corrected(folderOf(THEMES), RENAMED);
  const light = { ...THEMES['light.json'], gap: 9 };
  await push(figma, folderOf({ 'light.json': light }));
  expect(figma.values('gap')).toEqual({ Night: '2', Day: '9' });
  const whole = folderOf({ ...THEMES, 'light.json': light });
  expect(correctionsOf((await load(figma, whole)).reading)).toEqual(RENAMED);
});

it('stores a correction that changes no variable, and the way back', async () => {
  const files = folderOf(THEMES);
  const figma = await corrected(files, {});
  const settings = { sources: ['**'] };
  const kept = async () => correctionsOf((await load(figma, files)).reading);
  await (await load(figma, files)).pushCorrected(settings);
  expect(await kept()).toEqual(settings);
  await (await load(figma, files)).pushCorrected({});
  expect(await kept()).toEqual({});
});

it('says so where settings cannot be kept', async () => {
  const loaded = await load(
    await openSession(),
    folderOf({ 'a.json': { gap: 1 } }),
  );
  const sources = ['**', `!${'x'.repeat(41_000)}`];
  const { codes } = await loaded.pushCorrected({ sources });
  expect(codes).toContain('READING_NOT_KEPT');
});

it.each([
  ['alone', GROUPS],
  ['among other tokens', { ...GROUPS, ...numbered(6) }],
])(
  'keeps layers bound when groups %s become modes, and back',
  async (_, flat) => {
    const files = folderOf({ 'a.json': flat });
    const figma = await corrected(files, { modeGroups: {} });
    const [light, dark] = ['light', 'dark'].map((mode) =>
      figma.id(`color/${mode}/page`),
    );

    const plain = await load(figma, files);
    const [offer] = plain.reading.understanding.offers;
    const modes = await plain.pushCorrected(withModes(plain.reading, offer));
    expect(modes.questions).toEqual([]);
    const inDark = { [offer.collection]: 'dark' };
    expect(figma.resolveId(light)).toEqual(RED);
    expect(figma.resolveId(light, inDark)).toEqual(BLUE);
    expect(figma.resolveId(dark)).toEqual(BLUE);
    expect((await push(figma, files)).writes).toBe(0);

    const moded = figma.id('color/page');
    await (await load(figma, files)).pushCorrected({ modeGroups: {} });
    const green = { ...flat, 'color.light.page': '#00ff00' };
    await push(figma, folderOf({ 'a.json': green }));
    expect(figma.id('color/light/page')).toBe(light);
    expect(figma.id('color/dark/page')).toBe(dark);
    for (const id of [light, moded])
      expect(figma.resolveId(id)).toMatchObject({ r: 0, g: 1 });
  },
);

it('proposes a designer’s edit into the group that the user made a mode', async () => {
  const files = folderOf({ 'a.json': { 'oak.gap': 1, 'elm.gap': 2 } });
  const settings = { modeGroups: { Wood: { oak: ['oak'], elm: ['elm'] } } };
  const figma = await corrected(files, settings);
  figma.edit('gap', 9, 'elm');
  const { reading } = await load(figma, files);
  const snapshot = await takeSnapshot(figma.client);
  const { rows } = findDrift({ ...reading, snapshot });
  const { changed, refused } = prepareProposal({
    files,
    baseFiles: files,
    options: { settings: correctionsOf(reading) },
    snapshot,
    keys: new Set(rows.map(({ key }) => key)),
  });
  expect(refused).toEqual([]);
  expect(JSON.parse(new TextDecoder().decode(changed[0].bytes))).toMatchObject({
    oak: { gap: { $value: 1 } },
    elm: { gap: { $value: 9 } },
  });
});
