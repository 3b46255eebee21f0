import { describe, expect, it } from 'vitest';
import { FACTS } from '../../../src/core/features/self-check/facts/all-facts';
import { SANDBOX_FACTS } from '../../../src/core/features/self-check/facts/sandbox-facts';
import { SWITCHES } from '../../../src/simulator/behaviour';
import { emptyFile } from '../../../src/simulator/saved-file/rest-file';
import {
  contentOf,
  openSelfCheck,
  QUICK,
  selfCheck,
  USUAL,
  usersFile,
} from './checking';

/** What `QUICK` itself departs in. */
const SMALL = { maxVariables: 'differs' };

/** The facts that cannot be probed, or that change too, once a switch is flipped. */
const FOLLOWING = {
  motionTypes: { roundCurves: 'unprobed' },
  extendedCollections: { overrides: 'unprobed', removeOverridesBy: 'unprobed' },
};

it('finds no difference from the simulator in the simulator', async () => {
  const { plugin, run } = await openSelfCheck(emptyFile(USUAL));
  // On a busy machine, filling a collection could run out of time.
  plugin.setClock(() => 0);
  const { unusual, cleanUp, stoppedBy } = await run();
  expect({ unusual, stoppedBy }).toEqual({ unusual: {} });
  expect(cleanUp).toMatchObject({ left: 0 });
});

describe.each(Object.entries(SWITCHES))(
  'with %s flipped',
  (name, [, other]) => {
    it('notices that, still pushes the sample, and leaves nothing', async () => {
      expect(Object.keys(FACTS)).toContain(name);
      const file = emptyFile({ ...QUICK, [name]: other });
      const before = contentOf(file);
      const { unusual, report } = await selfCheck(file);

      const isPlanLimit = [
        'maxModes',
        'motionTypes',
        'extendedCollections',
      ].includes(name);
      expect(unusual[name]).toMatch(
        isPlanLimit ? /^plan$/ : /^(differs|harmless)$/,
      );
      expect(Object.values(unusual)).not.toContain('failed');
      // Nudges reach every probe that reads a value back.
      if (name !== 'nudgeSeed')
        expect(unusual).toEqual({
          ...SMALL,
          ...FOLLOWING[name],
          [name]: unusual[name],
        });
      if (name.startsWith('max'))
        expect(report).toContain(`is limited to ${other}`);
      expect(contentOf(file)).toBe(before);
    });
  },
);

it('does not take a passing failure for the wording of a refusal', async () => {
  const { plugin, run } = await openSelfCheck(
    emptyFile({ ...QUICK, maxModes: 2 }),
  );
  const writesAfter = {};
  // A result is sent as soon as its probe has tidied up.
  plugin.setClock(() => plugin.counts.writes * 1000);
  plugin.subscribe(({ progress }) => {
    for (const id in progress?.observed) writesAfter[id] = plugin.counts.writes;
  });
  await run();
  // The second refusal is the probe's last write but one.
  plugin.failWrite(writesAfter['modeLimitError'] - 1);
  expect((await run()).observations.modeLimitError).toEqual({
    answer: 'known',
  });
});

it('tells a Starter plan from a difference', async () => {
  const starter = {
    ...QUICK,
    maxModes: 1,
    motionTypes: false,
    extendedCollections: false,
  };
  const { unusual, report } = await selfCheck(emptyFile(starter));
  expect(unusual).toEqual({
    ...SMALL,
    ...FOLLOWING.motionTypes,
    ...FOLLOWING.extendedCollections,
    maxModes: 'plan',
    motionTypes: 'plan',
    extendedCollections: 'plan',
    newMode: 'unprobed',
    removedMode: 'unprobed',
    crossModeCycles: 'unprobed',
    explicitMode: 'unprobed',
  });
  expect(report).toContain(`Limits of this Figma plan (3)
- The number of modes in a collection is limited to 1. [maxModes]`);
  expect(report).toContain('Unconfirmed, because the plan allows one mode:');
});

it.each([
  ['view-only', { readOnly: true }],
  ['in Dev Mode', { editorType: 'dev' }],
])(
  'writes nothing to a file that is %s, and probes what it can',
  async (_, access) => {
    const { file } = await usersFile();
    Object.assign(file, access);
    const before = contentOf(file);
    const { writes, observations, report } = await selfCheck(file);
    expect(writes).toBe(0);
    for (const [id, observation] of Object.entries(observations)) {
      if (id in SANDBOX_FACTS) expect(observation).toHaveProperty('answer');
      else expect(observation).toEqual({ obstacle: 'readOnly' });
    }
    expect(report).toContain('The sample could not be pushed.');
    expect(report).toContain('Clean-up verified.');
    expect(contentOf(file)).toBe(before);
  },
);

it('takes another font where Inter is missing, and does not name it', async () => {
  const file = emptyFile(QUICK);
  file.canvas.fonts = ['Book', 'Heavy'].map((style) => ({
    family: 'Secret Sans',
    style,
  }));
  const { unusual, report } = await selfCheck(file);
  expect(unusual).toEqual({ ...SMALL, interInstalled: 'harmless' });
  expect(report).not.toMatch(/secret|heavy/i);
});

it('leaves out text styles where there is no font', async () => {
  const file = emptyFile(QUICK);
  file.canvas.fonts = [];
  expect((await selfCheck(file)).unusual).toEqual({
    ...SMALL,
    interInstalled: 'harmless',
    textStyleBindings: 'unprobed',
    boundLineHeight: 'unprobed',
    percentLineHeight: 'unprobed',
    unloadedFont: 'unprobed',
  });
});

it.each(['DISPLAY_P3', 'LEGACY'] as const)(
  'gets the sample back from a %s file',
  async (profile) => {
    const file = emptyFile(QUICK);
    file.colorProfile = profile;
    expect((await selfCheck(file)).unusual).toEqual(SMALL);
  },
);
