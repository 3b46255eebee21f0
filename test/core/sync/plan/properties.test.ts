import fc from 'fast-check';
import { expect, it } from 'vitest';
import { openSession, SAME_PLACE } from '../../../figma-session';
import { runs } from '../../../property-runs';
import {
  COMBINATIONS,
  expectedValue,
  filesOf,
  histories,
  labelOf,
} from './random-tokens';

const prune = { prune: true };

function expectValues(
  figma,
  model,
  idOf = (token) => figma.id(labelOf(token)),
) {
  for (const token of model.tokens) {
    for (const modes of COMBINATIONS) {
      expect(figma.resolveId(idOf(token), modes)).toBe(
        expectedValue(model, token.uid, modes),
      );
    }
  }
}

async function expectSettled(figma, model) {
  expectValues(figma, model);
  const { writes, summary } = await figma.push(
    filesOf(model),
    prune,
    SAME_PLACE,
  );
  expect({ writes, conflicts: summary.conflicts }).toEqual({
    writes: 0,
    conflicts: 0,
  });
}

/** A file that holds every state of a history but its last. */
async function beforeLast(models) {
  const figma = await openSession();
  for (const model of models.slice(0, -1))
    await figma.push(filesOf(model), prune, SAME_PLACE);
  return figma;
}

it('converges, and a variable bound before goes on showing its token', () =>
  fc.assert(
    fc.asyncProperty(histories, async (models) => {
      const figma = await openSession();
      let bound = new Map();
      for (const model of models) {
        const { summary } = await figma.push(filesOf(model), prune, SAME_PLACE);
        expect(summary.conflicts).toBe(0);
        await expectSettled(figma, model);
        const now = (token) => figma.id(labelOf(token));
        expectValues(
          figma,
          model,
          (token) => bound.get(token.path) ?? now(token),
        );
        bound = new Map(
          model.tokens.map((token) => [
            token.path,
            bound.get(token.path) ?? now(token),
          ]),
        );
      }
    }),
    runs(40),
  ));

it('keeps the id of a token that stays in its collection, however it is renamed', () =>
  fc.assert(
    fc.asyncProperty(histories, async (models) => {
      const figma = await openSession();
      let ids = new Map();
      for (const model of models) {
        await figma.push(filesOf(model, true), prune, SAME_PLACE);
        const keyOf = (token) => `${labelOf(token).split(':')[0]} ${token.uid}`;
        const next = new Map(
          model.tokens.map((token) => [keyOf(token), figma.id(labelOf(token))]),
        );
        for (const [key, id] of next) expect(id).toBe(ids.get(key) ?? id);
        ids = next;
      }
    }),
    runs(40),
  ));

it('leaves the file as it was when any one write before the removals fails', async () => {
  let restores = 0;
  await fc.assert(
    fc.asyncProperty(histories, async (models) => {
      const figma = await beforeLast(models);
      const before = figma.saved();
      const plan = await figma.preview(
        filesOf(models.at(-1)),
        prune,
        SAME_PLACE,
      );
      for (let failing = 1; plan.steps.length > 0; failing++) {
        figma.plugin.failWrite(failing);
        const { writes, error } = await figma.apply(plan).then(
          (count) => ({ writes: count }),
          (thrown) => ({ error: thrown }),
        );
        // A push may succeed only by ending just before the write that would fail.
        if (!error) expect(writes).toBe(failing - 1);
        if (!error || error.details.removed) break;
        expect(error).toMatchObject({
          code: 'WRITE_FAILED',
          details: { restored: true },
        });
        expect(figma.saved()).toEqual(before);
        restores++;
      }
      await figma.reopen();
      await figma.push(filesOf(models.at(-1)), prune, SAME_PLACE);
      await expectSettled(figma, models.at(-1));
    }),
    runs(12),
  );
  expect(restores).toBeGreaterThan(0);
});

it('finishes a push that stopped after any step, with no duplicate or conflict', () =>
  fc.assert(
    fc.asyncProperty(histories, async (models) => {
      const files = filesOf(models.at(-1));
      const whole = await beforeLast(models);
      const start = whole.saved();
      const { steps } = await whole.push(files, prune, SAME_PLACE);
      for (let count = 1; count < steps.length; count++) {
        const figma = await openSession({}, start);
        await figma.apply({ steps: steps.slice(0, count) });
        expect(
          (await figma.push(files, prune, SAME_PLACE)).summary.conflicts,
        ).toBe(0);
        await expectSettled(figma, models.at(-1));
        expect(figma.names().sort()).toEqual(whole.names().sort());
        figma.plugin.close();
      }
    }),
    runs(8),
  ));
