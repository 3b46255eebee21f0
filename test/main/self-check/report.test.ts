import { expect, it } from 'vitest';
import type { Client } from '../../../src/core/features/protocol/client';
import { MethodError } from '../../../src/core/model/findings/method-error';
import { FACTS } from '../../../src/core/features/self-check/facts/all-facts';
import { writeReport } from '../../../src/core/features/self-check/report';
import {
  emptyFile,
  loadFile,
  saveFile,
} from '../../../src/simulator/saved-file/rest-file';
import { openSelfCheck, QUICK, selfCheck, usersFile } from './checking';

it('is the same for a file in use, with a library, as for an empty one', async () => {
  const saved = saveFile((await usersFile()).file);
  const libraries = [{ name: 'Secret library', meta: saved.meta }];
  const inUse = await selfCheck(loadFile({ ...saved, libraries }, QUICK));
  expect(inUse.report).toBe((await selfCheck(emptyFile(QUICK))).report);
});

it("has none of Figma's error texts, whichever probe or push they end", () => {
  const error = 'in set_name: "Secret card" (VariableID:7:7)';
  const observations = Object.fromEntries(
    Object.keys(FACTS).map((id) => [id, { error }]),
  );
  const report = writeReport({ observations, leftovers: 0 }, 'Self-check');
  expect(report).not.toMatch(/secret|7:7|set_name/i);
  expect(report).toContain('Lockstep does not work fully here.');
  expect(report).toContain('Clean-up not verified.');
});

it('reports a refused push by its code alone, and what then could not be tried', async () => {
  const { client, run } = await openSelfCheck(emptyFile(QUICK));
  const cancellable: Client = {
    call: (method, ...rest) =>
      method === 'apply'
        ? Promise.reject(
            new MethodError('WRITE_FAILED', 'Figma failed to create "Secret".'),
          )
        : client.call(method, ...rest),
  };
  const { report, unusual } = await run({ cancellable });
  expect(report).toContain('The probe ended in the error WRITE_FAILED.');
  expect(report).not.toMatch(/secret/i);
  expect(unusual).toMatchObject({
    takeBack: 'unprobed',
    firstPush: 'failed',
    export: 'unprobed',
  });
});

it('notices a sample that does not read back as it was pushed', async () => {
  const { file, designer } = await usersFile();
  const { run } = await openSelfCheck(file);
  const { report, unusual } = await run({
    onStage({ label, done }) {
      if (label !== 'Pushing a sample' || done !== 2) return;
      const { defaultModeId } = designer.collection('lockstep-self-check-base');
      designer
        .variable('lockstep-self-check/ratio')
        .setValueForMode(defaultModeId, 3);
      designer.variable('lockstep-self-check/label').name = 'secret';
    },
  });
  expect(unusual).toMatchObject({
    secondPush: 'failed',
    drift: 'failed',
    export: 'failed',
    update: 'failed',
  });
  expect(report).toMatch(/An export differs from the sample: .*ratio/);
  expect(report).not.toMatch(/secret/i);
});

it('shows how nudged values were stored', async () => {
  const { report } = await selfCheck(emptyFile({ ...QUICK, nudgeSeed: 2 }));
  expect(report).toMatch(/are stored otherwise than asked: red, .*body/);
  expect(report).toMatch(
    /is not all read back as written: number \S+ became \S+;.* font size \S+ became/,
  );
});

it('tells a composed colour whose opacity moved from one in another shape', async () => {
  const moved = await selfCheck(emptyFile({ ...QUICK, nudgeSeed: 2 }));
  expect(moved.unusual.composedColors).toBe('harmless');
  expect(moved.report).toMatch(
    /keeps its alias, but an opacity of 50 became \d/,
  );
  expect(moved.report).not.toContain('another shape');

  // A Figma that keeps the alias alone.
  const file = emptyFile(QUICK);
  const setValue = file.setValue.bind(file);
  file.setValue = (values, modeId, value) =>
    setValue(values, modeId, Object(value).color ?? value);
  const reshaped = await selfCheck(file);
  expect(reshaped.unusual.composedColors).toBe('differs');
  expect(reshaped.report).toContain('is read back in another shape');
});
