import { expect, it } from 'vitest';
import { takeSnapshot } from '../../../src/core/features/protocol/take-snapshot';
import { exportTokens } from '../../../src/core/sync/export/export-tokens';
import { openSession } from '../../figma-session';
import { plain } from '../../token-files';

const CAUSE = 'invalid variable data values for node';

/** A synced file in which Figma throws when one field of the variable `bad` is read. */
async function failingAt(field: string) {
  const figma = await openSession();
  await figma.push(plain({ bad: 1, good: 2 }));
  const record = figma.record('bad');
  const value = record[field];
  Object.defineProperty(record, field, {
    configurable: true,
    get() {
      throw new Error(CAUSE);
    },
  });
  const mend = () => Object.defineProperty(record, field, { value });
  return { figma, mend };
}

it('names a variable whose values Figma cannot give, and goes on with the others', async () => {
  const { figma } = await failingAt('valuesByMode');
  const named = [
    {
      code: 'UNREADABLE_VARIABLE',
      message: expect.stringMatching(`\\bbad\\b.*${CAUSE}`),
    },
  ];

  const { data } = await figma.client.call('audit_coverage', {});
  expect(data.findings).toMatchObject(named);

  const exported = exportTokens(await takeSnapshot(figma.client));
  expect(exported.findings).toMatchObject(named);
  expect([...exported.tokens.tokens.keys()]).toEqual(['good']);

  const { findings } = await figma.push(plain({ bad: 3, good: 4 }));
  expect(findings).toMatchObject(named);
  expect(figma.resolve('good')).toBe(4);
});

it('answers a failure that nobody foresaw with its cause, and serves the next call', async () => {
  const { figma, mend } = await failingAt('scopes');
  await expect(figma.client.call('list_variables', {})).rejects.toMatchObject({
    code: 'INTERNAL_ERROR',
    message: expect.stringContaining(CAUSE),
  });
  mend();
  const { data } = await figma.client.call('list_variables', {});
  expect(data.variables).toHaveLength(2);
});
