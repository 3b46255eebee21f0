import { describe, expect, it } from 'vitest';
import { planFixes } from '../../../../src/core/features/ensure/plan-fixes';
import { takeSnapshot } from '../../../../src/core/features/protocol/take-snapshot';
import { RED } from '../../../figma-session';
import { jsonFile, nest, plain, resolver, themed } from '../../../token-files';
import { textFile } from '../../../../src/core/formats/input/input-file';
import { teamInSync } from './team';

const IN_SYNC = 'In sync with main';
const named = (name) => (row) => row.name === name;

describe('the view', () => {
  it('tells each kind of difference, and sums them up', async () => {
    const team = await teamInSync(
      plain({
        repo: 1,
        figma: 2,
        both: 3,
        dropped: '#000',
        deleted: 5,
        old: 6,
        mine: 7,
        use: '{repo}',
      }),
    );
    const { figma } = team;
    expect(await team.verdict()).toBe(IN_SYNC);
    team.files = plain({
      repo: 10,
      figma: 2,
      both: 30,
      deleted: 5,
      next: 6,
      mine: 7,
      use: '{repo}',
      fresh: 8,
    });
    figma.edit('figma', 20);
    figma.edit('both', 31);
    figma.variable('deleted').remove();
    figma.variable('mine').name = 'ours';
    figma.addVariable('tokens', 'extra', 'FLOAT', 9);

    expect(await team.lines()).toEqual([
      'conflict both',
      'changed-in-repo repo',
      'renamed-in-repo next',
      'only-in-repo fresh',
      'deleted-in-repo dropped',
      'changed-in-figma figma',
      'deleted-in-figma deleted',
      'renamed-in-figma mine',
      'only-in-figma extra',
    ]);
    const { rows } = await team.drift();
    expect(rows[0].cell).toMatchObject({ base: 3, repo: 30, figma: 31 });
    expect(rows[1].affected()).toEqual(['use']);
    expect(rows.filter((row) => row.breaking).map((row) => row.name)).toEqual([
      'next',
      'dropped',
      'deleted',
      'mine',
    ]);
    expect(await team.verdict()).toBe(
      '4 changed in the repo, 4 in Figma, 1 conflict',
    );
  });

  it('sees no drift in what float32 rounds, and writes nothing to look', async () => {
    const team = await teamInSync(
      plain({ a: 33.6, b: '#123456', tall: '50vh' }),
    );
    const { writes } = team.figma.plugin.counts;
    expect(await team.lines()).toEqual([]);
    expect(team.figma.plugin.counts.writes).toBe(writes);
  });

  it('shows a collection renamed in Figma as one rename', async () => {
    const team = await teamInSync(
      resolver(null, { Core: { a: { x: 1, y: 2 }, b: { x: 1, y: 2 } } }),
    );
    team.figma.collection('Core').name = 'Base';
    expect(await team.lines()).toEqual(['renamed-in-figma Base']);
    await team.propose();
    team.merge();
    expect(team.text()).toContain('"Base"');
    expect(await team.verdict()).toBe(IN_SYNC);
  });

  it('shows a coverage fix as changed in Figma, also after a push', async () => {
    const team = await teamInSync(themed({ a: 1 }, {}));
    const { figma } = team;
    const fix = {
      kind: 'set',
      variableId: figma.id('a'),
      modeIds: [figma.modesOf('a')[1].modeId],
      value: 2,
    };
    await figma.apply({
      steps: planFixes(await takeSnapshot(figma.client), [fix]),
    });
    await figma.push(team.files);
    expect(await team.lines()).toEqual(['changed-in-figma a dark']);
  });
});

describe("taking the repo's", () => {
  it('writes just that mode of that token, and the new tokens that it needs', async () => {
    const team = await teamInSync(themed({ a: 1, b: 1 }, { a: 2, b: 2 }));
    team.files = themed(
      { a: 5, b: 5 },
      { a: '{n}', b: 2 },
      { n: 7, unused: 8 },
    );
    await team.take((row) => row.name === 'a' && row.cell.label === 'dark');
    expect(team.figma.values('a')).toEqual({ light: '1', dark: '{n}' });
    expect(await team.lines()).toEqual([
      'only-in-repo unused',
      'changed-in-repo a light',
      'changed-in-repo b light',
    ]);
  });

  it('reverts, restores and removes on request, and never deletes a hand-made variable', async () => {
    const team = await teamInSync(plain({ a: 1, b: 2, c: '#000' }));
    team.files = plain({ a: 1, b: 2 });
    team.figma.edit('a', 9);
    team.figma.variable('b').remove();
    team.figma.addVariable('tokens', 'mine', 'FLOAT');
    await team.take(() => true);
    expect(await team.lines()).toEqual(['only-in-figma mine']);
    expect(team.figma.names().sort()).toEqual(['a', 'b', 'mine']);
  });
});

describe("proposing Figma's", () => {
  it.each(['take', 'propose'])(
    'keeps both sides’ changes when %s comes first',
    async (first) => {
      const team = await teamInSync(plain({ a: 1, b: 2 }));
      team.files = plain({ a: 10, b: 2 });
      team.figma.edit('b', 20);
      await team[first]();
      await team[first === 'take' ? 'propose' : 'take']();
      team.merge();
      expect(team.text()).toBe(
        new TextDecoder().decode(plain({ a: 10, b: 20 })[0].bytes),
      );
      expect([team.figma.resolve('a'), team.figma.resolve('b')]).toEqual([
        10, 20,
      ]);
      expect(await team.verdict()).toBe(IN_SYNC);
    },
  );

  it('holds a proposed conflict through a push, and is in sync after the merge', async () => {
    const team = await teamInSync(plain({ a: 1 }));
    team.files = plain({ a: 2 });
    team.figma.edit('a', 3);
    const { bump, body } = await team.propose(named('a'));
    expect({ bump, body }).toEqual({
      bump: 'patch',
      body: expect.stringContaining('`2` | `3`'),
    });
    expect((await team.figma.push(team.files)).writes).toBe(0);
    expect(await team.verdict()).toBe('1 proposed');
    team.merge();
    expect(await team.verdict()).toBe(IN_SYNC);
  });

  it('holds a proposed value that was never synced through a push', async () => {
    const team = await teamInSync(plain({ a: 1 }));
    team.files = plain({ a: 1, b: 2 });
    team.figma.addVariable('tokens', 'b', 'FLOAT', 3);
    expect(await team.lines()).toEqual(['differs b']);
    await team.propose(named('b'));
    await team.figma.push(team.files);
    expect(await team.lines()).toEqual(['proposed b']);
  });

  it('lets the repo go back with no conflict, once both changed alike', async () => {
    const team = await teamInSync(plain({ a: 1 }));
    team.files = plain({ a: 2 });
    team.figma.edit('a', 2);
    expect(await team.verdict()).toBe(IN_SYNC);
    team.files = plain({ a: 1 });
    expect(await team.lines()).toEqual(['changed-in-repo a']);
    await team.take();
    expect(team.figma.resolve('a')).toBe(1);
  });

  it('changes one file of three, and then none', async () => {
    const team = await teamInSync(
      ['a', 'b', 'c'].map((name) =>
        jsonFile(`t/${name}.json`, nest({ [name]: 1 })),
      ),
    );
    team.figma.edit('b', 2);
    expect((await team.propose()).changed.map(({ path }) => path)).toEqual([
      't/b.json',
    ]);
    expect((await team.propose(() => true)).changed).toEqual([]);
  });

  it('keeps the percent sign of an opacity', async () => {
    const team = await teamInSync(plain({ opacity: '50%' }));
    team.figma.edit('opacity', 30);
    await team.propose();
    team.merge();
    expect(JSON.parse(team.text())).toEqual(nest({ opacity: '30%' }));
    expect(await team.verdict()).toBe(IN_SYNC);
  });

  it('keeps units, scale and hex, also for a colour between two steps', async () => {
    const team = await teamInSync(
      plain({ gap: '1rem', opacity: 0.5, ink: '#000000' }),
    );
    team.figma.edit('gap', 24);
    team.figma.edit('opacity', 30);
    team.figma.edit('ink', { r: 0.5, g: 0.5, b: 0.5, a: 1 });
    await team.propose();
    team.merge();
    expect(JSON.parse(team.text())).toEqual(
      nest({ gap: '1.5rem', opacity: 0.3, ink: '#808080' }),
    );
    expect(await team.verdict()).toBe(IN_SYNC);
    expect((await team.figma.push(team.files)).writes).toBe(0);
  });

  it('carries a rename, a deletion, a new mode and a hand-made target, and keeps every id', async () => {
    const team = await teamInSync(
      themed(
        { 'c.a': '#000', use: '{c.a}', gone: 1 },
        { 'c.a': '#fff', use: '{c.a}', gone: 1 },
      ),
    );
    const { figma } = team;
    figma.variable('c/a').name = 'c/ink';
    figma.variable('gone').remove();
    figma.addVariable('theme', 'c/red', 'COLOR', RED, RED);
    figma.edit('use', figma.alias('c/red'), 'dark');
    const first = await team.propose((row) => row.kind !== 'only-in-figma');
    expect(first).toMatchObject({ refused: [], bump: 'major' });
    expect(await team.verdict()).toBe('4 proposed');
    team.merge();
    expect(await team.verdict()).toBe(IN_SYNC);

    figma.collection('theme').addMode('dim');
    figma.edit('c/ink', RED, 'dim');
    expect((await team.propose()).refused).toEqual([]);
    team.merge();
    expect(await team.verdict()).toBe(IN_SYNC);
    expect(
      (await figma.push(team.files, { prune: true })).summary,
    ).toMatchObject({ unchanged: 3, created: 0, removed: 0 });
  });

  it('says so for a format that is not edited in place', async () => {
    const source = await teamInSync(plain({ a: 1 }));
    const dump = source.figma.saved();
    delete Object.values(dump.meta.variableCollections)[0].sharedPluginData;
    const team = await teamInSync([jsonFile('dump.json', dump)]);
    team.figma.edit('a', 2);
    expect(await team.propose()).toMatchObject({
      changed: [],
      refused: [{ finding: { code: 'FORMAT_NOT_EDITABLE' } }],
    });
  });
});

it('does not call in sync what it has not compared', async () => {
  const css =
    ':root { --ink: #000; --soft: oklch(from var(--ink) l c h / 0.5); --gap: 4px }';
  const team = await teamInSync([textFile('theme.css', css)]);
  team.figma.variable('gap').description = 'Between rows';
  expect((await team.drift()).uncompared).toEqual({
    tokens: 1,
    descriptions: 1,
  });
  expect(await team.verdict()).toBe(
    'In sync with main, apart from 1 token that is left out',
  );
});
