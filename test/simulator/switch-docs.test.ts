import { readFileSync } from 'node:fs';
import { expect, it } from 'vitest';
import { SWITCHES } from '../../src/simulator/behaviour';

it('names every switch in simulator.md', () => {
  const page = new URL('../../docs/simulator.md', import.meta.url);
  const text = readFileSync(page, 'utf8');
  const absent = Object.keys(SWITCHES).filter(
    (name) => !text.includes(`\`${name}\``),
  );
  expect(absent).toEqual([]);
});
