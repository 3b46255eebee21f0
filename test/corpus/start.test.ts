import { expect, it } from 'vitest';
import { inFolder, prepareStart } from '../../src/core/features/drift/start';
import { takeSnapshot } from '../../src/core/features/protocol/take-snapshot';
import { Team } from '../core/features/drift/team';
import { openSession } from '../figma-session';
import { listCases, loadCase } from './corpus';

it.each(listCases('figma-rest'))(
  'starts a repository from %s, which is then in sync but for what was said',
  async (name) => {
    const dump = JSON.parse(new TextDecoder().decode(loadCase(name)[0].bytes));
    const figma = await openSession({}, dump);
    const snapshot = await takeSnapshot(figma.client);
    const start = prepareStart(snapshot);
    const team = new Team(figma, inFolder('design/tokens', start.changed));
    // Primer's dump has aliases to variables that are gone.
    const said = start.leftOut.map(({ message }) => message).join('\n');
    const { rows } = await team.drift();
    expect(start.leftOut.filter(({ code }) => code === 'EDIT_REFUSED')).toEqual(
      [],
    );
    expect(
      rows.map((row) => row.name).filter((each) => !said.includes(each)),
    ).toEqual([]);
    const { steps } = await figma.preview(team.files);
    expect(steps.filter(({ op }) => op !== 'set-data')).toEqual([]);
  },
);
