import { expect, it, vi } from 'vitest';
import { openSession } from '../../figma-session';
import { numbered, plain, themed } from '../../token-files';
import { workspace } from '../run-command';
import { joinedReport, pagesOf } from './follow-cuts';
import { startMcp } from './mcp-client';
import { pairPanel } from './paired-panel';

/** A server paired with a file in which 199 variables lack a dark value. */
async function withGaps() {
  const figma = await openSession();
  await figma.push(themed(numbered(200), { t0: 1 }));
  const mcp = await startMcp(workspace(plain({ a: 1 })).folder);
  await pairPanel(mcp, figma.client);
  return { figma, mcp };
}

it('audits once, and gives every page from that report though the file changes', async () => {
  const { figma, mcp } = await withGaps();
  const { data: whole } = await figma.client.call('audit_coverage', {});
  const calls = vi.spyOn(figma.client, 'call');

  const { data: first } = await mcp.call('audit_coverage');
  figma.edit('t199', 7, 'dark');
  const cursor = first.next_cursor;
  const later = await pagesOf(mcp, 'audit_coverage', { cursor });
  expect(joinedReport([first, ...later])).toEqual(
    JSON.parse(JSON.stringify(whole)),
  );
  expect(calls).toHaveBeenCalledTimes(1);

  const { data: fresh } = await mcp.call('audit_coverage');
  expect(fresh.totals.findings).toBe(first.totals.findings - 1);
});

it('refuses a cursor that is stale, made up, or of another collection', async () => {
  const { figma, mcp } = await withGaps();
  const audit = (more = {}) =>
    mcp.call('audit_coverage', { limit: 1, ...more });
  const refusal = (message) => ({
    error: { code: 'INVALID_PARAMS', message: expect.stringMatching(message) },
  });
  const cursor = (await audit()).data.next_cursor;

  const collection_id = figma.collection('theme').id;
  expect(await audit({ cursor, collection_id })).toEqual(
    refusal(/another collection_id/),
  );
  for (const madeUp of ['', '25', `${cursor}0`])
    expect(await audit({ cursor: madeUp })).toEqual(refusal(/Start again/));

  for (let newer = 0; newer < 4; newer++) await audit();
  // A report that is given whole needs no keeping, and displaces none.
  await audit({ limit: 1000 });
  expect((await audit({ cursor })).data.cut).toContain('2 to 2 of');
  await audit();
  expect(await audit({ cursor })).toEqual(refusal(/none of the last 5/));
});
