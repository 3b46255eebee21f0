import { describe, expect, it } from 'vitest';
import { readTokens } from '../../../../src/core/formats/read/read-tokens';
import { Team } from '../../features/drift/team';
import { exportFrom, meaningOf } from '../export/exporting';
import { openSession } from '../../../figma-session';
import { setUp } from '../../../main/methods/ensuring';
import { runs } from '../../../property-runs';
import {
  body,
  gradient,
  layer,
  live,
  shadow,
} from '../../figma/styles/composites';
import { jsonFile, plain, resolver, typed } from '../../../token-files';

const SEEDS = Array.from({ length: runs(6).numRuns }, (_, n) => n + 1);
const LONG = 'A description that is longer than some Figma is willing to keep.';

/** Every kind of value. Each `round` has other numbers, and the second a new mode. */
function tokens(round: number) {
  const n = 1234.5 + round;
  return resolver(
    {
      ink: typed('color', `#f3d${round}e7cc`, { $description: round + LONG }),
      veil: typed('color', '{ink}', { alpha: (37 + round * 10) / 100 }),
      size: `${n}px`,
      slow: typed('duration', `${n * 100}ms`),
      ease: typed('cubicBezier', [0.83, 0.11 + round, 0.97, 1.3]),
      text: body({ fontSize: `${n}px`, lineHeight: 1.2 + round }),
      lift: shadow(layer({ blur: `${n}px` }), layer({ color: '{ink}' })),
      sky: gradient(`#fe${round}1fd`),
    },
    {
      theme: {
        light: { gap: n, steady: 777.7, lightOnly: 333.3, link: '{ink}' },
        dark: { gap: -n, steady: 888.8, link: '#fafbfc' },
        ...(round > 0 && {
          dim: { gap: 1234.5, steady: 777.7, link: '{ink}' },
        }),
      },
    },
  );
}

const meanings = (set) =>
  Object.fromEntries(
    [...set.tokens].map(([path, at]) => [path, meaningOf(at)]),
  );

async function teamUnder(nudgeSeed: number) {
  const team = new Team(
    await openSession({ nudgeSeed, motionTypes: true }),
    tokens(0),
  );
  await team.figma.push(team.files);
  return team;
}

describe.each(SEEDS)('in a Figma that adjusts values (seed %i)', (seed) => {
  it('a push holds: nothing to write again, no drift, and the tokens come back', async () => {
    const team = await teamUnder(seed);
    const { figma } = team;
    for (const round of [0, 1, 2]) {
      team.files = tokens(round);
      const first = await figma.push(team.files);
      expect(first.summary.conflicts + first.styleSummary.conflicts).toBe(0);
      const again = await figma.push(team.files, { prune: true });
      expect(again.writes).toBe(0);
      expect(again.codes.filter((at) => at === 'VALUE_ADJUSTED')).toHaveLength(
        1,
      );
      expect(await team.lines()).toEqual([]);

      const wanted = meanings(readTokens(team.files).tokens);
      expect(meanings((await exportFrom(figma)).tokens)).toEqual(wanted);
      const dump = [jsonFile('figma.json', figma.saved())];
      expect(meanings(readTokens(dump).tokens)).toEqual(wanted);
      expect(await figma.states('lightOnly')).toMatchObject({
        dark: 'missing',
      });
    }
  });

  it("a designer's edit is seen, kept, and meets a change in the repo as a conflict", async () => {
    const team = await teamUnder(seed);
    const { figma } = team;
    figma.edit('gap', 5, 'dark');
    figma.edit('ink', { r: 0.2, g: 0.4, b: 0.1, a: 1 });
    figma.variable('ink').description = 'Ours';
    (await live(figma, 'text')).fontSize = 9;
    expect((await team.lines()).sort()).toEqual([
      'changed-in-figma gap dark',
      'changed-in-figma ink',
      'changed-in-figma ink',
      'changed-in-figma text',
    ]);
    expect((await figma.push(team.files)).writes).toBe(0);
    const { summary, styleSummary } = await figma.push(tokens(1));
    expect([summary.conflicts, styleSummary.conflicts]).toEqual([2, 1]);
  });

  it('a mode that a designer adds is missing, not given', async () => {
    const { figma } = await teamUnder(seed);
    figma.collection('theme').addMode('sepia');
    expect((await figma.states('steady')).sepia).toBe('missing');
  });

  it('ensure_variable warns, is idempotent, and lists what Figma holds', async () => {
    const { figma, ensure } = await setUp(undefined, { nudgeSeed: seed });
    const call = {
      name: 'gap',
      type: 'FLOAT',
      values_by_mode: { Light: 1234.5, Dark: 0 },
    };
    const first = await ensure(call);
    expect(first.codes).toEqual(['VALUE_ADJUSTED']);
    const { idempotency_key } = first.data;
    expect(await ensure({ ...call, idempotency_key })).toMatchObject({
      writes: 0,
      codes: ['VALUE_ADJUSTED'],
    });
    const { data } = await figma.client.call('list_variables', {});
    expect(data.variables[0].values_by_mode.Light).toBe(figma.resolve('gap'));
    expect(figma.resolve('gap')).not.toBe(1234.5);
    const cleared = await ensure({
      ...call,
      values_by_mode: { Light: 0, Dark: 0 },
    });
    expect(cleared.codes).toEqual([]);
  });
});

describe('a record of adjustments that cannot be read', () => {
  async function recordedAs(text: string) {
    const figma = await openSession({ nudgeSeed: 0 });
    await figma.push(plain({ gap: 1 }));
    const variable = figma.variable('gap');
    variable.setSharedPluginData('lockstep', 'adjusted', text);
    const record = () => variable.getSharedPluginData('lockstep', 'adjusted');
    return { figma, record };
  }

  it('is reported, and replaced only when asked', async () => {
    const { figma, record } = await recordedAs('{"v":1,"values":3');
    const { codes } = await figma.push(plain({ gap: 2 }));
    expect([codes, record()]).toEqual([
      ['DAMAGED_RECORD'],
      '{"v":1,"values":3',
    ]);
    await figma.push(plain({ gap: 2 }), { repair: true });
    expect([figma.resolve('gap'), record()]).toEqual([2, '']);
  });

  it('keeps the variable from being written if a newer Lockstep made it', async () => {
    const { figma, record } = await recordedAs('{"v":2}');
    const { codes } = await figma.push(plain({ gap: 2 }), { repair: true });
    expect(codes).toEqual(['NEWER_RECORD']);
    expect([figma.resolve('gap'), record()]).toEqual([1, '{"v":2}']);
  });
});
