import { expect, it } from 'vitest';
import { correctionsOf } from '../../../../src/core/features/understanding/corrections';
import { openSession, RED } from '../../../figma-session';
import { numbered } from '../../../token-files';
import { folderOf, load, push } from './load';

const LIGHT = { 'color.light.page': '#ffffff', 'color.light.ink': '#000000' };
const DARK = { 'color.dark.page': '#000000', 'color.dark.ink': '#ffffff' };
const one = (flat) => folderOf({ 'a.json': { ...numbered(40), ...flat } });

async function synced(files) {
  const figma = await openSession();
  await push(figma, files);
  return figma;
}

it('keeps a group that gains a sibling plain, and the offer open', async () => {
  const figma = await synced(one(LIGHT));
  figma.edit('color/light/ink', RED);
  const files = one({ ...LIGHT, ...DARK });
  const { summary } = await push(figma, files);
  expect(summary).toMatchObject({ created: 2, updated: 0, renamed: 0 });
  expect(figma.resolve('color/light/ink')).toEqual(RED);
  expect((await load(figma, files)).offer).toBeDefined();
});

it('makes a declined offer no more', async () => {
  const figma = await synced(one(LIGHT));
  const files = one({ ...LIGHT, ...DARK });
  const held = await load(figma, files);
  await held.pushCorrected(correctionsOf(held.reading));
  const again = await load(figma, files);
  expect([again.offer, (await again.push()).writes]).toEqual([undefined, 0]);
});

it('takes a first dark file for a mode, though tokens move', async () => {
  const light = numbered(20);
  const figma = await synced(
    folderOf({ 'light.json': light, 'b.json': { b: 1 } }),
  );
  const loaded = await load(
    figma,
    folderOf({
      'light.json': light,
      'dark.json': numbered(2, 50),
      'b.json': { b: 1 },
    }),
  );
  expect(loaded.offer).toBeUndefined();
  expect(loaded.reading.tokens.collections.at(-1).modes).toEqual([
    'light',
    'dark',
  ]);
});

it('follows a rename in the sources, though stale output has the old names', async () => {
  const named = (group) =>
    Object.fromEntries([1, 2, 3].map((n) => [`${group}.n${n}`, n]));
  const repo = (group) =>
    folderOf(
      { 'tokens/a.json': named(group), 'dist/a.json': named('old') },
      'repo',
    );
  const figma = await synced(repo('old'));
  expect((await push(figma, repo('new'))).summary.renamed).toBe(3);
});

it('stays with the recorded folder when a larger one arrives', async () => {
  const mine = { 'docs/theme/a.json': { gap: 1, pad: 2 } };
  const figma = await synced(folderOf(mine, 'repo'));
  const larger = { 'tokens/b.json': { ...numbered(30), gap: 7, pad: 8 } };
  const loaded = await load(figma, folderOf({ ...mine, ...larger }, 'repo'));
  expect(loaded.reading.understanding.sources[0].folder).toBe('docs/theme');
  expect(loaded.offer).toBeDefined();
});
