import { describe, expect, it } from 'vitest';
import { takeSnapshot } from '../../../../src/core/features/protocol/take-snapshot';
import { textFile } from '../../../../src/core/formats/input/input-file';
import { readTokens } from '../../../../src/core/formats/read/read-tokens';
import type { Choices } from '../../../../src/core/sync/desired/choices';
import { planPush } from '../../../../src/core/sync/plan/plan-push';
import { openSession } from '../../../figma-session';
import { themed } from '../../../token-files';

const color = (hex: string) => ({ $type: 'color', $value: hex });
const file = (name: string, tokens: object) =>
  textFile(`tokens/${name}.json`, JSON.stringify(tokens));

const themes = (page = '#ffffff') => [
  file('base', {
    ink: color('#111111'),
    line: color('#222222'),
    rim: color('#333333'),
  }),
  file('light', { page: color(page) }),
  file('dark', { page: color('#000000') }),
];

/** Stands for a later Lockstep, which puts `ink` into another collection. */
async function previewAnew(files, choices?: Choices) {
  const figma = await openSession();
  await figma.push(themes());
  const { tokens, config } = readTokens(files);
  const ink = tokens.tokens.get('ink');
  const { modes } = tokens.collections.find(
    ({ name }) => name === ink.collection,
  );
  tokens.collections.push({ name: 'inks', modes });
  tokens.tokens.set('ink', { ...ink, collection: 'inks' });
  tokens.origin.digest = { ...tokens.origin.digest, reading: 'another' };
  const snapshot = await takeSnapshot(figma.client, { tokens });
  return planPush({ tokens, config, snapshot, choices });
}

describe('the same files, read differently', () => {
  it.each([
    ['as they were', themes()],
    ['with another value', themes('#fafafa')],
  ])('write nothing unasked, %s', async (_, files) => {
    expect(await previewAnew(files)).toMatchObject({
      steps: [],
      questions: [{ kind: 'reading' }],
    });
  });

  it.each([
    [true, 1],
    [false, 0],
  ])('follow the answer %s', async (answer, created) => {
    const answers = new Map([['reading', answer]]);
    const { summary, steps } = await previewAnew(themes(), { answers });
    expect([summary.created, steps.length > 0]).toEqual([created, answer]);
  });
});

describe('a move by the author', () => {
  const moved = [
    file('base', { line: color('#222222'), rim: color('#333333') }),
    file('light', { page: color('#ffffff'), ink: color('#111111') }),
    file('dark', { page: color('#000000'), ink: color('#eeeeee') }),
  ];

  it('brings no question, also when it was put off once', async () => {
    const figma = await openSession();
    await figma.push(themes('#eeeeee'));
    const ticks = new Map([['token:ink', false]]);
    expect((await figma.push(moved, { ticks })).writes).toBeGreaterThan(0);
    const { questions, rows } = await figma.push(moved);
    expect(questions).toEqual([]);
    expect(rows.find(({ path }) => path === 'ink').status).toBe('moved');
  });
});

it('rewrites no header for an alias that is changed', async () => {
  const figma = await openSession();
  const files = (target: string) =>
    themed({ x: 1 }, { x: 2 }, { a: 1, b: 2, link: target });
  await figma.push(files('{a}'));
  expect((await figma.push(files('{b}'))).writes).toBe(2);
});
