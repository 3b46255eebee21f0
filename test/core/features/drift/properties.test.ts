import fc from 'fast-check';
import { expect, it } from 'vitest';
import { readTokens } from '../../../../src/core/formats/read/read-tokens';
import { runs } from '../../../property-runs';
import { themed } from '../../../token-files';
import { teamInSync } from './team';

const CELLS = ['a light', 'a dark', 'b light', 'b dark'];
type Values = Record<string, number>;

function filesOf(values: Values) {
  const mode = (name) => ({ a: values[`a ${name}`], b: values[`b ${name}`] });
  return themed(mode('light'), mode('dark'));
}

function valuesIn(files): Values {
  const { tokens } = readTokens(files).tokens;
  return Object.fromEntries(
    CELLS.map((cell) => {
      const [path, mode] = cell.split(' ');
      return [cell, tokens.get(path).values.get(mode).value.value];
    }),
  );
}

const action = fc.record({
  kind: fc.constantFrom(
    'repo',
    'repo',
    'figma',
    'figma',
    'push',
    'take',
    'propose',
    'discard-repo',
    'discard-figma',
    'merge',
    'close',
  ),
  cell: fc.constantFrom(...CELLS),
});

// Every edit writes a number of its own, so it can be looked for afterwards.
it('loses no edit that the user did not discard, in any sequence of edits and syncs', () =>
  fc.assert(
    fc.asyncProperty(
      fc.array(action, { minLength: 6, maxLength: 14 }),
      async (actions) => {
        const start = Object.fromEntries(CELLS.map((cell) => [cell, 0]));
        const team = await teamInSync(filesOf(start));
        const inFigma = (cell) =>
          Number(team.figma.values(cell.split(' ')[0])[cell.split(' ')[1]]);
        /** The edits that must still be somewhere, by cell. */
        const alive = Object.fromEntries(
          CELLS.map((cell) => [cell, new Set<number>()]),
        );
        let branchedFrom = start;

        for (const [index, { kind, cell }] of actions.entries()) {
          const repo = valuesIn(team.files);
          const isCell = (row) => `${row.name} ${row.cell.label}` === cell;
          if (!team.proposal) branchedFrom = repo;
          if (kind === 'repo' || kind === 'figma') {
            // An edit replaces what its author saw.
            alive[cell].delete(kind === 'repo' ? repo[cell] : inFigma(cell));
            alive[cell].add(index + 1);
            if (kind === 'repo')
              team.files = filesOf({ ...repo, [cell]: index + 1 });
            else
              team.figma.edit(
                cell.split(' ')[0],
                index + 1,
                cell.split(' ')[1],
              );
          } else if (kind === 'push') await team.figma.push(team.files);
          else if (kind === 'take') await team.take();
          else if (kind === 'propose') await team.propose();
          else if (kind === 'discard-figma') {
            if (inFigma(cell) !== repo[cell]) alive[cell].delete(inFigma(cell));
            await team.take(isCell);
          } else if (kind === 'discard-repo') {
            if (inFigma(cell) !== repo[cell]) alive[cell].delete(repo[cell]);
            await team.propose((row) => isCell(row) && row.canPropose);
          } else if (team.proposal) {
            // Git merges line by line, and refuses where both changed one.
            const proposed = valuesIn(team.proposal);
            const changed = CELLS.filter(
              (each) => proposed[each] !== branchedFrom[each],
            );
            const clean = changed.every(
              (each) => repo[each] === branchedFrom[each],
            );
            if (kind === 'merge' && clean) {
              for (const each of changed) alive[each].delete(repo[each]);
              team.files = filesOf({
                ...repo,
                ...Object.fromEntries(
                  changed.map((each) => [each, proposed[each]]),
                ),
              });
            }
            team.proposal = undefined;
          }

          const now = valuesIn(team.files);
          const { rows } = await team.drift();
          for (const each of CELLS) {
            expect([now[each], inFigma(each)]).toEqual(
              expect.arrayContaining([...alive[each]]),
            );
            const shown = rows.some(
              (row) => `${row.name} ${row.cell.label}` === each,
            );
            const proposed = team.proposal && valuesIn(team.proposal)[each];
            const isOutdated =
              proposed !== undefined &&
              ![branchedFrom[each], inFigma(each)].includes(proposed);
            expect(shown).toBe(now[each] !== inFigma(each) || isOutdated);
          }
        }
      },
    ),
    runs(30),
  ));
