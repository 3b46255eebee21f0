import { expect, it } from 'vitest';
import { openSession } from '../../../figma-session';
import { plain, resolver, typed } from '../../../token-files';

/** Ten numbers, each with a note of so many bytes that only the ledger holds. */
function withNotes(bytes: number) {
  const $extensions = { 'com.example': 'x'.repeat(bytes) };
  return plain(
    Object.fromEntries(
      Array.from({ length: 10 }, (_, n) => [
        `t${n}`,
        typed('number', n, { $extensions }),
      ]),
    ),
  );
}

it('keeps the base of an entry that moves to another shard, wherever the push stops', async () => {
  const whole = await openSession();
  await whole.push(withNotes(10));
  whole.edit('t9', 99);
  const start = whole.saved();
  const grown = withNotes(9000);
  const { steps } = await whole.push(grown);
  expect(steps.map(({ key }) => key).sort()).toEqual(['ledger.0', 'ledger.1']);

  for (let count = 1; count <= steps.length; count++) {
    const figma = await openSession({}, start);
    await figma.apply({ steps: steps.slice(0, count) });
    // Without its base, the variable would be adopted and the edit overwritten.
    await figma.push(grown);
    expect(figma.resolve('t9'), `after ${count} steps`).toBe(99);
    expect((await figma.push(grown)).writes).toBe(0);
  }
});

it("stores a token's extensions once, however many helper variables it needs", async () => {
  const figma = await openSession();
  const x = (value) =>
    typed('number', value, { $extensions: { 'com.example': 'a long note' } });
  await figma.push(
    resolver(
      { x: x(1) },
      {
        theme: { light: {}, dark: { x: x(2) } },
        density: { roomy: {}, tight: { x: x(3) } },
      },
    ),
  );
  expect(figma.variables().length).toBeGreaterThan(1);
  expect(JSON.stringify(figma.saved()).match(/a long note/g)).toHaveLength(1);
});
