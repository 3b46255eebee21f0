import { expect, it } from 'vitest';
import { BLUE, openSession, RED } from '../../../figma-session';
import type { Flat } from '../../../token-files';
import { folderOf, load } from './load';

const GROUPS = {
  'color.light.page': '#ff0000',
  'color.light.ink': '#0000ff',
  'color.dark.page': '#0000ff',
  'color.dark.ink': '#ff0000',
};
const AS_MODES = {
  modeGroups: { Theme: { light: ['color.light'], dark: ['color.dark'] } },
};

/** Syncs the groups as groups, and then as modes. */
async function folded(flat: Flat) {
  const files = folderOf({ 'a.json': flat });
  const figma = await openSession();
  await (await load(figma, files)).pushCorrected({ modeGroups: {} });
  const ids = new Map(figma.names().map((name) => [name, figma.id(name)]));
  const shown = () => [...ids].map(([name, id]) => [name, figma.resolveId(id)]);
  const before = shown();
  const plan = await (await load(figma, files)).pushCorrected(AS_MODES);
  return { figma, files, ids, plan, before, shown };
}

it.each<[string, Flat]>([
  ['plain values', {}],
  ['a token that picks the light one', { link: '{color.light.page}' }],
  ['a token that picks the dark one', { link: '{color.dark.page}' }],
  ['an alias that only dark has', { 'color.dark.glow': '{color.dark.page}' }],
  ['a value that only dark has', { 'color.dark.glow': '#00ff00' }],
  [
    'aliases within each group',
    {
      'color.light.edge': '{color.light.ink}',
      'color.dark.edge': '{color.dark.ink}',
    },
  ],
])('every layer shows what it showed, with %s', async (_, more) => {
  const { figma, files, before, shown } = await folded({ ...GROUPS, ...more });
  expect(shown()).toEqual(before);
  const again = await (await load(figma, files)).push({ prune: true });
  expect(again.writes).toBe(0);
});

it('says what became of the other modes’ variables, and removes them only if ticked', async () => {
  const { figma, files, ids, plan } = await folded(GROUPS);
  expect(plan.codes).not.toContain('TOKEN_REMOVED');
  expect(
    plan.findings.filter(({ code }) => code === 'VARIABLE_MERGED'),
  ).toMatchObject([
    {
      path: 'color.dark.page',
      message: expect.stringContaining('is now color/page in the mode dark'),
    },
    { path: 'color.dark.ink' },
  ]);
  expect(figma.resolveId(ids.get('color/dark/page'))).toEqual(BLUE);

  const row = plan.rows.find(({ name }) => name === 'color/dark/page');
  const ticks = new Map([[row.key, true]]);
  await (await load(figma, files)).push({ ticks });
  expect(figma.names()).not.toContain('color/dark/page');
  expect(figma.resolveId(ids.get('color/dark/ink'))).toEqual(RED);
});
