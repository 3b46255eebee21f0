import { describe, expect, it } from 'vitest';
import { textFile } from '../../src/core/formats/input/input-file';
import { caseFiles } from '../cases';
import { folderOf, load, push } from '../core/features/understanding/load';
import { openSession, type FigmaSession } from '../figma-session';
import { fixture, syncedCaseNames } from './releases';

const YES = { answers: new Map([['reading', true]]) };
const MOVED_BY_HAND = 'rename-and-move';

const open = (name: string) =>
  openSession({}, fixture('e3ad7f4', `readings/${name}`));

/** By case, the variables that today's reading moves, and what they become. */
const ASKING = {
  'spectrum-sets': { 'gray-100/sets/light': 'gray-100' },
  'native-dark-subset': {},
};

const forwardsTo = (figma: FigmaSession, id: string) =>
  Object.values(figma.file.variables.get(id).valuesByMode).map(
    (value) => figma.file.variables.get(value.id)?.name,
  );

describe('a file that the release synced', () => {
  const names = syncedCaseNames('e3ad7f4').filter(
    (name) => name !== MOVED_BY_HAND && !(name in ASKING),
  );
  it.each(names)(
    'takes %s with no move, conflict or question',
    async (name) => {
      const figma = await open(name);
      const plan = await push(figma, await caseFiles(`reading/${name}`));
      expect(plan.questions).toEqual([]);
      expect(
        plan.rows.filter(({ status }) =>
          ['moved', 'conflict'].includes(status),
        ),
      ).toEqual([]);
    },
  );

  it('keeps the id of a variable whose name is read otherwise', async () => {
    const figma = await open('light-dark-pair');
    const id = figma.id('color/edge/_');
    await push(figma, await caseFiles('reading/light-dark-pair'));
    expect(figma.id('color/edge')).toBe(id);
  });

  it('takes a rename and a move by the author with no question', async () => {
    const figma = await open(MOVED_BY_HAND);
    const plan = await push(figma, await caseFiles(`sync/${MOVED_BY_HAND}/v2`));
    expect(plan.questions).toEqual([]);
    expect(plan.rows.map(({ status }) => status)).toContain('moved');
  });

  it('asks before it makes one collection of several', async () => {
    const figma = await openSession({}, fixture('e3ad7f4', 'three-sets'));
    const files = folderOf({
      'x.json': { gap: 1, top: 4, end: 5, mid: 6 },
      'y.json': { pad: 2 },
      'z.json': { rim: 3 },
    });
    expect(await push(figma, files)).toMatchObject({
      writes: 0,
      questions: [{ kind: 'reading' }],
    });
  });

  it('asks before it parts themes that no file is named after', async () => {
    const figma = await open('ungrouped-themes');
    const files = await caseFiles('reading/ungrouped-themes');
    const rename = (text: string) => text.replaceAll('light', 'day');
    const renamed = files.map(({ path, bytes }) =>
      textFile(rename(path), rename(new TextDecoder().decode(bytes))),
    );
    expect(await push(figma, renamed)).toMatchObject({
      writes: 0,
      questions: [{ kind: 'reading' }],
    });
  });
});

describe.each(Object.entries(ASKING))(
  '%s, which no setting reads as the release did',
  (name, moves) => {
    it('writes nothing, even with removals asked for, and says so', async () => {
      const figma = await open(name);
      const loaded = await load(figma, await caseFiles(`reading/${name}`));
      const plan = await loaded.push({ prune: true });
      expect(plan).toMatchObject({
        writes: 0,
        questions: [{ kind: 'reading' }],
        summary: { created: 0, updated: 0, removed: 0 },
      });
      expect(plan.codes).toContain('OPEN_QUESTION');
    });

    it('leaves every variable its value after a yes, even with removals asked for', async () => {
      const figma = await open(name);
      const files = await caseFiles(`reading/${name}`);
      const ids = [...figma.file.variables.keys()];
      const shown = () => ids.map((id) => figma.resolveId(id));
      const before = shown();
      await (await load(figma, files)).push(YES);
      await (await load(figma, files)).push({ prune: true });
      expect(shown()).toEqual(before);
    });

    it('keeps layers bound after a yes, and asks no more', async () => {
      const figma = await open(name);
      const files = await caseFiles(`reading/${name}`);
      const ids = Object.keys(moves).map((label) => figma.id(label));
      await (await load(figma, files)).push(YES);
      expect(ids.flatMap((id) => forwardsTo(figma, id))).toEqual(
        Object.values(moves),
      );
      expect(await push(figma, files)).toMatchObject({
        writes: 0,
        questions: [],
      });
    });
  },
);
