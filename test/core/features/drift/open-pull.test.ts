import { describe, expect, it } from 'vitest';
import { textFile } from '../../../../src/core/formats/input/input-file';
import { readTokens } from '../../../../src/core/formats/read/read-tokens';
import { jsonFile, plain, themed } from '../../../token-files';
import { teamInSync, type Team } from './team';

const scale = (changes = {}) => plain({ gap: 4, radius: 2, ...changes });
const pathsIn = (team: Team) => [
  ...readTokens(team.proposal).tokens.tokens.keys(),
];

async function gapProposed() {
  const team = await teamInSync(scale());
  team.figma.edit('gap', 8);
  await team.propose();
  return team;
}

describe("a reviewer's change in the pull request", () => {
  it.each([6, 4])('to %d outlasts the next proposals', async (gap) => {
    const team = await gapProposed();
    team.proposal = scale({ gap });
    for (const radius of [3, 5]) {
      team.figma.edit('radius', radius);
      expect(await team.lines()).toEqual([
        'reviewed gap',
        'changed-in-figma radius',
      ]);
      await team.propose();
      expect(team.proposal).toMatchObject(scale({ gap, radius }));
    }
    await team.propose(({ name }) => name === 'gap');
    expect(await team.verdict()).toBe('2 proposed');
  });

  it('can be taken into Figma, and then is what is proposed', async () => {
    const team = await gapProposed();
    team.proposal = scale({ gap: 6 });
    await team.takeFromPull();
    expect(await team.lines()).toEqual(['proposed gap']);
    team.merge();
    expect(await team.lines()).toEqual([]);
  });

  it('is shown and kept if it adds a token or drops a proposed one', async () => {
    const team = await teamInSync(scale());
    team.figma.addVariable('tokens', 'inset', 'FLOAT', 1);
    await team.propose();
    team.proposal = scale({ stroke: 1 });
    expect(await team.verdict()).toBe('2 changed in review');
    team.figma.edit('gap', 8);
    await team.propose();
    expect(pathsIn(team)).toEqual(['gap', 'radius', 'stroke']);
  });

  it('is not seen in the code syntax that follows a rename in CSS', async () => {
    const team = await teamInSync([textFile('a.css', ':root { --gap: 4px }')]);
    team.figma.variable('gap').name = 'space';
    await team.propose();
    expect(await team.lines()).toEqual(['proposed gap']);
  });

  it("is not mistaken for the designer's second thought, or for a base that moved", async () => {
    const team = await gapProposed();
    team.figma.edit('gap', 9);
    team.files = scale({ radius: 3 });
    await team.take();
    expect(await team.lines()).toEqual(['changed-in-figma gap']);
  });
});

describe('what Figma no longer says is withdrawn from the pull request', () => {
  it('a value that was set back', async () => {
    const team = await gapProposed();
    team.figma.edit('gap', 4);
    expect(await team.verdict()).toBe('1 outdated in review');
    expect(await team.propose()).toMatchObject({ leavesNothing: true });
    expect(team.proposal).toMatchObject(scale());
    expect(await team.lines()).toEqual([]);
  });

  it('a new variable that was renamed, deleted or changed', async () => {
    const team = await teamInSync(scale());
    for (const name of ['promo', 'oops', 'inset'])
      team.figma.addVariable('tokens', name, 'FLOAT', 1);
    await team.propose();
    team.figma.variable('promo').name = 'campaign';
    team.figma.variable('oops').remove();
    team.figma.edit('inset', 7);
    expect((await team.propose()).refused).toEqual([]);
    expect(pathsIn(team)).toEqual(['gap', 'radius', 'inset', 'campaign']);
    team.merge();
    expect(await team.lines()).toEqual([]);
  });

  it('a rename that was undone, though its value stays changed', async () => {
    const team = await gapProposed();
    team.figma.variable('gap').name = 'space';
    await team.propose();
    team.figma.variable('space').name = 'gap';
    await team.propose();
    expect(await team.lines()).toEqual(['proposed gap']);
    expect(pathsIn(team).sort()).toEqual(['gap', 'radius']);
  });

  it('a rename that was undone, and a new mode that was deleted', async () => {
    const team = await teamInSync(themed({ gap: 4 }, { gap: 8 }));
    const { designer } = team.figma;
    const [theme] = await designer.variables.getLocalVariableCollectionsAsync();
    const dim = theme.addMode('dim');
    team.figma.variable('gap').setValueForMode(dim, 6);
    team.figma.variable('gap').name = 'space';
    await team.propose();
    theme.removeMode(dim);
    team.figma.variable('space').name = 'gap';
    expect(await team.lines()).toEqual(['outdated dim', 'outdated space']);
    await team.propose();
    team.merge();
    expect(await team.lines()).toEqual([]);
  });
});

it('checks the whole pull request when it is updated', async () => {
  const config = { rules: { description: 'error' } };
  const team = await teamInSync([
    ...scale(),
    jsonFile('lockstep.config.json', config),
  ]);
  team.figma.addVariable('tokens', 'inset', 'FLOAT', 1);
  await team.propose();
  team.figma.edit('gap', 8);
  expect((await team.propose()).broken).toMatchObject([{ path: 'inset' }]);
});
