import { expect, it } from 'vitest';
import { applySteps } from '../../../src/core/features/protocol/apply-steps';
import { takeSnapshot } from '../../../src/core/features/protocol/take-snapshot';
import { sampleFiles } from '../../../src/core/features/self-check/sample';
import { joinSession } from '../../figma-session';
import { contentOf, openSelfCheck, selfCheck, usersFile } from './checking';

it('leaves a file in use exactly as it was, selection included', async () => {
  const { file, designer } = await usersFile();
  const before = contentOf(file);
  expect(before).toContain('text_style.ledger');
  const { cleanUp } = await selfCheck(file);
  expect(cleanUp).toMatchObject({ left: 0 });
  expect(contentOf(file)).toBe(before);
  expect(designer.currentPage.selection.map(({ name }) => name)).toEqual([
    'Secret card',
  ]);
});

it('does not adopt or remove synced tokens that are just like its sample', async () => {
  const figma = await usersFile();
  await figma.reopen();
  await figma.push(
    sampleFiles({ twoModes: true, motion: true, fontFamily: 'Inter' }),
  );
  figma.addCollection('lockstep-self-check');
  figma.designer.createEffectStyle().name = 'lockstep-self-check';
  figma.designer.createRectangle().name = 'lockstep-self-check';
  const before = contentOf(figma.file);
  const { unusual, leftovers } = await selfCheck(figma.file);
  expect({ unusual, leftovers }).toEqual({
    unusual: { maxVariables: 'differs' },
    leftovers: 0,
  });
  expect(contentOf(figma.file)).toBe(before);
});

it("can neither read nor write the user's variables and styles", async () => {
  const figma = await usersFile();
  const before = contentOf(figma.file);
  const { client } = await openSelfCheck(figma.file);
  expect(JSON.stringify(await takeSnapshot(client))).not.toMatch(
    /secret|ledger/,
  );
  for (const id of [figma.id('secret/red'), figma.saved().styles[0].id]) {
    const rename = {
      op: 'update-variable',
      id,
      label: '',
      before: {},
      after: { name: 'x' },
    } as const;
    await expect(applySteps(client, [rename])).rejects.toMatchObject({
      code: 'STALE_PLAN',
    });
  }
  await expect(
    client.call('ensure_collection', { name: 'a', modes: ['b'] }),
  ).rejects.toMatchObject({ code: 'UNKNOWN_METHOD' });
  expect(contentOf(figma.file)).toBe(before);
});

it('takes no part in a plain start, and writes nothing before it is asked', async () => {
  const figma = await usersFile();
  const { plugin, client } = await joinSession(figma);
  await expect(client.call('run_probes', {})).rejects.toMatchObject({
    code: 'UNKNOWN_METHOD',
  });
  expect(plugin.counts).toEqual({ reads: 0, writes: 0 });

  const check = await openSelfCheck(figma.file);
  expect(await check.client.call('count_scratch', {})).toBe(0);
  expect(check.plugin.counts.writes).toBe(0);
});
