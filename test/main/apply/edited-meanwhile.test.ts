import { describe, expect, it } from 'vitest';
import {
  BLUE,
  joinSession,
  openSession,
  type FigmaSession,
} from '../../figma-session';
import { plain, resolver, themed } from '../../token-files';
import { mixedPush, PRUNE } from './mixed-push';
import { Trial } from './trial';

/** Finds its subject while the file is untouched; edits later; tells what it sees. */
type Edit = (figma: FigmaSession) => { make(): void; look(): unknown };

const valueOf =
  (name: string, value: unknown, mode = 0): Edit =>
  (figma) => {
    const variable = figma.variable(name);
    const { modeId } = figma.modesOf(name)[mode];
    return {
      make: () => variable.setValueForMode(modeId, value),
      look: () => isAlive(figma, variable.id) && variable.valuesByMode[modeId],
    };
  };

const fieldOf =
  (name: string, field: string, value: unknown): Edit =>
  (figma) => {
    const variable = figma.variable(name);
    return {
      make: () => Object.assign(variable, { [field]: value }),
      look: () => isAlive(figma, variable.id) && variable[field],
    };
  };

const deletionOf =
  (name: string): Edit =>
  (figma) => {
    const variable = figma.variable(name);
    return {
      make: () => variable.remove(),
      look: () => figma.names().includes(name),
    };
  };

const modesOfTheme =
  (change: (collection, darkId: string) => void): Edit =>
  (figma) => {
    const theme = figma.collection('theme');
    const darkId = figma.designer.modeId('theme', 'dark');
    return {
      make: () => change(theme, darkId),
      look: () => [
        theme.modes.some(({ modeId }) => modeId === darkId),
        theme.modes.some(({ name }) => name === 'mine'),
      ],
    };
  };

function isAlive(figma: FigmaSession, id: string) {
  return figma.variables().some((variable) => variable.id === id);
}

const EDITS: Record<string, Edit> = {
  'a value that the push changes': valueOf('gap', 99),
  'a value that the push leaves alone': valueOf('steady', 99),
  'a value of a token that moves': valueOf('surface', BLUE),
  'a value of a variable to be removed': valueOf('unused', 99),
  'a value in a mode to be removed': valueOf('pad', 99, 2),
  'a name that the push changes': fieldOf('ink/old', 'name', 'mine'),
  'a description that the push changes': fieldOf(
    'noted',
    'description',
    'Mine',
  ),
  'a variable deleted': deletionOf('gap'),
  'a mode renamed': modesOfTheme((theme, id) => theme.renameMode(id, 'mine')),
  'a mode deleted': modesOfTheme((theme, id) => theme.removeMode(id)),
  'a mode added'(figma) {
    const density = figma.collection('density');
    return {
      make: () => density.addMode('mine'),
      look: () => density.modes.some(({ name }) => name === 'mine'),
    };
  },
  'an alias to a variable to be removed'(figma) {
    const target = figma.alias('unused');
    const { make, look } = valueOf('steady', target)(figma);
    return { make, look: () => [look(), isAlive(figma, target.id)] };
  },
};

describe("a designer's edit outlasts this push and the next", () => {
  it.each(Object.keys(EDITS))('%s', async (name) => {
    const trial = await Trial.of(await mixedPush());
    const { figma } = trial;
    const { make, look } = EDITS[name](figma);
    make();
    const edited = { state: trial.state(), seen: look() };

    const variablesDone = trial.stepsBefore('set-data');
    const moments = {
      'after the preview': () => {
        make();
        return trial.attempt();
      },
      'after the first step': () => trial.attemptWith(1, make),
      'after the variables': () => trial.attemptWith(variablesDone, make),
      'just before a cancel': () =>
        trial.attemptWith(variablesDone, () => {
          make();
          trial.cancel();
        }),
    };
    for (const [when, attempt] of Object.entries(moments)) {
      trial.rewind();
      const error = await attempt();
      expect(look(), when).toEqual(edited.seen);
      expect([undefined, 'STALE_PLAN', 'CANCELLED']).toContain(error?.code);
      if (error?.details.restored) {
        expect(trial.state(), when).toEqual(edited.state);
        // The first moment has tried the next push from this very state.
        if (when !== 'after the preview') continue;
      }
      await figma.push(trial.files, PRUNE);
      expect(look(), `${when}, and a push later`).toEqual(edited.seen);
    }
  });
});

describe('a cancel does not take away work on what the push has made', () => {
  it.each([
    ['a new variable', valueOf('green', BLUE)],
    ['its description', fieldOf('green', 'description', 'Mine')],
    ['a new mode', valueOf('accent', BLUE, 2)],
    [
      'a new collection',
      (figma) => ({
        make: () => figma.addVariable('brand', 'mine', 'FLOAT'),
        look: () => figma.names().includes('mine'),
      }),
    ],
  ] as [string, Edit][])('%s', async (_name, edit) => {
    const trial = await Trial.of(await mixedPush());
    let kept;
    const error = await trial.attemptWith(trial.stepsBefore('set-data'), () => {
      const { make, look } = edit(trial.figma);
      make();
      kept = { look, seen: look() };
      trial.cancel();
    });
    expect(error).toMatchObject({
      code: 'CANCELLED',
      message: expect.stringContaining('Some changes stay'),
      details: { restored: false },
    });
    expect(kept.look()).toEqual(kept.seen);
    await trial.figma.push(trial.files, PRUNE);
    expect((await trial.figma.push(trial.files, PRUNE)).writes).toBe(0);
  });
});

it.each(['thrown', 'twin'] as const)(
  'leaves a namesake alone that is made between slices (duplicates: %s)',
  async (duplicateNames) => {
    const figma = await openSession({ duplicateNames });
    await figma.push(plain({ a: 1 }));
    const trial = await Trial.of({ figma, files: plain({ a: 2, b: 3 }) });
    let theirs;
    const error = await trial.attemptWith(1, () => {
      theirs = figma.addVariable('tokens', 'b', 'FLOAT', 99);
    });
    expect(figma.resolveId(theirs.id)).toBe(99);
    // Where Figma allows twins, the ledger tells ours from theirs.
    const refused = duplicateNames === 'thrown';
    expect(error?.details).toEqual(refused ? { restored: true } : undefined);
    expect(figma.names()).toEqual(refused ? ['a', 'b'] : ['a', 'b', 'b']);
  },
);

describe("a colleague's push between slices", () => {
  const tokens = (a: number, b: number) => themed({ a, b }, { a, b });
  const ours = resolver(null, {
    theme: { light: { a: 2, b: 1 }, dark: { a: 2, b: 1 } },
    size: { small: { c: 3 }, large: { c: 4 } },
  });

  async function teamAtWork() {
    const figma = await openSession();
    await figma.push(tokens(1, 1));
    const colleague = await joinSession(figma);
    return { figma, colleague, trial: await Trial.of({ figma, files: ours }) };
  }

  it('stops ours before it overwrites their ledger', async () => {
    const { figma, colleague, trial } = await teamAtWork();
    const error = await trial.attemptWith(1, () =>
      figma.plugin.holdDuring(colleague.push(tokens(1, 5))),
    );
    expect(error).toMatchObject({
      code: 'STALE_PLAN',
      details: { restored: true },
    });
    expect([figma.resolve('a'), figma.resolve('b')]).toEqual([1, 5]);
    expect((await figma.push(tokens(1, 5))).writes).toBe(0);
  });

  it('is not undermined when ours fails after they have built on it', async () => {
    const { figma, colleague, trial } = await teamAtWork();
    const { steps } = trial.plan;
    const themeId = figma.collection('theme').id;
    const recorded = steps.findIndex(
      (step) => step.op === 'set-data' && step.collectionId === themeId,
    );
    figma.plugin.failWrite(trial.writes);
    const error = await trial.attemptWith(recorded + 1, () =>
      figma.plugin.holdDuring(colleague.push(tokens(2, 5))),
    );
    expect(error).toMatchObject({ details: { restored: false } });
    expect([figma.resolve('a'), figma.resolve('b')]).toEqual([2, 5]);
    expect((await figma.preview(tokens(2, 5))).summary.unchanged).toBe(2);
  });
});
